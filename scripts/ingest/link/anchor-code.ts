// A change here breaks published links.
import type { LinkedPost } from '../../../src/core/model.ts';
import { setCodeAnchor } from '../../../src/core/blocks.ts';
import { digest } from '../shared/fingerprint.ts';
import { copyTree, nodesOf } from '../../../src/core/markdown/trees.ts';

/** What survives re-indenting, re-encoding and `@` turned into `#`. Symbols stay: `a :: b` is not `a ::: b`. */
export function essenceOfCode(code: string): string {
  return code
    .normalize('NFKD')
    .replace(/[\s\p{Cf}\uFFFD]+/gu, '')
    .replaceAll('@', '#');
}

/**
 * Names each code block after its text and its post. Answers often quote the same block, and with the text alone
 * a new answer could take the name of an older one's.
 */
export function anchorCode(posts: LinkedPost[]): LinkedPost[] {
  const taken = new Set<string>();
  return posts.map((post) => {
    const body = copyTree(post.body);
    const uses = new Map<string, number>();
    for (const block of nodesOf(body, 'code')) {
      const essence = essenceOfCode(block.value);
      let use = uses.get(essence) ?? 0;
      let anchor: string;
      do anchor = `c-${digest(`${post.anchor} ${++use} ${essence}`, 5)}`;
      while (taken.has(anchor));
      uses.set(essence, use);
      taken.add(anchor);
      setCodeAnchor(block, anchor);
    }
    return { ...post, body };
  });
}
