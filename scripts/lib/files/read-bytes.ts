import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { messageOf, UserError } from '../errors.ts';

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program has it locked',
  ELOOP: 'its link leads round in a circle',
  ENOENT: 'it is gone, or is a link that leads nowhere',
};

export const unreadable = (path: string, error: unknown) =>
  new UserError(
    `${path}: cannot be read: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
  );

/** Asked before a file is opened, since opening a pipe would wait for ever. */
export function sizeOfFile(path: string): number {
  let stats;
  try {
    stats = statSync(path);
  } catch (error) {
    throw unreadable(path, error);
  }
  if (stats.isFile()) return stats.size;
  throw new UserError(`${path}: ${stats.isDirectory() ? 'a folder' : 'a pipe or a device'}, not a file.`);
}

/** At most `most` bytes, from one end of a file. */
export function readBytes(path: string, most: number, from: 'start' | 'end' = 'start'): Buffer {
  const size = sizeOfFile(path);
  const bytes = Buffer.alloc(Math.min(size, most));
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const position = from === 'start' ? 0 : size - bytes.length;
    return bytes.subarray(0, readSync(descriptor, bytes, { position }));
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
