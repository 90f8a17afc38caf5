// In these languages the lost indentation was the only record of where a block ends, so the rules are modest.
import { pad } from './margin.ts';

const PYTHON_PARTNER: Record<string, RegExp> = {
  elif: /^(?:if|elif)$/,
  else: /^(?:if|elif|except|for)$/,
  except: /^(?:try|except)$/,
  finally: /^(?:try|except)$/,
};
/** Bounds the search for a partner. */
const DEEPEST = 20;

export function indentPython(lines: string[]): string[] {
  const blocks: string[] = [];
  let brackets = 0;
  return lines.map((line, row) => {
    const word = /^\w*/.exec(line)?.[0] ?? '';
    const header = line.startsWith('@') ? (lines[row + 1] ?? '') : line;
    if (/^(?:def|class) /.test(header)) {
      const isMethod = blocks[0] === 'class' && /\((?:self|cls)\b/.test(header);
      blocks.length = Number(isMethod);
      brackets = 0;
    } else if (Object.hasOwn(PYTHON_PARTNER, word)) {
      const partner = blocks.findLastIndex((block) => PYTHON_PARTNER[word]?.test(block));
      blocks.length = Math.max(partner, 0);
    }
    if (/^[)\]}]/.test(line)) brackets = Math.max(brackets - 1, 0);
    const indented = pad(line, blocks.length + brackets + Number(line.startsWith('.')), 4);
    if (/[([{]$/.test(line)) brackets++;
    else if (/^[^([{]+[)\]}]$/.test(line)) brackets = Math.max(brackets - 1, 0);
    if (line.endsWith(':') && !line.startsWith('#') && blocks.length < DEEPEST) blocks.push(word);
    else if (/^(?:return|raise|pass|break|continue)$/.test(word) && brackets === 0) blocks.pop();
    return indented;
  });
}

const HASKELL_DECLARATION = /^(?:class|instance|data|newtype|type|import|module|\{-#) /;
const SIGNATURE = /^\S+ :: /;

export function indentHaskell(lines: string[]): string[] {
  let block: 'class' | 'other' | undefined;
  let continued = false;
  return lines.map((line) => {
    if (HASKELL_DECLARATION.test(line) || (block !== 'class' && SIGNATURE.test(line))) block = undefined;
    const hangs = continued || (!block && /^(?:[|=,{}] |->|where\b|deriving\b)/.test(line));
    const indented = pad(line, Number(block !== undefined) + Number(hangs), 2);
    if (/\b(?:where|do|of)$/.test(line) && !line.startsWith('module '))
      block = line.startsWith('class ') ? 'class' : 'other';
    continued = /(?:=|->|\$)$/.test(line);
    return indented;
  });
}
