// Lets the build keep costly results, such as highlighted posts, for the next one.

interface Cache {
  namespace(name: string): <Result>(inputs: unknown, compute: () => Result) => Result;
}

let cache: Cache | undefined;

export const rememberIn = (given: Cache) => void (cache = given);

/** Wraps a pure function of JSON. Outside a build it changes nothing. */
export function remembered<Input, Result>(name: string, compute: (input: Input) => Result) {
  return (input: Input): Result =>
    cache ? cache.namespace(name)(input, () => compute(input)) : compute(input);
}
