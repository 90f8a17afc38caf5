/**
 * A copy that keeps no larger text alive, at one byte a character if it can be. One curly quote makes a whole file
 * take two, and every slice of it, which slows down each pattern, hash and copy of the later stages.
 */
export const compact = (text: string) => Buffer.from(text).toString();
