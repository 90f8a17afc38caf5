import type { Code } from 'mdast';

/** What a thread's own code says is a name. */
export interface Names {
  /** Every identifier outside strings and comments. */
  used: ReadonlySet<string>;
  /** Those that are defined with `def`, called or selected. */
  methods: ReadonlySet<string>;
  /** Those that are bound as values or parameters. */
  values: ReadonlySet<string>;
}

const TOKEN = /"[^"\n]{0,200}"|\/\/.*|^[ \t]*\/?\*.*|[A-Za-z_$][\w$]*/gm;
/** Messages are English, and would make a name of every word. */
const NOT_SOURCE = new Set(['output', 'text']);

export function namesIn(blocks: readonly Code[]): Names {
  const names = { used: new Set<string>(), methods: new Set<string>(), values: new Set<string>() };
  for (const { lang, value } of blocks) {
    if (NOT_SOURCE.has(lang ?? 'text')) continue;
    let previous = '';
    for (const { 0: token, index } of value.matchAll(TOKEN)) {
      if (!/^[\w$]/.test(token)) continue;
      const next = value[index + token.length];
      names.used.add(token);
      if (previous === 'def' || value[index - 1] === '.' || next === '(') names.methods.add(token);
      if (previous === 'val' || previous === 'var' || next === ':') names.values.add(token);
      previous = token;
    }
  }
  return names;
}
