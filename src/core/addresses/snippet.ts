// A snippet travels in the fragment, which browsers never send to the host.
const VERSION = '1';

export const fragmentOf = (code: string) => `#${new URLSearchParams({ v: VERSION, code })}`;

/** Undefined for any other fragment, such as the skip link's. */
export function snippetIn(fragment: string): string | undefined {
  const params = new URLSearchParams(fragment.slice(1));
  return params.get('v') === VERSION ? (params.get('code') ?? undefined) : undefined;
}
