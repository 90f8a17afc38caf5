import type { Layout, Line, Role, Shape } from '../../scripts/ingest/shared/layout.ts';

const given = <T>(value: T) => ({ value, from: 'source' as const, confidence: 1 });

/** One untitled thread. Code is indented by four spaces, and `---` comes before each reply. */
export function layoutOf(source: string, shape: Shape = 'titled'): Layout {
  const texts = source.split('\n');
  const lines = texts.map((text, at): Line => {
    const starts = at === 0 ? 'thread' : texts[at - 1] === '---' ? 'post' : 'nothing';
    return {
      number: at + 1,
      text: text.replace(/^ {4}/, ''),
      role: given(roleOf(text)),
      starts: given(starts),
    };
  });
  return { file: 'page.txt', shape, lines };
}

function roleOf(text: string): Role {
  if (!text.trim()) return 'blank';
  if (text === '---') return 'furniture';
  return text.startsWith('    ') ? 'code' : 'prose';
}
