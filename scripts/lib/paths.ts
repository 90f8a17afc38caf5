import { join, resolve } from 'node:path';

/** The folder of this package. It is only ever read: it may be installed and shared. */
export const packageRoot = resolve(import.meta.dirname, '../..');

export const inPackage = (...parts: string[]) => join(packageRoot, ...parts);
