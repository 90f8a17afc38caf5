import { UserError } from '../../../lib/errors.ts';

/** Makes the error for a line of the file being read. */
export type Fault = (line: number | undefined, message: string) => UserError;

export const faultsOf =
  (path: string): Fault =>
  (line, message) =>
    new UserError(`${path}:${line ?? 1}: ${message}`);
