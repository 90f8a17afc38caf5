import { encode } from 'uqr';

/** The standard asks for a blank margin of four modules. */
const QUIET_ZONE = 4;

/** A QR code as SVG, black on white in either theme. One stroke for each run of dark modules keeps it small. */
export function qrCode(url: string): string {
  const { size, data } = encode(url, { ecc: 'M', border: QUIET_ZONE });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map((run) => `M${run.index} ${y + 0.5}h${run[0].length}`),
  );
  return (
    `<svg role="img" aria-label="QR code of this list’s address" viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges">` +
    `<rect width="${size}" height="${size}" fill="#fff"/><path stroke="#000" d="${runs.join('')}"/></svg>`
  );
}
