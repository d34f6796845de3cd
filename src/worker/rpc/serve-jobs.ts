import { expose } from 'comlink';
import type { Job } from '../solver/jobs.ts';
import { createRunner } from './runner.ts';

/** Makes this worker run `jobs` for the page. */
export function serveJobs(jobs: Record<string, Job>): void {
  // A message to oneself, since nested timers are held back by 4 ms each.
  const { port1, port2 } = new MessageChannel();
  expose(
    createRunner(jobs, (slice) => {
      port1.onmessage = slice;
      port2.postMessage(undefined);
    }),
  );
}
