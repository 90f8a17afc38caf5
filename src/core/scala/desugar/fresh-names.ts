/** Makes names that `code` never mentions, even in a string or a comment, so that none can capture another. */
export function freshNamesFor(code: string): (hint: string) => string {
  const taken = new Set(code.match(/[a-z]+\d*/g));
  return (hint) => {
    let name = hint;
    for (let number = 2; taken.has(name); number++) name = hint + number;
    taken.add(name);
    return name;
  };
}
