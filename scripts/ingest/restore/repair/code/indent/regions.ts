import { isResult } from './line-shape.ts';
import type { LineToken } from '../../../../shared/code/scan-lines.ts';

/** A `template` is the body of a class, trait or enum, and an `instance` that of a `given`. */
export type RegionKind =
  'template' | 'object' | 'instance' | 'extension' | 'block' | 'cases' | 'case-body' | 'generators';

interface Region {
  kind: RegionKind;
  level: number;
  /** A block that has had its result takes no further statement. */
  complete?: boolean;
}

export const OPENS_TEMPLATE = /^(?:class|object|trait|enum|given|package)$/;
const MEMBER = /^(?:def|va[lr]|type|case|given|@|require|self)$/;

/**
 * The open groups of lines that have no brackets around them: the bodies of cases, and Scala 3's blocks.
 * Only the lost indentation said where they end, so each kind has a rule for what it cannot hold.
 */
export class Regions {
  private open: Region[] = [];

  get depth(): number {
    return this.open.length;
  }

  get level(): number | undefined {
    return this.open.at(-1)?.level;
  }

  enter(kind: RegionKind, level: number): void {
    this.open.push({ kind, level });
  }

  returnTo(depth: number): void {
    this.open.length = Math.min(this.open.length, depth);
  }

  /** Leaves the regions to which a statement cannot belong. */
  leaveBefore(word: string, tokens: LineToken[]): void {
    if (word === 'end' && tokens.length === 2) return this.leaveAtEndMarker(tokens[1]?.text ?? '');
    const isTopLevel =
      (OPENS_TEMPLATE.test(word) && word !== 'given') || word === 'extension' || tokens[1]?.text === 'main';
    const opensInstance = word === 'given' && /^(?::|with)$/.test(tokens.at(-1)?.text ?? '');
    while (this.endsBefore(word, isTopLevel, opensInstance)) this.open.pop();
  }

  add(statement: LineToken[]): void {
    const region = this.open.at(-1);
    if (region?.kind === 'block') region.complete = isResult(statement);
  }

  private leaveAtEndMarker(name: string): void {
    const isIn = (kinds: RegExp) => kinds.test(this.open.at(-1)?.kind ?? '');
    if (/^[A-Z]|^(?:extension|given)$/.test(name)) {
      while (isIn(/^(?:block|cases|case-body)$/)) this.open.pop();
      this.open.pop();
      return;
    }
    if (isIn(/^case-body$/)) this.open.pop();
    if (isIn(/^(?:block|cases)$/)) this.open.pop();
  }

  private endsBefore(word: string, isTopLevel: boolean, opensInstance: boolean): boolean {
    const region = this.open.at(-1);
    switch (region?.kind) {
      case 'object':
        return isTopLevel || !MEMBER.test(word);
      case 'template':
        return isTopLevel || opensInstance || !MEMBER.test(word);
      case 'instance':
        return isTopLevel || word === 'given' || !MEMBER.test(word);
      case 'extension':
        return isTopLevel || (word !== 'def' && word !== '@');
      case 'block':
        return isTopLevel || word === 'case' || region.complete === true;
      case 'cases':
        return word !== 'case';
      case 'case-body':
        // With no brace to end it, the last case of a `match` ends at the next member.
        return (
          word === 'case' ||
          (this.open.at(-2)?.kind === 'cases' && (isTopLevel || /^(?:def|given)$/.test(word)))
        );
      case 'generators':
        return isTopLevel || word === 'def';
      default:
        return false;
    }
  }
}
