// Two ESLint rules on imports between folders. They see static, type-only and dynamic imports, and re-exports.
import { globSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix, relative, sep } from 'node:path';
import type { Rule } from 'eslint';
import ts from 'typescript';

/** What an import names: a path from the project's root, or a package or `node:` module as it is written. */
function targetOf(file: string, specifier: string): string {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier);
  return isBuiltin(specifier) ? specifier.replace(/^(node:)?/, 'node:') : specifier;
}

/** Makes a rule of a function that says what is wrong with an import, if anything. */
function importRule(
  faultOf: (file: string, specifier: string, context: Rule.RuleContext) => string | undefined,
): Rule.RuleModule {
  return {
    meta: { type: 'problem', schema: false },
    create(context) {
      const file = relative(context.cwd, context.physicalFilename).replaceAll(sep, '/');
      const check = (node: Rule.Node) => {
        const message = faultOf(file, context.sourceCode.getText(node).slice(1, -1), context);
        if (message) context.report({ node, message });
      };
      return { ':matches(Literal, TemplateLiteral).source': check };
    },
  };
}

/** Its option is the table in `eslint.config.js`. */
const layers = importRule((file, specifier, { options }) => {
  const table: Record<string, string[]> = options[0];
  const folder = Object.keys(table).find((prefix) => file.startsWith(prefix)) ?? '';
  const entries = table[folder] ?? [];
  const target = targetOf(file, specifier);
  const isAllowed = !specifier.startsWith('.') || entries.some((entry) => target.startsWith(entry));
  const isBarred = entries.some((entry) => `!${target}`.startsWith(entry));
  return isAllowed && !isBarred ? undefined : `${folder || file} may not import ${target}.`;
});

/** The two sibling folders that an import leads from and to. None if either file lies loose beside them. */
function siblingsOf(file: string, specifier: string): string[] {
  if (!specifier.startsWith('.')) return [];
  const [from, to] = [file.split('/'), targetOf(file, specifier).split('/')];
  const depth = 1 + from.findIndex((name, at) => name !== to[at]);
  const areFolders = depth > 0 && depth < from.length && depth < to.length;
  return areFolders ? [from, to].map((names) => names.slice(0, depth).join('/')) : [];
}

/** The siblings that each folder imports. It is read once, so an editor's ESLint needs a restart to see changes. */
let graph: Map<string, Set<string>> | undefined;

function readGraph(cwd: string) {
  const edges = new Map<string, Set<string>>();
  for (const file of globSync('{bin,scripts,src,tools}/**/*.{ts,js,astro}', { cwd })) {
    for (const { fileName } of ts.preProcessFile(readFileSync(`${cwd}/${file}`, 'utf8')).importedFiles) {
      const [from, to] = siblingsOf(file.replaceAll(sep, '/'), fileName);
      if (from && to) edges.set(from, (edges.get(from) ?? new Set<string>()).add(to));
    }
  }
  return edges;
}

const noCircle = importRule((file, specifier, { cwd }) => {
  const [from, to] = siblingsOf(file, specifier);
  if (!from || !to) return undefined;
  graph ??= readGraph(cwd);
  const wayTo = new Map([[to, [from, to]]]);
  // A map's iterator also visits what is added on the way.
  for (const [reached, way] of wayTo)
    for (const next of graph.get(reached) ?? []) if (!wayTo.has(next)) wayTo.set(next, [...way, next]);
  const circle = wayTo.get(from);
  return circle && `Folders import each other in a circle: ${circle.join(' → ')}.`;
});

export const importRules = { rules: { layers, 'no-circle': noCircle } };
