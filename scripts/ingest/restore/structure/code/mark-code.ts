import { inferred, type Line } from '../../../shared/layout.ts';
import type { Model } from '../crf/model.ts';
import { CODE_LABELS, codeSequence } from './code-chain.ts';
import { featuresOf, mannerOf, type LineFeatures } from './line-features.ts';

/** Where indentation survived it speaks for code, except before a list item. The fitted pages have none. */
const INDENTED = /^( {2}|\t)\s*(?![-•*] |\d+[.)] )\S/;
const INDENTED_LOG_ODDS = 3;

/** Forms that leave little doubt, but are too rare in the fitted pages to earn their weight there. */
const FORM_LOG_ODDS: Record<string, number> = {
  banner: 5,
  shell: 4,
  'compiler error': 3,
  signature: 2,
  heading: -4,
};
/** The fitted pages count a paragraph that is all inline code as prose. It reads better as code. */
const EXPRESSION_LOG_ODDS = 1;

const knownLogOdds = (text: string, features: LineFeatures) =>
  (INDENTED.test(text) ? INDENTED_LOG_ODDS : 0) +
  (FORM_LOG_ODDS[features.form] ??
    (features.symbols > 1 && mannerOf(features) === 'expression' ? EXPRESSION_LOG_ODDS : 0));

export function markCode(lines: Line[], model: Model): void {
  const lineFeatures = lines.map(({ text }) => featuresOf(text));
  const known = lines.map(({ text }, at) => knownLogOdds(text, lineFeatures[at]!));
  const chances = model.decode(codeSequence(lineFeatures), (step, label) =>
    CODE_LABELS.includes(label) ? known[step]! : 0,
  )(...CODE_LABELS);
  for (const [at, chance] of chances.entries())
    lines[at]!.role = chance > 0.5 ? inferred('code', chance) : inferred('prose', 1 - chance);
}
