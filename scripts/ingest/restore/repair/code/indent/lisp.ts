import { pad } from './margin.ts';

const TOKEN = /;.*|#?\\.|"(?:[^"\\]|\\.)*"?|['`#]*[([{]|[)\]}]|[^\s()[\]{}";]+/g;
/** These indent their body by two; a call lines its arguments up under the first. */
const HAS_BODY = /^(?:def.*|let.*|lambda|fn|when|unless|with-.*|do.*|loop|labels|flet|progn|case|ns)$/;

export function indentLisp(lines: string[]): string[] {
  const forms: { column: number; seen: number; aligns: boolean }[] = [];
  return lines.map((text) => {
    // A definition or a prompt starts afresh, whatever was left open.
    if (/^\(def(?:un|n|macro)\b|^CL-USER|^user=>/.test(text)) forms.length = 0;
    const line = pad(text, forms.at(-1)?.column ?? 0);
    for (const { 0: token, index } of line.matchAll(TOKEN)) {
      const form = forms.at(-1);
      if (token.startsWith(';')) break;
      if (/^[)\]}]$/.test(token)) {
        forms.pop();
        continue;
      }
      const opens = /^['`#]*[([{]$/.test(token);
      if (form?.seen === 0 && !opens && form.aligns) {
        form.aligns = !HAS_BODY.test(token);
        form.column++;
      } else if (form?.seen === 0) form.aligns = false;
      else if (form?.seen === 1 && form.aligns) form.column = index;
      if (form) form.seen++;
      if (opens) forms.push({ column: index + token.length, seen: 0, aligns: token.endsWith('(') });
    }
    return line;
  });
}
