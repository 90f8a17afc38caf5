import type { Area } from '../../core/guides/areas.ts';

/** A shape for each area, ten pixels across and centred on the origin, so that colour is not needed. */
export const MARKS: Record<Area, string> = {
  functions: 'M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0',
  syntax: 'M0-5L5.5 5H-5.5Z',
  patterns: 'M0-6L6 0L0 6L-6 0Z',
  collections: 'M-4.5-4.5h9v9h-9Z',
  types: 'M-1.7-5.5h3.4v3.8h3.8v3.4h-3.8v3.8h-3.4v-3.8h-3.8v-3.4h3.8Z',
  ecosystem: 'M0-6L1.7-1.9L6-1.6L2.7 1.3L3.7 5.5L0 3.2L-3.7 5.5L-2.7 1.3L-6-1.6L-1.7-1.9Z',
};
