import { discard, emptyBin } from './bin.ts';
import { startRendering } from './rendering.ts';
import { openWorkspace } from './workspace.ts';

export type Build = ReturnType<typeof startBuild>;

/** Sets going all that needs no content, so that it runs on another core during ingest. */
export function startBuild(out: string, { cache }: { cache: boolean }) {
  const workspace = openWorkspace(out, { cache });
  const rendering = startRendering(workspace, out);
  const emptied = emptyBin(workspace.bin);
  return {
    out,
    workspace,
    rendering,
    async [Symbol.asyncDispose]() {
      await Promise.all([rendering.stop(), emptied]);
      discard(workspace.stagingDir, workspace.bin);
    },
  };
}
