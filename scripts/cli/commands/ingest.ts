import { writeCollection } from '../../ingest/emit/write-collection.ts';
import type { Options } from '../../integration/options.ts';
import { startRun } from '../../integration/run.ts';
import { lockWorkspace, workspaceOf } from '../../integration/workspace.ts';
import { DEFAULT_OUT } from '../../lib/paths.ts';
import { step } from '../../lib/progress/index.ts';

export async function ingestCommand(options: Options): Promise<void> {
  const { threads } = await startRun(options).ingest();
  const workspace = workspaceOf(DEFAULT_OUT);
  using _lock = lockWorkspace(workspace);
  step('Writing threads', () => writeCollection(threads, workspace.threadsDir));
}
