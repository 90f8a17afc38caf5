import type { Line } from '../../../layout.ts';
import type { Model } from '../chain/model.ts';
import { inferred } from '../decisions.ts';
import { CODE_LABELS, codeSequence } from './code-chain.ts';

/** Where indentation survived it speaks for code, except before a list item. The fitted pages have none. */
const INDENTED = /^( {2}|\t)\s*(?![-•*] |\d+[.)] )\S/;
const INDENTED_LOG_ODDS = 3;

export function markCode(lines: Line[], model: Model): void {
  const texts = lines.map(({ text }) => text);
  const chances = model.decode(codeSequence(texts), (step, label) =>
    CODE_LABELS.includes(label) && INDENTED.test(texts[step]!) ? INDENTED_LOG_ODDS : 0,
  )(...CODE_LABELS);
  for (const [at, chance] of chances.entries())
    lines[at]!.role = chance > 0.5 ? inferred('code', chance) : inferred('prose', 1 - chance);
}
