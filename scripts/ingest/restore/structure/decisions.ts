import type { Decision } from '../../shared/layout.ts';

export const marked = <T>(value: T): Decision<T> => ({ value, from: 'source', confidence: 1 });

/** Three decimals, so that the last bits of a sum never show in the output. No guess is certain. */
export const inferred = <T>(value: T, probability: number): Decision<T> => ({
  value,
  from: 'inferred',
  confidence: Math.min(Math.max(Math.round(probability * 1000) / 1000, 0.001), 0.999),
});
