import { shorten } from '../../core/wording.ts';

/** Something on this page that has an address. */
export interface Target {
  kind: 'page' | 'post' | 'code' | 'heading';
  /** Empty for the page itself. */
  anchor: string;
  /** What the control's list calls it. */
  name: string;
  /** What a link's text adds to the title. It has no answer's number, which a later build may change. */
  detail?: string;
  /** The lines of a code block. */
  lines?: HTMLElement[];
}

const NAME_LENGTH = 48;

/** In reading order, the page first. */
export function targetsOnPage(): Target[] {
  const parts = document.querySelectorAll<HTMLElement>(
    'main section[id]:has(> header [data-share]), main figure.code[id], main .prose :is(h2, h3)[id]',
  );
  return [{ kind: 'page', anchor: '', name: 'The whole page' }, ...Array.from(parts, targetOf)];
}

function targetOf(part: HTMLElement): Target {
  const anchor = part.id;
  if (part.localName === 'figure') {
    const lines = Array.from(part.querySelectorAll<HTMLElement>('.line'));
    const opening = lines.map(textOf).find(Boolean) ?? '';
    return { kind: 'code', anchor, name: `Code: ${shorten(opening, NAME_LENGTH)}`, detail: 'code', lines };
  }
  if (part.localName !== 'section')
    return { kind: 'heading', anchor, name: textOf(part), detail: textOf(part) };
  const name = textOf(part.querySelector('h2'));
  return { kind: 'post', anchor, name, detail: name.replace(/ \d+$/, '').toLowerCase() };
}

export const textOf = (node: Node | null) => node?.textContent?.trim() ?? '';
