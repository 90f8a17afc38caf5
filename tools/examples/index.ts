import { Command } from 'commander';
import { inPackage } from '../../scripts/lib/paths.ts';
import { UserError } from '../../scripts/lib/errors.ts';
import { reportingErrors, say } from '../../scripts/lib/terminal.ts';
import { findExamples, isValidIn211 } from './find-examples.ts';
import { judge } from './judge.ts';
import { syntaxFault } from './parse-example.ts';
import { runScala } from './run-scala.ts';

async function checkExamples(named: string[]) {
  const paths = named.length > 0 ? named : [inPackage('src/content')];
  const examples = findExamples(paths);
  if (examples.length === 0) throw new UserError(`${paths.join(', ')}: no Scala example found`);
  const outcomes = runScala(examples);
  const faults = examples.flatMap((example, n) => {
    const fault = judge(example, outcomes[n]!) ?? syntaxFault(example);
    return fault ? [`${example.place}: ${fault}`] : [];
  });
  faults.forEach(say);
  if (faults.length > 0) throw new UserError(`${faults.length} of ${examples.length} examples are wrong`);
  const valid = examples.filter(isValidIn211).length;
  say(`As stated in Scala 2.11: ${valid}. Need a later Scala or a library: ${examples.length - valid}.`);
}

await new Command('npm run check:examples --')
  .description('Compiles and runs the Scala examples of the written pages, and compares what they state.')
  .argument('[paths...]', 'Markdown files or folders (default: src/content)')
  .action((paths: string[]) => reportingErrors(() => checkExamples(paths)))
  .parseAsync();
