import { count } from '../../core/wording.ts';
import type { Explanation } from '../../core/explain/explanation.ts';

/** One line, which a screen reader announces. */
export function summaryOf({ problems, dialects, underscores, steps, assignments }: Explanation): string {
  const [problem] = problems;
  const trouble = problem?.place ? `Line ${problem.place.line} does not parse.` : problem && 'Not explained.';
  if (dialects.length === 0) return trouble ?? 'There is no code here.';
  const found = Object.entries({ underscore: underscores, step: steps, 'assignment operator': assignments })
    .filter(([, items]) => items.length > 0)
    .map(([name, items]) => count(items.length, name));
  const outcome = found.join(', ') || 'there is no underscore, for or operator to write out';
  return `Read as ${dialects.join(' and ')}: ${outcome}. ${problem?.place ? trouble : ''}`.trim();
}
