export const FOR_NOTES = {
  yields: 'With `yield`, the last generator becomes `map` and each one before it `flatMap`.',
  loops: 'Without `yield`, each generator becomes `foreach`.',
  guard: 'A guard becomes `withFilter`, which is like `filter` but builds no collection in between.',
  definition:
    'A definition with `=` becomes a `map` that passes its value on in a tuple. From Scala 3.8 it is a plain `val` in the next function, unless a guard follows it.',
  leadingDefinition: 'A `for` may open with a definition from Scala 3.8. It becomes a `val` before the rest.',
  refutable:
    'A pattern that can fail gets a `withFilter`, which skips what does not match. From Scala 3.4 you must ask for that by writing `case` before the pattern.',
  askedToFilter: '`case` before a pattern adds a `withFilter`, which skips what does not match.',
  tuple:
    'Every element is taken to be a tuple of this shape. If the element type allows other values, as `Any` does, Scala 2 also skips those with `withFilter`; Scala 3.4 and later do so only after `case`.',
};
