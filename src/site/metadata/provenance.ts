// What a thread's page and its Markdown say of where it came from.
import { webAddress } from '../../core/addresses/web-address.ts';
import type { Origin } from '../../core/model.ts';
import type { ThreadEntry } from '../../core/thread-entry.ts';
import type { CreditPart } from './credit-parts.ts';
import { count } from '../../core/wording.ts';

export const SAMPLE_NOTICE =
  'This is a sample, model-written for this project. It has no original elsewhere.';
const LOST_CREDIT_NOTICE =
  'The source lost this thread’s authors and its address. The words are theirs; the layout was restored here.';
export const TITLE_NOTICES = {
  source: undefined,
  inferred: 'The source has no title, so this one is drawn from the question.',
  corrected: 'The title is ours, not the author’s.',
};

export const hasLostCredit = ({ sample, posts }: ThreadEntry) =>
  !sample && posts.some((post) => !post.credit);

export const lostCreditNotice = ({ source }: ThreadEntry) =>
  source
    ? 'The posts with no credit come from a scraped copy, which lost their authors.'
    : LOST_CREDIT_NOTICE;

const PLATFORMS = {
  'stack-exchange': 'From an export of a Stack Exchange site',
  discourse: 'From an export of a Discourse forum',
  markdown: 'From a thread written in Markdown',
};

/** What a structured source is, and what it lacks, as the pieces of one paragraph. */
export function sourceNotice({ source, posts }: ThreadEntry): CreditPart[] | undefined {
  if (!source) return undefined;
  const href = webAddress(source.url);
  const sentences = [
    source.platform !== 'markdown' && !href && 'The export does not give its address.',
    posts.some(({ credit }) => credit && !credit.author) && 'It does not name every author.',
    source.platform !== 'markdown' && posts.some(({ score }) => score) && 'Votes are as they stood then.',
    source.missingPosts && `It lacks ${count(source.missingPosts, 'post')} of the original.`,
  ];
  return [
    { text: PLATFORMS[source.platform] },
    ...(href ? [{ text: ': ' }, { text: `the original at ${new URL(href).host}`, href }] : []),
    { text: ['.', ...sentences.filter(Boolean)].join(' ') },
  ];
}

export const originsHeading = ({ origins }: ThreadEntry) =>
  origins.length > 1 ? `Merged from ${count(origins.length, 'copy', 'copies')}:` : 'Read from:';

export const linesOf = (lines: Origin['lines']) => (lines ? `, lines ${lines.join('–')}` : '');

export function searchForOriginal(thread: ThreadEntry) {
  // Our own titles are not on the web, but the question's first words are.
  const knownWords =
    thread.titleFrom === 'source' ? thread.title : thread.summary.split(' ').slice(0, 14).join(' ');
  const query = encodeURIComponent(`"${knownWords.replaceAll('"', '')}"`);
  return { url: `https://duckduckgo.com/?q=${query}`, text: 'Search the web for the original' };
}
