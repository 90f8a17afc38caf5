/** Absolute paths, which the integration defines. Each output folder has its own. */
interface ImportMetaEnv {
  readonly THREADS_DIR: string;
  readonly GENERATED_DIR: string;
}
