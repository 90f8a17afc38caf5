const WRITTEN = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?\s?(Z|[+-]\d\d:?\d\d)?)?$/;
const YEAR_10000 = Date.UTC(10_000, 0);

/** ISO 8601, from that or from Unix seconds. Exports that name no zone are in UTC; `3/4/2020` is not guessed at. */
export function isoDateOf(written: string | number | undefined): string | undefined {
  if (typeof written === 'number') return format(written * 1000);
  const [, day, time, zone = 'Z'] = WRITTEN.exec(written?.trim() ?? '') ?? [];
  if (!day) return undefined;
  return time ? format(Date.parse(`${day}T${time}${zone}`)) : format(Date.parse(day))?.slice(0, 10);
}

const format = (time: number) =>
  time > 0 && time < YEAR_10000 ? `${new Date(time).toISOString().slice(0, 19)}Z` : undefined;
