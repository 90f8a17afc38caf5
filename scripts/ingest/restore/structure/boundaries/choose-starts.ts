/**
 * Chooses the steps whose chance reaches `least`. Two within `reach` of each other are rival places for one
 * boundary, unless both are likely.
 */
export function chooseStarts(chances: number[], least: number, reach: number): Set<number> {
  const chosen = new Set<number>();
  const candidates = [...chances.keys()].filter((at) => chances[at]! >= least);
  for (const at of candidates.sort((a, b) => chances[b]! - chances[a]!)) {
    let rivalled = false;
    for (let near = at - reach; near <= at + reach; near++)
      rivalled ||= chosen.has(near) && chances[near]! + chances[at]! < 1;
    if (!rivalled) chosen.add(at);
  }
  return chosen;
}
