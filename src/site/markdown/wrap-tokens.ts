import type { ElementContent, Properties } from 'hast';
import { h } from 'hastscript';
import type { Span } from '../../core/blocks.ts';
import type { Token } from './highlight.ts';

/** Columns of a line to put in a `<span>`. */
export interface Wrapper extends Span {
  properties: Properties;
}

/** A line's tokens as HTML, cut where a wrapper begins or ends. Wrappers nest, and come outer before inner. */
export function wrapTokens(tokens: readonly Token[], wrappers: readonly Wrapper[] = []): ElementContent[] {
  const line = { end: Infinity, children: [] as ElementContent[] };
  const open = [line];
  const innermost = () => open.at(-1) ?? line;
  let column = 0;
  let next = 0;
  for (const { text, className } of tokens) {
    for (let rest = text; rest !== '';) {
      while (innermost().end <= column) open.pop();
      for (let wrapper = wrappers[next]; wrapper && wrapper.start <= column; wrapper = wrappers[++next]) {
        const span = h('span', wrapper.properties);
        innermost().children.push(span);
        open.push({ end: wrapper.end, children: span.children });
      }
      const piece = rest.slice(0, Math.min(innermost().end, wrappers[next]?.start ?? Infinity) - column);
      innermost().children.push(className ? h('span', { className }, piece) : { type: 'text', value: piece });
      column += piece.length;
      rest = rest.slice(piece.length);
    }
  }
  return line.children;
}
