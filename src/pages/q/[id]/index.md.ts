import type { APIContext } from 'astro';
import { notes, threads } from '../../../site/collections.ts';
import { noteQuote } from '../../../site/metadata/note-quote.ts';
import { threadMarkdown } from '../../../site/metadata/thread-markdown.ts';
import type { LinkedThread } from '../../../core/model.ts';
import { markdownKey } from '../../../site/page-keys.ts';
import { remembered } from '../../../site/remembered.ts';
import { settings } from '../../../site/settings.ts';

const quoteOf = remembered('note-quotes', noteQuote);
const quotes = new Map(notes.map((note) => [note.slug, quoteOf(note)]));

export const getStaticPaths = () =>
  threads.map((thread) => ({ params: { id: thread.id }, props: { thread }, cacheKey: markdownKey(thread) }));

export const GET = ({ props }: APIContext<{ thread: LinkedThread }>) =>
  new Response(threadMarkdown(props.thread, settings, quotes));
