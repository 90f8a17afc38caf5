import { isUtf8 } from 'node:buffer';

/** In Windows-1252 these would read `Ã©`, `â€` or `ï¿½`, which nobody writes. */
const SURELY_UTF_8 = /^\xEF\xBB\xBF|[\xC2-\xC5][\x80-\xBF]|\xE2\x80|\xEF\xBF\xBD/;
/** All but the bytes that Windows-1252 leaves undefined, and the two that stray byte-order marks are made of. */
const WESTERN = /(?![\x81\x8D\x8F\x90\x9D])[\x80-\xFD]/;
const SAMPLED_BYTES = 1024;

/** UTF-8, UTF-16 or Windows-1252, without any byte-order mark. */
export const decode = (bytes: Buffer) => new TextDecoder(encodingOf(bytes)).decode(bytes);

export function encodingOf(bytes: Buffer): string {
  const wide = utf16Of(bytes);
  if (wide) return wide;
  if (isUtf8(bytes)) return 'utf-8';
  // A few damaged bytes do not make UTF-8 another encoding, which would garble its other letters and so its ids.
  const raw = bytes.toString('latin1');
  if (SURELY_UTF_8.test(raw) || !WESTERN.test(raw)) return 'utf-8';
  const beyondAscii = bytes.toString('utf8').replace(/\p{ASCII}+/gu, '');
  return 2 * beyondAscii.replaceAll('\uFFFD', '').length >= beyondAscii.length ? 'utf-8' : 'windows-1252';
}

/** With no mark, UTF-16 shows in its ASCII characters: every other byte is zero. */
function utf16Of(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, SAMPLED_BYTES);
  if (!start.includes(0)) return undefined;
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const zeros = (side: number) =>
    start.filter((byte, at) => byte === 0 && at % 2 === side).length / (start.length / 2);
  if (bytes.length % 2 === 1 || Math.abs(zeros(1) - zeros(0)) < 0.8) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}
