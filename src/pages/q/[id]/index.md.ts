import type { APIContext } from 'astro';
import { type Thread, threads } from '../../../site/collections.ts';
import { markdownOfThread } from '../../../site/rendered.ts';

export const getStaticPaths = () =>
  threads.map((thread) => ({ params: { id: thread.id }, props: { thread } }));

export const GET = ({ props }: APIContext<{ thread: Thread }>) =>
  new Response(markdownOfThread(props.thread.id));
