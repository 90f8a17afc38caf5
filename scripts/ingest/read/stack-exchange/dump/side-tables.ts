// The tables beside Posts.xml. Each is streamed, and only what the kept posts need is held.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Warn } from '../../../../lib/errors.ts';
import { orWarn } from '../../reader.ts';
import { Shortfalls } from '../../shortfalls.ts';
import type { OwnLinks } from '../find-site.ts';
import { commentOf } from '../from-row.ts';
import type { Answer, Question } from '../records.ts';
import { decoded, type RawRow, scanRows } from './scan-rows.ts';

const DUPLICATE_LINK = '3';

interface Posts {
  questions: Map<string, Question>;
  answers: Map<string, Answer>;
}

/** Adds comments, the targets of duplicates and authors' names. */
export async function addSideTables(
  path: string,
  { questions, answers }: Posts,
  warn: Warn,
  links?: OwnLinks,
) {
  async function scan(table: string, onRow: (raw: RawRow) => void): Promise<void> {
    const found = tableBeside(path, table);
    if (!found) return;
    const shortfalls = new Shortfalls(found);
    await orWarn(found, warn, () => scanRows(found, shortfalls, onRow));
    shortfalls.report(warn);
  }

  await scan('comments', (raw) => {
    links?.noteText(raw.Text);
    const post = questions.get(raw.PostId ?? '') ?? answers.get(raw.PostId ?? '');
    if (post) (post.comments ??= []).push(commentOf(decoded(raw)));
  });

  await scan('postlinks', (raw) => {
    const question = raw.LinkTypeId === DUPLICATE_LINK ? questions.get(raw.PostId ?? '') : undefined;
    const id = question && decoded(raw)('RelatedPostId');
    if (id && !question.duplicateOf?.some((target) => target.id === id))
      (question.duplicateOf ??= []).push({ id });
  });

  const written = [...questions.values(), ...answers.values()].flatMap((post) => [
    post,
    ...(post.comments ?? []),
  ]);
  const byAuthor = Map.groupBy(written, ({ authorId }) => authorId);
  await scan('users', (raw) => {
    for (const each of byAuthor.get(raw.Id) ?? []) each.author = decoded(raw)('DisplayName') ?? each.author;
  });
}

/** `Users.xml` in any case; beside `site-Posts.xml`, `site-Users.xml` comes first. */
function tableBeside(postsPath: string, table: string): string | undefined {
  const [folder, own] = [dirname(postsPath), basename(postsPath).toLowerCase()];
  const entries = readdirSync(folder).sort();
  const found = [own.replace(/posts(?!.*posts)/, table), `${table}.xml`]
    .filter((name) => name !== own)
    .map((name) => entries.find((entry) => entry.toLowerCase() === name))
    .find(Boolean);
  return found && join(folder, found);
}
