import { type Candidate, overlaps } from './passage.ts';

const PER_THREAD = { thread: 10, error: 3, symbol: 4, concept: 3 };
const GUIDES_PER_PARAGRAPH = 2;

/** Keeps one thread's links few: each page once, and only so many of each kind. */
export class LinkQuota {
  /** The addresses that were linked, in reading order. */
  readonly linked: string[] = [];
  private readonly left = { ...PER_THREAD };
  private readonly ownUrl: string;
  private guidesInParagraph = 0;

  constructor(ownUrl: string) {
    this.ownUrl = ownUrl;
  }

  startParagraph(): void {
    this.guidesInParagraph = 0;
  }

  /** Whether this link may be made. If so, it is counted. */
  take({ kind, url }: Candidate): boolean {
    if (url === this.ownUrl || this.linked.includes(url) || this.left[kind] === 0) return false;
    this.left[kind]--;
    this.linked.push(url);
    return true;
  }

  /** The links of one passage. An earlier candidate keeps its words from later ones, even if it goes unlinked. */
  choose(candidates: Candidate[]): Candidate[] {
    return candidates.filter((candidate, index) => {
      if (candidates.slice(0, index).some((earlier) => overlaps(earlier, candidate))) return false;
      if (candidate.kind === 'thread') return this.take(candidate);
      const isTaken = this.guidesInParagraph < GUIDES_PER_PARAGRAPH && this.take(candidate);
      if (isTaken) this.guidesInParagraph++;
      return isTaken;
    });
  }
}
