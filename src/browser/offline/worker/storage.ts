import { HASH_LENGTH } from '../../../core/offline/release.ts';

export async function hashOf(body: ArrayBuffer): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', body), 0, HASH_LENGTH / 2);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Keeps only the type: a browser refuses a redirected response as a page, and `Vary` would hide it from a lookup. */
export const storable = (body: BodyInit, { headers }: Response) =>
  new Response(body, { headers: { 'content-type': headers.get('content-type') ?? '' } });

/** Drops the entries that were written longest ago. */
export async function trim(cache: Cache, most: number, spared: string[] = []): Promise<void> {
  const keys = (await cache.keys()).filter(({ url }) => !spared.includes(url));
  await Promise.all(keys.slice(0, -most).map((key) => cache.delete(key)));
}
