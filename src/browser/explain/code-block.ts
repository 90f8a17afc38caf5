import { copyWithFeedback } from '../shared/clipboard.ts';
import { type Token, tokenize } from '../../core/scala/tokens.ts';
import { element } from '../shared/element.ts';
import type { Excerpt } from '../../core/explain/explanation.ts';

/** One of the classes in `styles/code.css`. */
function classOf({ kind, text }: Token, previous?: Token): string | undefined {
  if (['keyword', 'operator', 'string', 'number', 'comment'].includes(kind)) return kind;
  if (previous?.text === 'def') return 'function';
  return /^\p{Lu}/u.test(text) ? 'type' : undefined;
}

function highlighted(code: string): DocumentFragment {
  const fragment = new DocumentFragment();
  let previous: Token | undefined;
  for (const token of tokenize(code)) {
    const name = classOf(token, previous);
    fragment.append(
      code.slice(previous?.end ?? 0, token.start),
      name ? element('span', { class: name }, token.text) : token.text,
    );
    previous = token;
  }
  return fragment;
}

export function codeBlock(code: string, caption = 'Scala'): HTMLElement {
  const copy = element('button', { type: 'button' }, 'Copy');
  copy.addEventListener('click', () => copyWithFeedback(copy, code));
  return element(
    'figure',
    { class: 'code' },
    element('figcaption', {}, caption, copy),
    element('pre', { tabindex: '0' }, element('code', {}, highlighted(code))),
  );
}

export const excerptOf = ({ before, marked, after }: Excerpt) =>
  element('code', { class: 'excerpt' }, before, element('mark', {}, marked), after);

/** Text in which `backticks` mark code. */
export const withCode = (text: string) =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', {}, part) : part));
