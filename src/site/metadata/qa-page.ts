import { webAddress } from '../../core/addresses/web-address.ts';
import type { PostEntry, ThreadEntry } from '../../core/thread-entry.ts';
import { routes } from '../../core/routes.ts';
import { licenceAddress } from './credit-parts.ts';

const MOST_ANSWERS = 10;
const MODEL_WRITTEN = 'https://schema.org/TrainedAlgorithmicMediaDigitalSource';

/**
 * The thread as a schema.org `QAPage`, if it is known to be one. Where a post's start is only inferred, an "answer"
 * may be the rest of the question, and structured data has no way to voice the doubt.
 */
export function qaPage(thread: ThreadEntry, siteAddress: string | undefined) {
  const [question, ...answers] = thread.posts;
  if (thread.kind !== 'question' || !question || answers.length === 0) return undefined;
  if (answers.some(({ boundary }) => boundary === 'inferred')) return undefined;

  const describe = ({ opening, anchor, credit = {}, score, comments }: PostEntry) => ({
    text: opening,
    url: siteAddress ? siteAddress + routes.thread(thread.id, anchor).slice(1) : `#${anchor}`,
    author: credit.author
      ? { '@type': 'Person', name: credit.author, url: webAddress(credit.authorUrl) }
      : undefined,
    datePublished: credit.date,
    upvoteCount: score,
    commentCount: comments?.length || undefined,
    isBasedOn: webAddress(credit.url),
    license: credit.licence
      ? { '@type': 'CreativeWork', name: credit.licence, url: licenceAddress(credit.licence) }
      : undefined,
    digitalSourceType: thread.sample ? MODEL_WRITTEN : undefined,
  });
  const [accepted] = answers.filter((post) => post.accepted);
  const suggested = answers.filter((post) => post !== accepted).slice(0, MOST_ANSWERS);
  const answerOf = (post: PostEntry) => ({ '@type': 'Answer', ...describe(post) });
  return {
    '@context': 'https://schema.org',
    '@type': 'QAPage',
    mainEntity: {
      '@type': 'Question',
      name: thread.title,
      ...describe(question),
      answerCount: answers.length,
      acceptedAnswer: accepted && answerOf(accepted),
      suggestedAnswer: suggested.length > 0 ? suggested.map(answerOf) : undefined,
    },
  };
}

/** With no `<` left, neither `</script>` nor `<!--` can change where the element ends. */
export const jsonForScript = (value: object) => JSON.stringify(value).replaceAll('<', '\\u003c');
