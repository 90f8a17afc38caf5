import { Topics } from '../discourse/topics.ts';
import { type Candidate, eachFile, type Reader } from '../reader.ts';
import { Shortfalls } from '../shortfalls.ts';
import { takeApiItem } from '../stack-exchange/api.ts';
import { ThreadCollector } from '../stack-exchange/thread-collector.ts';
import { isObject } from '../json-fields.ts';
import { readValues } from './read-values.ts';

const EXPORT_FIELD = /"(?:question_id|post_stream|quota_max|fancy_title)"\s*:/;

/** The Stack Exchange API's answers and Discourse topics, told apart by their fields. */
export const json: Reader = {
  recognises: ({ extension, head }) =>
    (/^\.(?:jsonl?|ndjson)$/.test(extension) && head !== '') ||
    (/^(?:\[\s*)?\{\s*"/.test(head) && EXPORT_FIELD.test(head)),

  async read(files, context) {
    const [questions, topics] = [new ThreadCollector(context), new Topics()];
    const reports = await eachFile((file) => readFile(file, questions, topics))(files, context);
    const threads = [...questions.threadsByFile(), ...topics.threadsByFile(context)];
    for (const shortfalls of reports) shortfalls.report(context.warn);
    return threads;
  },
};

async function readFile(file: Candidate, questions: ThreadCollector, topics: Topics): Promise<Shortfalls> {
  const shortfalls = new Shortfalls(file.path);
  const from = { file, shortfalls };
  let position = 0;
  for await (const value of readValues(file, shortfalls))
    for (const entry of [value].flat().flatMap(outOfEnvelope)) {
      position++;
      if (isObject(entry) && typeof entry.error_name === 'string')
        shortfalls.add(
          'the API sent an error in place of posts',
          JSON.stringify(entry.error_name.slice(0, 80)),
        );
      else if (!topics.take(entry, from) && !takeApiItem(entry, questions, from))
        shortfalls.add('neither a Stack Exchange post nor a Discourse topic', `entry ${position}`);
    }
  if (position === 0 && shortfalls.isEmpty) shortfalls.add('nothing to read', 'its list of posts is empty');
  return shortfalls;
}

const outOfEnvelope = (value: unknown): unknown[] =>
  isObject(value) && Array.isArray(value.items) ? value.items : [value];
