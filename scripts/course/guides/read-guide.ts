import type { Nodes } from 'mdast';
import { z } from 'zod';
import { parseFrontMatter } from '../../lib/markdown/front-matter.ts';
import type { Guide } from '../../../src/core/guides/guide-schemas.ts';
import { readText } from '../../lib/files/read-text.ts';
import { parseNotes } from '../lists/parse-notes.ts';
import { UserError, validate } from '../../lib/errors.ts';

const GUIDE_VERSION = 1;
const ALLOWED_LINK = /^(?:https?:\/\/|mailto:|[/#])/i;

const versioned = z.looseObject(
  { version: z.coerce.number(`expected ${GUIDE_VERSION}`).int().min(1).default(GUIDE_VERSION) },
  'expected lines of the form "key: value"',
);

export function readGuide(file: string, slug: string, schema: z.ZodType<object>): Guide<object> {
  const text = readText(file);
  const { data, body, bodyInPlace } = parseFrontMatter(text, versioned, file);
  if (body === text) throw new UserError(`${file}: must begin with front matter, between two lines of ---.`);
  const { version, ...fields } = data;
  // Asked first, because a newer file may rightly hold keys that are unknown here.
  if (version > GUIDE_VERSION) {
    throw new UserError(
      `${file}: has version ${version}, but this release reads guides up to version ${GUIDE_VERSION}. Update scala-answers.`,
    );
  }
  const guide = { ...validate(schema, fields, file), slug, file, body, own: true as const };
  assertShowable(bodyInPlace, file);
  if ('history' in fields) assertShowable(String(fields.title), `${file}: title`);
  return guide;
}

/** Refuses what a page would lose, or what would make it run a script or call another host. */
function assertShowable(markdown: string, file: string): void {
  const faults: string[] = [];
  parseNotes(markdown, file, {
    address: (url, node) => (!('alt' in node) && ALLOWED_LINK.test(url) ? url : undefined),
    onRefused(node) {
      const fault = faultOf(node);
      if (fault) faults.push(`${file}:${node.position?.start.line}: ${fault}`);
    },
  });
  if (faults.length > 0) throw new UserError(faults.join('\n'));
}

/** A guide's page is rendered from its text, in which comments and footnotes do no harm. */
function faultOf(node: Nodes): string | undefined {
  if (node.type === 'html' && !node.value.startsWith('<!--'))
    return 'a guide cannot hold HTML. If it is code, put it between backticks.';
  if (node.type === 'image' || node.type === 'imageReference')
    return 'a guide cannot hold an image. Link to it instead.';
  if ('url' in node)
    return `the link "${node.url}" must start with https://, or with / for a page of this site.`;
}
