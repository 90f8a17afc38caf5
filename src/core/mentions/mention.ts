/** Where a text names a guide. Offsets are in UTF-16 units; `end` is exclusive. */
export interface Mention {
  slug: string;
  start: number;
  end: number;
}
