/** What a student types: `example.org/faq/q/k3f9x2ab/`, or `…/q/k3f9x2ab/` if the site's address is unknown. */
export const typable = (address: string, site?: string) =>
  site ? site.replace(/^https:\/\//, '') + address.slice(1) : `…${address}`;
