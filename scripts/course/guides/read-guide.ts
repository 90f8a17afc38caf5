import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import { z } from 'zod';
import { parseMarkdown } from '../../../src/core/markdown/parse-markdown.ts';
import { parseFrontMatter } from '../../lib/markdown/front-matter.ts';
import type { Guide } from '../../../src/core/guides/guide-schemas.ts';
import { readText } from '../../lib/files/read-text.ts';
import { parseNotes } from '../lists/parse-notes.ts';
import { UserError, validate } from '../../lib/errors.ts';

const GUIDE_VERSION = 1;

const versioned = z.looseObject(
  { version: z.coerce.number(`expected ${GUIDE_VERSION}`).int().min(1).default(GUIDE_VERSION) },
  'expected lines of the form "key: value"',
);

export function readGuide(file: string, slug: string, schema: z.ZodType<object>): Guide<object> {
  const written = readText(file);
  const text = written.trimStart();
  const { data, body } = parseFrontMatter(text, versioned, file);
  if (body === text) throw new UserError(`${file}: must begin with front matter, between two lines of ---.`);
  const { version, ...fields } = data;
  // Asked first, because a newer file may rightly hold keys that are unknown here.
  if (version > GUIDE_VERSION) {
    throw new UserError(
      `${file}: has version ${version}, but this release reads guides up to version ${GUIDE_VERSION}. Update scala-answers.`,
    );
  }
  const guide = { ...validate(schema, fields, file), slug, file, body, own: true as const };
  // The front matter is left as blank lines, so that a fault has the file's own line number.
  assertShowable(written.slice(0, written.length - body.length).replace(/[^\n]/g, '') + body, file);
  if ('history' in fields) assertShowable(String(fields.title), `${file}: title`);
  return guide;
}

/** Refuses what a page would lose, or what would make it run a script or call another host. */
function assertShowable(markdown: string, file: string): void {
  parseNotes(markdown, file); // for its limits on size and nesting
  const faults: string[] = [];
  visit(parseMarkdown(markdown), (node) => {
    const fault = faultOf(node);
    if (fault) faults.push(`${file}:${node.position?.start.line}: ${fault}`);
  });
  if (faults.length > 0) throw new UserError(faults.join('\n'));
}

function faultOf(node: Nodes): string | undefined {
  if (node.type === 'html' && !node.value.startsWith('<!--'))
    return 'a guide cannot hold HTML. If it is code, put it between backticks.';
  if (node.type === 'image' || node.type === 'imageReference')
    return 'a guide cannot hold an image. Link to it instead.';
  if ('url' in node && !/^(?:https?:\/\/|mailto:|[/#])/i.test(node.url))
    return `the link "${node.url}" must start with https://, or with / for a page of this site.`;
}
