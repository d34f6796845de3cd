// The worker's side. Jobs run in short slices with the event loop turning between them, so
// they can be paused or cancelled without shared memory and without ending the worker.
import { emptyWorkflow } from '../../model/workflow.ts';
import { runFor, type Task } from '../../solver/task.ts';
import type { Job } from '../solver/jobs.ts';
import { applyPatch, type Patch } from '../../model/edits/patch.ts';

const SLICE_MS = 4;

interface Running {
  task: Task<unknown>;
  paused: boolean;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

export type Runner = ReturnType<typeof createRunner>;

/** `defer` runs a function once the messages that are waiting have been handled. */
export function createRunner(jobs: Record<string, Job>, defer: (slice: () => void) => void) {
  const running = new Map<number, Running>();
  let mirror = emptyWorkflow();
  let onReport: (id: number, partial: unknown) => unknown = () => {};
  let scheduled = false;

  function schedule(): void {
    if (scheduled) return;
    scheduled = true;
    defer(runSlice);
  }

  /** Jobs take turns: the one that has run goes to the back. */
  function runSlice(): void {
    scheduled = false;
    const ready = [...running].find(([, job]) => !job.paused);
    if (!ready) return;
    const [id, job] = ready;
    running.delete(id);
    try {
      const ended = runFor(job.task, SLICE_MS);
      if (ended) job.resolve(ended.value);
      else running.set(id, job);
    } catch (error) {
      job.reject(error);
    }
    schedule();
  }

  return {
    /** Brings the mirror up to date and runs a job on it. Gives undefined if the job is cancelled. */
    run(id: number, patch: Patch, name: string, input: unknown): Promise<unknown> {
      mirror = applyPatch(mirror, patch);
      const task = jobs[name](mirror, input as never, (partial) => void onReport(id, partial));
      return new Promise((resolve, reject) => {
        running.set(id, { task, paused: false, resolve, reject });
        schedule();
      });
    },
    setPaused(id: number, paused: boolean): void {
      const job = running.get(id);
      if (job) job.paused = paused;
      schedule();
    },
    cancel(id: number): void {
      running.get(id)?.resolve(undefined);
      running.delete(id);
    },
    listen(listener: typeof onReport): void {
      onReport = listener;
    },
    ping(): void {},
  };
}
