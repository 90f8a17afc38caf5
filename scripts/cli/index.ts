import { keepCompiledCode } from '../lib/cache/compiled-code.ts';
import { reportingErrors } from '../lib/terminal.ts';
import { createProgram } from './program.ts';

keepCompiledCode();
const program = createProgram();
if (process.argv.length <= 2) program.help();
await reportingErrors(() => program.parseAsync());
