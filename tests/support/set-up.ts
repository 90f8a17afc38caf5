import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder through which the workers of one run share a build. */
export default function setUp({ provide }) {
  const shared = mkdtempSync(join(tmpdir(), 'scala-answers-test-'));
  provide('shared', shared);
  return () => rmSync(shared, { recursive: true, force: true });
}
