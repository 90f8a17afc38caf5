// The forms in which Stack Exchange and Discourse write a post's address.

export interface SourceAddress {
  site: string;
  /** The question or topic. `/a/ID` names none. */
  id?: string;
  /** The answer's id, or the post's number in its topic. */
  post?: string;
}

const QUESTION = /^\/questions\/(?<id>\d+)(?:\/[^/]+(?:\/(?<post>\d+))?)?\/?$/;
/** The second number of a shared link is the user who shared it. */
const SHARED_QUESTION = /^\/q\/(?<id>\d+)(?:\/\d+)?\/?$/;
const SHARED_ANSWER = /^\/(?:a|answers)\/(?<post>\d+)(?:\/\d+)?\/?$/;
/** A forum may live in a folder. Its slugs are never all digits. */
const TOPIC = /\/t\/(?:(?!\d+\/)[^/]+\/)?(?<id>\d+)(?:\/(?<post>\d+))?\/?$/;
const POST_IN_FRAGMENT = /^#(?:answer-|comment\d+_|post_)?(\d+)$/;

export const siteName = (host: string) => host.toLowerCase().replace(/^www\./, '');

export function parseSourceAddress(address: string): SourceAddress | undefined {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const parts = [QUESTION, SHARED_QUESTION, SHARED_ANSWER, TOPIC]
    .map((form) => form.exec(url.pathname)?.groups)
    .find(Boolean);
  if (!parts) return undefined;
  const post = POST_IN_FRAGMENT.exec(url.hash)?.[1] ?? parts.post;
  return { site: siteName(url.host), id: parts.id, post };
}
