import { inferred, isContent, type Layout, type Line, marked, threadsOf } from '../../shared/layout.ts';
import { compact } from '../../shared/performance.ts';
import { markAnswers, markThreads } from './boundaries/mark-boundaries.ts';
import { markReplies } from './boundaries/mark-replies.ts';
import { markCode } from './code/mark-code.ts';
import { markArticlePage } from './marks/article-page.ts';
import { markForumPage } from './marks/forum-page.ts';
import { paragraphsOf } from './marks/paragraphs.ts';
import { markTitledPage, markUntitledPage } from './marks/question-page.ts';
import { shapeOf } from './marks/shape.ts';
import { countingChain, POST_CHAIN, THREAD_CHAIN, USUAL_COUNT } from './boundaries/boundary-chain.ts';
import type { Weights } from './crf/chain.ts';
import { Model } from './crf/model.ts';
import { CODE_CHAIN } from './code/code-chain.ts';

export type StructureWeights = Record<'code' | 'posts' | 'threads', Weights>;
export type Models = ReturnType<typeof modelsOf>;

/** A page lists five related threads. The log-odds favour that number and still yield to clear evidence. */
const RELATED = { threads: 5, logOdds: 5 };

export function modelsOf({ code, posts, threads }: StructureWeights) {
  return {
    code: new Model(CODE_CHAIN, code),
    posts: new Model(POST_CHAIN, posts),
    threads: new Model(THREAD_CHAIN, threads),
    relatedThreads: new Model(countingChain(RELATED.threads), {
      ...threads,
      transitions: { ...threads.transitions, [USUAL_COUNT]: RELATED.logOdds },
    }),
  };
}

const READ_MARKS = {
  titled: markTitledPage,
  untitled: markUntitledPage,
  forum: markForumPage,
  article: markArticlePage,
};

/** No list of five related threads is this long, and counting threads costs six times the memory. */
const MOST_RELATED_LINES = 1500;

/** Reads what the page marks, and leaves the rest to the models. */
export function inferWith(models: Models, file: string, text: string): Layout {
  const lines = text.split('\n').map(undecidedLine);
  const paragraphs = paragraphsOf(lines);
  const layout = { file, shape: shapeOf(paragraphs), lines };
  READ_MARKS[layout.shape](paragraphs);
  for (const line of lines)
    if (!isContent(line) && line.role.value !== 'title') line.starts = marked('nothing');
  const first = lines.find((line) => isContent(line) || line.role.value === 'title');
  if (first) first.starts = marked('thread');
  if (layout.shape === 'article') return layout;

  const related = lines.some(({ role }) => role.value === 'furniture');
  for (const [index, run] of threadsOf(layout).entries()) {
    const content = run.filter(isContent);
    const [opening] = content;
    if (!opening) continue;
    const postsMarked = content.at(-1)?.starts.from === 'source';
    if (opening.starts.value !== 'thread') opening.starts = marked('nothing');
    markCode(content, models.code);
    if (layout.shape === 'forum') markReplies(content);
    else if (layout.shape === 'titled') {
      if (!postsMarked) markAnswers(content, models.posts);
    } else {
      const model = related && content.length <= MOST_RELATED_LINES ? models.relatedThreads : models.threads;
      const threads = related && index === 0 ? [content] : markThreads(content, model);
      for (const thread of threads) markAnswers(thread, models.posts);
    }
  }
  return layout;
}

/** No model looks for a start inside a block of code or a forum paragraph, where one in a thousand lines has one. */
function undecidedLine(source: string, at: number): Line {
  const text = compact(source.trimEnd());
  return {
    number: at + 1,
    text,
    role: text ? inferred('prose', 0.5) : marked('blank'),
    starts: inferred('nothing', 0.999),
  };
}
