// The one typed model that every stage and every page shares.
import type { RootContent } from 'mdast';
import type { Span } from './blocks.ts';

/** A question with answers, a forum topic with replies, or a single article. */
export type ThreadKind = 'question' | 'discussion' | 'article';

/** Who says so: the source itself, our automatic pass, or a file in `curation/`. */
export type Provenance = 'source' | 'inferred' | 'corrected';

/** Where one copy of a thread was read. */
export interface Origin {
  /** Relative to the SOURCE that held it, with forward slashes. */
  file: string;
  /** First and last line, 1-based and inclusive; the title line is included. Exports have none. */
  lines?: [number, number];
}

export interface Credit {
  /** Plain text, with entities decoded. */
  author?: string;
  /** The author's profile. */
  authorUrl?: string;
  /** ISO 8601: a day, or a moment with its zone. */
  date?: string;
  url?: string;
  /** Its name, such as `CC BY-SA 4.0`. */
  licence?: string;
}

export interface Comment {
  /** Block-level mdast, as a post's. */
  body: RootContent[];
  credit?: Credit;
  score?: number;
}

/** A question at the same site. */
export interface SourceReference {
  id: string;
  url?: string;
  title?: string;
  /** Once linked: its id on this site, if it is here. */
  thread?: string;
}

/** What a structured source says of a thread. Scraped text has none. */
export interface Source {
  platform: 'stack-exchange' | 'discourse' | 'markdown';
  /** The host, such as `stackoverflow.com`, if known. */
  site?: string;
  /** The question's or topic's number there. */
  id?: string;
  url?: string;
  /** The questions that it was closed as a duplicate of. */
  duplicateOf?: SourceReference[];
  /** How many answers or replies the source counts but does not hold. */
  missingPosts?: number;
}

export interface Post {
  /**
   * Block-level mdast, never with `html` nodes: source text stays text. A `code` node's `lang` is `scala`,
   * `repl` (a transcript), `output` (compiler or program output), `text` or another language's Shiki name.
   * Once linked, it also has an anchor: `codeAnchorOf` reads it, and `toBlocks` passes it on.
   */
  body: RootContent[];
  /** How we know that the post starts where it does. */
  boundary: Provenance;
  /** Every post of a structured source has one, even if it is empty. */
  credit?: Credit;
  /** Its id at a Stack Exchange site, or its `post_number` in a Discourse topic. */
  sourceId?: string;
  /** Votes, or a forum's likes. */
  score?: number;
  accepted?: boolean;
  /** Oldest first. */
  comments?: Comment[];
}

/** One appearance of a thread in one source file. */
export interface ThreadCopy {
  kind: ThreadKind;
  title: string;
  titleFrom: Provenance;
  /** The source's own tags, such as the `scala` of `Title - scala`. */
  tags: string[];
  /** Never empty; the first is the question. */
  posts: Post[];
  origin: Origin;
  source?: Source;
}

/** A distinct thread: the best of all its copies. */
export interface Thread extends Omit<ThreadCopy, 'origin'> {
  id: string;
  /** The other ids that its copies would have had, for redirects and for matching corrections. */
  aliases: string[];
  origins: Origin[];
  /** The posts of its flattened copies, if a structured one replaced them. They only serve to forward anchors. */
  scrapedPosts?: Post[];
  /** Concept slugs, most relevant first. */
  concepts: string[];
}

export interface LinkedPost extends Post {
  /** The post's fragment on its page. It follows the post's text, not its position. */
  anchor: string;
}

/** A symbol or error that a thread shows. */
export interface Shown {
  slug: string;
  /** How much the thread is about it, as against merely containing it. */
  weight: number;
}

/** Something dated that a thread relies on. */
export interface ThreadNote {
  /** Names a file in `src/content/notes/`. */
  slug: string;
  /** Anchors of the posts that show it, in reading order. */
  posts: string[];
}

/** A thread as it is published. */
export interface LinkedThread extends Thread {
  posts: LinkedPost[];
  /** Ids of the threads that ask nearly the same thing, nearest first. Each lists this one too. */
  alike: string[];
  /** Ids of the most similar threads besides those, nearest first. */
  related: string[];
  /** Addresses of the guides and threads that we linked from its posts, in reading order. */
  mentions: string[];
  /** Heaviest first. */
  symbols: Shown[];
  errors: Shown[];
  notes: ThreadNote[];
  /** True for the samples in `starter/`. */
  sample: boolean;
}

/** Where a text names a guide. */
export interface Mention extends Span {
  slug: string;
}

/** Whether the posts come from an export or a written thread, and not from a scrape. */
export const isStructured = ({ posts }: { posts: readonly Post[] }) => posts.some(({ credit }) => credit);
