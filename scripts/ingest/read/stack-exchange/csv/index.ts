import { UserError } from '../../../../lib/errors.ts';
import { hostOf, normalWebAddress } from '../../addresses.ts';
import { type Candidate, eachFile, type From, type Reader } from '../../reader.ts';
import { Shortfalls } from '../../shortfalls.ts';
import { answerOf, POST_TYPE, questionOf, type Row } from '../from-row.ts';
import { ThreadCollector } from '../thread-collector.ts';
import { layOutColumns, plainName, rowOf } from './columns.ts';
import { headerLineOf, readRecords, separatorOf } from './read-records.ts';

function hasPostColumns(head: string): boolean {
  const names = headerLineOf(head).split(separatorOf(head)).map(plainName);
  return names.includes('body') && names.some((name) => /^(?:id|postlink|posttypeid|parentid)$/.test(name));
}

/** The results of a Data Explorer query. */
export const dataExplorerCsv: Reader = {
  recognises: ({ extension, head }) => (/^\.[ct]sv$/.test(extension) && head !== '') || hasPostColumns(head),

  async read(files, context) {
    const collector = new ThreadCollector(context);
    const reports = await eachFile((file) => readFile(file, collector))(files, context);
    const threads = collector.threadsByFile();
    for (const shortfalls of reports) shortfalls.report(context.warn);
    return threads;
  },
};

async function readFile(file: Candidate, collector: ThreadCollector): Promise<Shortfalls> {
  const from = { file, shortfalls: new Shortfalls(file.path) };
  let columns: ReturnType<typeof layOutColumns> | undefined;
  let rows = 0;
  await readRecords(file, from.shortfalls, (cells, line) => {
    if (!columns) return void (columns = layOutColumns(cells));
    rows++;
    if (columns.post('Body').length === 0) return;
    // With no Id column, a post still needs a name for messages and for its answers.
    const row = rowOf(cells, columns.post);
    const id = row('Id') ?? `${file.name}:${line}`;
    takePost(row, id, collector, from);
    const joined = columns.joinedAnswer && rowOf(cells, columns.joinedAnswer);
    if (joined?.('Body') ?? joined?.('Id'))
      collector.addAnswer(
        { ...answerOf(joined as Row), id: joined?.('Id') ?? `${id}:${line}`, questionId: id },
        from,
      );
  });
  if (columns?.post('Body').length === 0)
    throw new UserError(
      `${file.path}: no Body column, so it holds no posts. Select Posts.Body in the query.`,
    );
  if (rows === 0 && from.shortfalls.isEmpty)
    from.shortfalls.add('nothing to read', 'no row follows the header');
  return from.shortfalls;
}

function takePost(row: Row, id: string, collector: ThreadCollector, from: From): void {
  const site = hostOf(normalWebAddress(row('Url')));
  const hasParent = (row('ParentId') ?? id) !== id;
  const type = row('PostTypeId') ?? (hasParent ? POST_TYPE.answer : POST_TYPE.question);
  if (row('DeletionDate')) from.shortfalls.add('deleted posts left out', id);
  else if (type === POST_TYPE.answer) collector.addAnswer({ ...answerOf(row), id, site }, from);
  else if (type === POST_TYPE.question) collector.addQuestion({ ...questionOf(row), id, site }, from);
}
