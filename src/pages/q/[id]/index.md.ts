import type { APIContext } from 'astro';
import { threads } from '../../../site/collections.ts';
import { markdownOfThread } from '../../../site/rendered.ts';

export const getStaticPaths = () => threads.map((thread) => ({ params: { id: thread.id } }));

export const GET = ({ params }: APIContext) => new Response(markdownOfThread(params.id!));
