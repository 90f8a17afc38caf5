import type { APIContext } from 'astro';
import { threads } from '../../../site/collections.ts';
import { pageKey } from '../../../site/page-keys.ts';
import { markdownOfThread } from '../../../site/rendered.ts';

export const getStaticPaths = () =>
  threads.map((thread) => ({ params: { id: thread.id }, cacheKey: pageKey(thread.digest) }));

export const GET = ({ params }: APIContext) => new Response(markdownOfThread(params.id!));
