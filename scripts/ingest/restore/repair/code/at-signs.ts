export function restoreAtSignsInProse(text: string): string {
  return text.replaceAll('|#|', '|@|');
}
