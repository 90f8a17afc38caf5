import { type Example, isValidIn211 } from './find-examples.ts';
import type { Outcome } from './run-scala.ts';

/** Scala 2.11 reads Scala 3's `summon` and soft keywords as unknown names too. */
const UNDEFINED_VALUE = /^not found: value (?!(?:summon|given|enum|extension|inline|opaque|export)$)[a-z]/;

/** What is wrong with an example, given what Scala 2.11 made of it. */
export function judge(example: Example, outcome: Outcome): string | undefined {
  return isValidIn211(example) ? difference(example, outcome) : needlessFlag(example, outcome);
}

/** A version or a library spares an example the comparison, so it must really need one. */
function needlessFlag(example: Example, outcome: Outcome): string | undefined {
  const { library, code } = example;
  // A build file imports sbt without saying so.
  if (library && library !== 'sbt')
    return code.includes(`${library}.`) ? undefined : `is marked library=${library}, but does not import it`;
  if (!difference(example, outcome)) return 'behaves as stated in plain Scala 2.11, so drop its flag';
  if (library || !outcome.message.split('\n').every((line) => UNDEFINED_VALUE.test(line))) return;
  return `fails in Scala 2.11 only for want of a definition\n${indent(outcome.message)}`;
}

function difference({ fails, warns, output }: Example, outcome: Outcome): string | undefined {
  const { failedIn, message, warnings, printed } = outcome;
  const stated = output ?? '';
  const contrast = (what: string, actual: string) =>
    `${what}\n  stated:\n${indent(stated)}\n  actual:\n${indent(actual)}`;

  if (failedIn === 'timeout') return message;
  if (fails && !failedIn) return 'is marked as failing, but compiles and runs';
  if (fails) return holds(message, stated) ? undefined : contrast('fails with another message', message);
  if (failedIn) return `${failedIn === 'compiler' ? 'does not compile' : 'throws'}\n${indent(message)}`;
  if (warns) return holds(warnings, stated) ? undefined : contrast('does not warn as stated', warnings);
  if (output === undefined || printed.trimEnd() === output.trimEnd()) return undefined;
  return contrast('prints something else', printed);
}

/** Messages are laid out over lines and columns, so spacing does not count. */
const holds = (message: string, part: string) => squeeze(message).includes(squeeze(part));

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

const indent = (text: string) => (text.trimEnd() || '(nothing)').replace(/^/gm, '    ');
