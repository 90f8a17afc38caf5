import type { LineRange } from '../../core/addresses/fragment.ts';

/** The lines in which text is selected; failing that, those that the page's address marks. */
export function selectedLines(lines: HTMLElement[]): LineRange | undefined {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return (
    spanOf(lines, (line) => range !== undefined && hasTextIn(range, line)) ??
    spanOf(lines, (line) => 'marked' in line.dataset)
  );
}

function spanOf(lines: HTMLElement[], test: (line: HTMLElement) => boolean): LineRange | undefined {
  const first = lines.findIndex(test);
  return first < 0 ? undefined : [first + 1, lines.findLastIndex(test) + 1];
}

/** A triple click ends at the very start of the next line, which it touches but does not select. */
function hasTextIn(range: Range, line: HTMLElement): boolean {
  if (!range.intersectsNode(line)) return false;
  const part = new Range();
  part.selectNodeContents(line);
  if (line.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
  if (line.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
  return part.toString() !== '';
}
