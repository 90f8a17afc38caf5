import type { LineToken } from '../../../../shared/code/scan-lines.ts';

const MODIFIER =
  /^(?:private|protected|public|static|final|sealed|abstract|implicit|override|lazy|inline|transparent|opaque|open)$/;
const LEADING_OPERATOR =
  /^(?:\.|\?\.|\?:?|:|&&|\|\|?|\+\+?|:::?|:\+|\+:|\|[@+]\||\|>|>>=?|[*<]\*?>|=|=>|->|-|\*|\/)$/;
const LEADING_WORD = /^(?:extends|with|implements|throws|permits|derives|andThen|compose|orElse)$/;
/** `List<T>`, `import a.*`, `i++`, `String?` and `???` end a line without asking for more. */
const FINAL_OPERATOR = /^(?:>+|\?+>*|\*>?|--|!+|_.*|#|@|\\)$/;

/** The word that says what a line is: `private case class` is a `class`, and `case x =>` a `case`. */
export function leadingWord(tokens: LineToken[]): string {
  let index = 0;
  while (MODIFIER.test(tokens[index]?.text ?? '')) {
    index += tokens[index + 1]?.text === '[' ? 4 : 1;
  }
  const [word = '', next = ''] = [tokens[index]?.text, tokens[index + 1]?.text];
  if (word === 'default' && /^(?::|->)$/.test(next)) return 'case';
  return word === 'case' && /^(?:class|object)$/.test(next) ? next : word;
}

export function startsAsContinuation([first, second]: LineToken[]): boolean {
  if (!first || !second) return false;
  if (first.text === '.') return second.text !== '.';
  if (LEADING_WORD.test(first.text)) return true;
  // `-1` and `++i` start a statement, and `=> 3` shows a result.
  return (
    LEADING_OPERATOR.test(first.text) &&
    first.text !== '=>' &&
    (first.end < second.start || first.text === '?.')
  );
}

export function endsUnfinished(tokens: LineToken[]): boolean {
  const [before, last] = [tokens.at(-2), tokens.at(-1)];
  if (!before || !last) return false;
  if (last.text === '.') return before.text !== '.';
  // `xs.++` names the method.
  if (before.text === '.') return false;
  if (last.text === '++') return before.end < last.start;
  return LEADING_WORD.test(last.text) || (last.kind === 'operator' && !FINAL_OPERATOR.test(last.text));
}

/** Whether a block can end with this statement, which neither defines something nor is done for its effect. */
export function isResult(tokens: LineToken[]): boolean {
  if (/^(?:va[lr]|def|import|given|type|while|print(?:ln|f)?|require|assert|@)$/.test(leadingWord(tokens)))
    return false;
  return !tokens
    .slice(0, 5)
    .some(({ text }, index) => /^(?:[-+*]=|foreach)$/.test(text) || (text === '=' && index === 1));
}
