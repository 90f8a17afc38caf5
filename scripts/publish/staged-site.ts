import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PageFacts } from './find-broken-links.ts';
import { siteFiles } from '../lib/site-files.ts';

export interface StagedFile {
  hash: string;
  bytes: number;
  /** A rendered file's digest of all that it shows. */
  key?: string;
  /** What the link check needs to know of an HTML file. */
  facts?: PageFacts;
}

/** By root address, such as `/q/k3f9x2ab/index.html`. */
export type StagedFiles = Map<string, StagedFile>;

export const hashOf = (content: Buffer | string) => hash('sha256', content);

/** A site being put together. It knows what later steps ask of each file, so that none is read back. */
export class StagedSite {
  readonly dir: string;
  readonly files: StagedFiles = new Map();
  /** In the folder already, as hard links to the last site: they may be removed, but never written to. */
  readonly #carried: StagedFiles;
  readonly #folders = new Set<string>();

  constructor(dir: string, carried: StagedFiles = new Map()) {
    this.dir = dir;
    this.#carried = carried;
  }

  add(file: string, content: Buffer | string, details: Pick<StagedFile, 'key' | 'facts'> = {}): void {
    const staged = { hash: hashOf(content), bytes: Buffer.byteLength(content), ...details };
    const present = this.files.get(file) ?? this.#carried.get(file);
    this.files.set(file, staged);
    if (present?.hash === staged.hash) return;
    const path = join(this.dir, file);
    if (present) unlinkSync(path);
    else if (!this.#folders.has(dirname(path))) mkdirSync(dirname(path), { recursive: true });
    this.#folders.add(dirname(path));
    writeFileSync(path, content);
  }

  addFolder(folder: string): void {
    for (const file of siteFiles(folder)) this.add(file, readFileSync(join(folder, file)));
  }

  /** Takes a carried file as it is. */
  keep(file: string): void {
    this.files.set(file, this.#carried.get(file)!);
  }

  /** Removes the carried files that were neither kept nor added, and the folders that this empties. */
  dropLeftovers(): void {
    for (const file of this.#carried.keys()) {
      if (this.files.has(file)) continue;
      unlinkSync(join(this.dir, file));
      for (
        let up = dirname(file);
        up !== '/' && readdirSync(join(this.dir, up)).length === 0;
        up = dirname(up)
      )
        rmdirSync(join(this.dir, up));
    }
  }
}
