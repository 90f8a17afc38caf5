import type { ThreadCopy } from '../../../../../src/core/model.ts';
import { mapWithProgress } from '../../../../lib/progress/index.ts';
import { unknownSiteNotice } from '../../addresses.ts';
import { type Candidate, eachFile, type ReadContext, type Reader } from '../../reader.ts';
import { Shortfalls } from '../../shortfalls.ts';
import { OwnLinks, siteInPath } from '../find-site.ts';
import { rememberThread } from '../to-thread.ts';
import { inSteadyMemory } from './in-steady-memory.ts';
import { readPosts } from './read-posts.ts';
import { addSideTables } from './side-tables.ts';

const TABLES = new Set(['posts', 'users', 'comments', 'postlinks', 'votes', 'badges', 'tags', 'posthistory']);

/** The name of the root element, which follows any declaration, comment and document type. */
function tableOf({ head, extension }: Candidate): string | undefined {
  if (!head.startsWith('<') || (extension !== '.xml' && !head.includes('<row '))) return undefined;
  return /<([a-z]+)[\s/>]/i.exec(head.replace(/<!--.*?(?:-->|$)/gs, ''))?.[1]?.toLowerCase();
}

export const stackExchangeDump: Reader = {
  recognises: (file) => TABLES.has(tableOf(file) ?? ''),
  read: (files, context) =>
    eachFile((file) => inSteadyMemory(file.path, () => readDump(file, context)))(
      files.filter((file) => tableOf(file) === 'posts'),
      context,
    ),
};

async function readDump({ path, name }: Candidate, context: ReadContext): Promise<ThreadCopy[]> {
  const shortfalls = new Shortfalls(path);
  const named = siteInPath(path);
  const links = named ? undefined : new OwnLinks();
  const { questions, answers } = await readPosts(path, context.filter, shortfalls, links);
  if (questions.size > 0) await addSideTables(path, { questions, answers }, context.warn, links);
  const site = named ?? links?.site ?? context.sourceSite;

  const answersTo = Map.groupBy(answers.values(), ({ questionId }) => questionId);
  for (const { id, questionId } of answers.values())
    if (!questions.has(questionId)) shortfalls.add('answers left out for having no question', id);
  const place = { file: name, site, shortfalls };
  const threads = mapWithProgress([...questions.values()], (question) =>
    rememberThread(question, answersTo.get(question.id) ?? [], place, context.cache),
  ).filter((thread) => thread !== undefined);
  shortfalls.report(context.warn);
  if (!site && threads.length > 0) context.inform(unknownSiteNotice([path]));
  return threads;
}
