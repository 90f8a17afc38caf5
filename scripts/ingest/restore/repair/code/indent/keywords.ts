import { LONGEST_EXAMINED } from '../../../../shared/code/signs.ts';
import { pad } from './margin.ts';

/** A line that both closes and opens, such as `else`, stands one level out. */
interface BlockWords {
  opens: RegExp;
  closes: RegExp;
  /** A line that ends so is continued on the next. */
  continues?: RegExp;
}

export const RUBY: BlockWords = {
  opens:
    /^(?:class|module|def|if|unless|while|until|case|begin|for|else|elsif|when|rescue|ensure)\b(?!.*\bend$)|(?:\bdo|[{[(])(?: ?\|[^|]*\|)?$/,
  closes: /^(?:(?:end|else|elsif|when|rescue|ensure)\b|[}\])])/,
};

export const SHELL: BlockWords = {
  opens: /(?:\bthen|\bdo|^else|\{)$/,
  closes: /^(?:(?:fi|done|else|elif)\b|\})/,
  continues: /\\$/,
};

export const SQL: BlockWords = { opens: /\($/, closes: /^\)/ };

export function indentByKeywords(lines: string[], { opens, closes, continues }: BlockWords): string[] {
  let level = 0;
  let continued = false;
  return lines.map((line) => {
    const start = line.slice(0, LONGEST_EXAMINED);
    if (closes.test(start)) level = Math.max(level - 1, 0);
    const indented = pad(line, level + Number(continued), 2);
    if (opens.test(start) && !line.startsWith('#')) level++;
    continued = continues?.test(line) ?? false;
    return indented;
  });
}
