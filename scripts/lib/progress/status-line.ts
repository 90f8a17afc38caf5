import { writeSync } from 'node:fs';
import yoctoSpinner from 'yocto-spinner';

const SHOW_CURSOR = '\u001B[?25h';

// The spinner lifts its line whenever anything else is printed. It is left no signals to handle:
// a handler would have to wait for synchronous work, and Ctrl-C with it.
const spinner = yoctoSpinner({ stream: process.stderr, handleSignals: false });

/** Whether somebody is watching. The log of a CI job may be a terminal too, but keeps every frame. */
export const isWatched = process.stderr.isTTY && process.env.TERM !== 'dumb' && !('CI' in process.env);

/** Draws at once, so it also works while the event loop is held up. An empty text clears the line. */
export function showStatus(text: string): void {
  if (!isWatched) return;
  if (!text) spinner.stop();
  else if (spinner.isSpinning) spinner.text = text;
  else {
    spinner.start(text);
    // The spinner hides the cursor, and an interrupted run would leave the shell without one.
    writeSync(process.stderr.fd, SHOW_CURSOR);
  }
}
