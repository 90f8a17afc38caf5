// A Markdown file cannot redirect, so a former id serves the present thread's text, or says that there is none.
import { formerThreads } from '../../../site/former-threads.ts';
import { GET as markdownOfThread } from '../[id]/index.md.ts';

const WITHDRAWN =
  '# This thread was withdrawn\n\nIt is no longer on this site. [Its page](./) offers related threads.\n';

export const getStaticPaths = () =>
  formerThreads.map(({ id, heir }) => ({ params: { former: id }, props: { thread: heir } }));

export const GET = (context: Parameters<typeof markdownOfThread>[0]) =>
  context.props.thread ? markdownOfThread(context) : new Response(WITHDRAWN);
