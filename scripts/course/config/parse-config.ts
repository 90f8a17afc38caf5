import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { nearestWithin } from '../../../src/core/nearest.ts';
import { resolveAddress } from './site-address.ts';
import { messageOf, UserError } from '../../lib/errors.ts';
import { CONFIG_FILE } from '../../lib/paths.ts';
import { CONFIG_KEYS, CONFIG_VERSION, type ConfigFields, configSchema } from './schema.ts';

export interface Config extends ConfigFields {
  /** `file:line` of a key, for messages: `placeOf('shortNames', 'week3-folds')`. */
  placeOf(...path: PropertyKey[]): string;
}

const HINT = 'See docs/manual/configuration.md.';

export function parseConfig(text: string): Config {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const placeAt = (offset: number) => `${CONFIG_FILE}:${Math.max(1, lineCounter.linePos(offset).line)}`;
  const placeOf = (...path: PropertyKey[]) => placeAt(offsetOf(document.contents, path) ?? 0);

  const fault = document.errors[0] ?? document.warnings[0];
  if (fault) throw new UserError(`${placeAt(fault.pos[0])}: not valid YAML: ${fault.message}`, HINT);
  // Asked first, because a newer file may rightly hold keys that are unknown here.
  const version = Number(document.get('version'));
  if (version > CONFIG_VERSION) {
    throw new UserError(
      `${placeOf('version')}: has version ${version}, but this release reads up to version ${CONFIG_VERSION}.`,
      'Update scala-answers.',
    );
  }
  let value: unknown;
  try {
    value = document.toJS() || {};
  } catch (error) {
    throw new UserError(`${CONFIG_FILE}: not valid YAML: ${messageOf(error)}`, HINT);
  }
  const result = configSchema.safeParse(value);
  if (!result.success)
    throw new UserError(result.error.issues.flatMap((issue) => describe(issue, placeOf)).join('\n'), HINT);
  const config = { ...result.data, placeOf };
  assertOneBase(config);
  return config;
}

/** Where the deepest key or item of `path` that exists begins. */
function offsetOf(node: unknown, [step, ...rest]: PropertyKey[]): number | undefined {
  if (isSeq(node)) {
    const item = node.items[Number(step)];
    return isNode(item) ? item.range?.[0] : undefined;
  }
  const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
  return isNode(pair?.key) ? (offsetOf(pair.value, rest) ?? pair.key.range?.[0]) : undefined;
}

function describe(issue: z.core.$ZodIssue, placeOf: Config['placeOf']): string[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => {
      const meant = keyMeant(key);
      const advice = meant ? `Did you mean "${meant}"?` : `The keys are ${CONFIG_KEYS.join(', ')}.`;
      return `${placeOf(key)}: there is no key "${key}". ${advice}`;
    });
  }
  const { message } = (issue.code === 'invalid_key' && issue.issues[0]) || issue;
  const keys = issue.path.filter((step) => typeof step === 'string');
  return [[placeOf(...issue.path), ...keys, message].join(': ')];
}

/** What other tools, and our own flags, call the same things. */
const OTHER_NAMES = new Map([
  ['name', 'title'],
  ['site', 'address'],
  ['url', 'address'],
  ['baseurl', 'base'],
  ['basepath', 'base'],
  ['notice', 'licence'],
  ['copyright', 'licence'],
  ['go', 'shortNames'],
  ['aliases', 'shortNames'],
]);
const MOST_SLIPS = 2;

function keyMeant(written: string): string | undefined {
  const bare = written.toLowerCase().replace(/[-_ ]/g, '');
  return OTHER_NAMES.get(bare) ?? nearestWithin(MOST_SLIPS, bare, CONFIG_KEYS)[0];
}

function assertOneBase({ address, base, placeOf }: Config): void {
  const implied = resolveAddress({ site: address }).base;
  if (base === undefined || implied === '/' || implied === resolveAddress({ base }).base) return;
  throw new UserError(
    `${placeOf('base')}: base: is ${base}, but the address ends in ${implied}.`,
    'Make them agree, or leave base out.',
  );
}
