import type { APIContext } from 'astro';
import { itemsOf, type ReadingList } from '../../../core/lists/model.ts';
import { type Steps, STEPS_EVENT } from '../../../core/lists/steps.ts';
import { renderPost } from '../../../site/markdown/render.ts';
import { settings } from '../../../site/settings.ts';

export const getStaticPaths = () =>
  settings.lists.map((list) => ({ params: { slug: list.slug }, props: { list } }));

export async function GET({ props: { list } }: APIContext<{ list: ReadingList }>) {
  const steps = itemsOf(list).map(async ({ address, title, note }) => ({
    address,
    title,
    note: await renderPost({ body: note }),
  }));
  const detail: Steps = { slug: list.slug, title: list.title, steps: await Promise.all(steps) };
  return new Response(
    `document.dispatchEvent(new CustomEvent('${STEPS_EVENT}',${JSON.stringify({ detail })}))\n`,
  );
}
