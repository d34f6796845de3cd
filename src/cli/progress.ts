// A search may take minutes, and a silent terminal looks like a hang. Files and pipes get none of this.
const FIRST_AFTER_MS = 1000;
const EVERY_MS = 250;
const CLEAR_LINE = '\r\u001b[K';

/** Runs `work`, which calls `watch` at each pause. `describe` must use no text from a file. */
export function withProgress<SoFar, Result>(
  describe: (soFar: SoFar) => string,
  work: (watch?: (soFar: SoFar) => void) => Result,
): Result {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work();
  const start = performance.now();
  let due = FIRST_AFTER_MS;
  try {
    return work((soFar) => {
      const ms = performance.now() - start;
      if (ms < due) return;
      due = ms + EVERY_MS;
      // A line that wraps cannot be cleared.
      const line = `${Math.floor(ms / 1000)} s: ${describe(soFar)}`.slice(0, (stderr.columns || 80) - 1);
      stderr.write(CLEAR_LINE + line);
    });
  } finally {
    if (due > FIRST_AFTER_MS) stderr.write(CLEAR_LINE);
  }
}

export const DECIDING = 'looking for a plan';
