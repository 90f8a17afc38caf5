// A Markdown file cannot redirect, so a former id serves the present thread's text, or says that there is none.
import type { APIContext } from 'astro';
import { formerThreads } from '../../../site/former-threads.ts';
import { markdownOfThread } from '../../../site/rendered.ts';

const WITHDRAWN =
  '# This thread was withdrawn\n\nIt is no longer on this site. [Its page](./) offers related threads.\n';

export const getStaticPaths = () =>
  formerThreads.map(({ id, heir }) => ({ params: { former: id }, props: { id: heir?.id } }));

export const GET = ({ props: { id } }: APIContext<{ id?: string }>) =>
  new Response(id ? markdownOfThread(id) : WITHDRAWN);
