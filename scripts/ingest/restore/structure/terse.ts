/** In lines. The language may change along a page, so it is judged stretch by stretch. */
const STRETCH = 30;
const TERSE_CODE = /^(\w+> )?(val|def|fun|case) |=>/;

/**
 * For each line, whether the code around it does without semicolons. In such languages a bare expression is a likely
 * line of code, and answers are shorter.
 */
export function terseStretches(texts: string[]): boolean[] {
  const votes = texts.map((text) => (text.endsWith(';') ? -1 : Number(TERSE_CODE.test(text.trimStart()))));
  const terse = texts.map(() => false);
  for (let at = 0; at < texts.length; at += STRETCH) {
    const around = votes.slice(Math.max(at - STRETCH, 0), at + 2 * STRETCH);
    terse.fill(around.reduce((sum, vote) => sum + vote, 0) > 0, at, at + STRETCH);
  }
  return terse;
}
