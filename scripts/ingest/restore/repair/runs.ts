import { isContent, type Line } from '../../shared/layout.ts';

/** Neighbouring lines of one role, with the blank lines between them. */
export interface Run {
  role: 'prose' | 'code';
  lines: string[];
  fenceWord?: string;
}

/** The lines of each post of a thread, from its first content line on. */
export function postsOf(thread: readonly Line[]): Line[][] {
  const posts: Line[][] = [];
  for (const line of thread) {
    if (isContent(line) && (posts.length === 0 || line.starts.value === 'post')) posts.push([]);
    posts.at(-1)?.push(line);
  }
  return posts;
}

/** Furniture ends a run, so two fenced blocks in a row stay two. */
export function runsOf(post: readonly Line[]): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  let blanks = 0;
  for (const { role, text, fenceWord } of post) {
    if (role.value === 'blank') blanks++;
    else if (role.value === 'prose' || role.value === 'code') {
      if (open?.role !== role.value) runs.push((open = { role: role.value, lines: [], fenceWord }));
      else for (; blanks > 0; blanks--) open.lines.push('');
      open.lines.push(text);
      blanks = 0;
    } else open = undefined;
  }
  return runs;
}
