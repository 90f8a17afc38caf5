// Measures the build against its targets. See docs/evaluation.md.
import { existsSync, mkdtempDisposableSync } from 'node:fs';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Argument, program } from 'commander';
import { UserError } from '../../scripts/lib/errors.ts';
import { reportingErrors, say } from '../../scripts/lib/terminal.ts';
import { PARTS } from './build/parts.ts';
import { showVerdicts } from './build/report.ts';

type Part = keyof typeof PARTS;

const ALL = Object.keys(PARTS) as Part[];

async function bench(chosen: Part[], { dump }: { dump: string }): Promise<void> {
  const parts = chosen.length > 0 ? chosen : ALL;
  if (parts.some((part) => part === 'cold' || part === 'rebuild') && !existsSync(join(dump, 'Posts.xml')))
    throw new UserError(
      `${dump}: has no Posts.xml.`,
      'Give --dump a Stack Exchange dump, or run only scale and filter.',
    );
  say(`Node ${process.versions.node}, ${availableParallelism()} cores, load ${loadavg()[0]!.toFixed(1)}`);
  for (const part of parts) {
    say(`\n${part}`);
    using folder = mkdtempDisposableSync(join(tmpdir(), 'scala-answers-bench-'));
    await PARTS[part](folder.path, resolve(dump));
  }
  showVerdicts();
}

program
  .name('npm run bench --')
  .description('Times each stage of the build, and says which targets are met.')
  .addArgument(new Argument('[parts...]', 'what to measure (default: all)').choices(ALL))
  .option('--dump <folder>', 'a Stack Exchange dump', '../shared/formats/stackexchange-dump')
  .action(bench);

await reportingErrors(() => program.parseAsync());
