// One build on behalf of `dev`, which passes on its parsed arguments.
import { reportingErrors } from '../../lib/terminal.ts';
import { buildCommand } from './build.ts';

const parsed: Parameters<typeof buildCommand> = JSON.parse(process.argv[2] ?? '');
await reportingErrors(() => buildCommand(...parsed));
