import type { ThreadCopy } from '../../../../src/core/model.ts';
import { unknownSiteNotice } from '../addresses.ts';
import { passes } from '../filter.ts';
import type { From, ReadContext } from '../reader.ts';
import { ByParent, distinct } from './by-parent.ts';
import { OwnLinks, siteInPath } from './find-site.ts';
import type { Answer, Contribution, Question } from './records.ts';
import { rememberThread } from './to-thread.ts';

type Found<T> = T & { from: From };

const withoutFile = <T extends object>(record: T): T => ({ ...record, from: undefined });

/** Brings together questions, answers and comments that were fetched apart, in any order and any files. */
export class ThreadCollector {
  readonly #context: ReadContext;
  readonly #questions: Found<Question>[] = [];
  readonly #filteredOut: Pick<Question, 'id' | 'site'>[] = [];
  readonly #answers = new ByParent<Found<Answer>>();
  readonly #comments = new ByParent<Found<Contribution>>();
  readonly #clues = new Map<From, { named?: string; links: OwnLinks }>();

  constructor(context: ReadContext) {
    this.#context = context;
  }

  /** Says whether it passed the filter. */
  addQuestion(question: Question, from: From): boolean {
    const found = this.#found(question, from);
    this.#clues.get(from)?.links.noteQuestion(question.id, question.title);
    const isKept = passes(question, this.#context.filter);
    if (isKept) this.#questions.push(found);
    else this.#filteredOut.push({ id: found.id, site: found.site });
    return isKept;
  }

  addAnswer(answer: Answer, from: From): void {
    this.#answers.add(this.#found(answer, from), answer.questionId);
  }

  addComment(comment: Contribution, postId: string, from: From): void {
    this.#comments.add(this.#found(comment, from), postId);
  }

  threadsByFile(): ThreadCopy[][] {
    const byFile = [...Map.groupBy(this.#questions, ({ from }) => from)].map(([from, questions]) => ({
      path: from.file.path,
      threads: distinct(questions, ({ site, id }) => `${site} ${id}`).flatMap(
        (each) => this.#thread(each) ?? [],
      ),
    }));
    for (const question of this.#filteredOut) this.#answers.claim(question);
    for (const { id, from } of this.#answers.unclaimed)
      from.shortfalls.add('answers left out for having no question', id);
    if (this.#filteredOut.length === 0)
      for (const { id, from } of this.#comments.unclaimed)
        from.shortfalls.add('comments left out for having no post', id);
    const unplaced = byFile.filter(({ threads }) => threads.some(({ source }) => !source?.site));
    if (unplaced.length > 0) this.#context.inform(unknownSiteNotice(unplaced.map(({ path }) => path)));
    return byFile.map(({ threads }) => threads);
  }

  #thread({ from, ...question }: Found<Question>): ThreadCopy | undefined {
    const commented = <T extends Contribution>(post: T) => ({
      ...withoutFile(post),
      comments: this.#comments.claim(post).map(withoutFile),
    });
    const answers = this.#answers.claim(question).map(commented);
    const stated = [question, ...answers].find(({ site }) => site)?.site;
    const site = stated ?? this.#clues.get(from)?.links.site ?? this.#context.sourceSite;
    const place = { file: from.file.name, site, shortfalls: from.shortfalls };
    return rememberThread(commented(question), answers, place, this.#context.cache);
  }

  #found<T extends Contribution>(record: T, from: From): Found<T> {
    const clues = this.#clues.get(from) ?? { named: siteInPath(from.file.path), links: new OwnLinks() };
    this.#clues.set(from, clues);
    clues.links.noteText(record.body?.text);
    return { ...record, site: record.site ?? clues.named, from };
  }
}
