import type { z } from 'zod';

/** A fault that the user can mend. The command line prints its message and hint, with no stack trace. */
export class UserError extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

export const faultAt = (file: string, line: number | undefined, message: string) =>
  new UserError(`${file}:${line ?? 1}: ${message}`);

/** Reports a fault that does not stop the run. The message starts with the file that it concerns. */
export type Warn = (message: string) => void;

export function validate<T>(schema: z.ZodType<T>, value: unknown, file: string, hint?: string): T {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message, input }) => {
    const quoted = input === undefined || typeof input === 'object' ? '' : ` (got ${JSON.stringify(input)})`;
    return `${file}: ${path.length ? `${path.join('.')}: ` : ''}${message}${quoted}`;
  });
  throw new UserError(faults.join('\n'), hint);
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
