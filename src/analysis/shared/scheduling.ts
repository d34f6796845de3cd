// Questions differ in cost by orders of magnitude, and nobody can tell beforehand which are hard.
// These keep a hard one from holding up the rest.
import { unlessTooManyRoutes } from '../../model/routes/too-many-routes.ts';
import { runFor, within, type Task } from '../../solver/task.ts';

/** Receives an analysis's result so far, each time it improves. */
export type Report<Result> = (soFar: Result) => void;

/** Until it is `finished`, `value` holds only what has been proved so far. */
export interface Finding<Value> {
  value: Value;
  finished: boolean;
  /** From 0 to 1. */
  progress: number;
}

export const finding = <Value>(value: Value, done: number, total: number): Finding<Value> => ({
  value,
  finished: done >= total,
  progress: done >= total ? 1 : done / total,
});

const FIRST_BUDGET_MS = 100;

/** Does `job` for every item. One that overruns its budget is started again after the others, with more. */
export function* easiestFirst<Item>(items: readonly Item[], job: (item: Item) => Task<void>): Task<void> {
  function* finishes(item: Item): Task<true> {
    yield* job(item);
    return true;
  }
  let waiting = items;
  for (let budget = FIRST_BUDGET_MS; waiting.length > 1; budget *= 4) {
    const overrun: Item[] = [];
    for (const item of waiting) if (!(yield* within(finishes(item), budget))) overrun.push(item);
    waiting = overrun;
  }
  for (const item of waiting) yield* job(item);
}

/** Runs tasks side by side, each for a part of the time in proportion to its `share`. */
export function* sideBySide(jobs: readonly { task: Task<unknown>; share: number }[]): Task<void> {
  const running = new Set(jobs.map((job) => ({ ...job, used: 0 })));
  while (running.size > 0) {
    yield;
    const next = [...running].reduce((a, b) => (b.used < a.used ? b : a));
    const start = performance.now();
    if (runFor(next.task, 1)) running.delete(next);
    next.used += (performance.now() - start) / next.share;
  }
}

/** The result of whichever of two ways to it ends first. `first` runs alone for a while, then they take turns. */
export function* race<Result>(first: Task<Result>, second: Task<Result>, headStartMs: number): Task<Result> {
  for (let lead = headStartMs; ;) {
    const isFirst = lead > 0;
    const start = performance.now();
    const next = (isFirst ? first : second).next();
    if (next.done) return next.value;
    lead += (performance.now() - start) * (isFirst ? -1 : 1);
    yield;
  }
}

export interface Budget<Result> {
  timeoutMs?: number;
  /** Is given the result so far at each pause, whether or not it has changed. */
  watch?: Report<Result>;
}

/** Runs an analysis for up to `ms`, and gives its result or else the last that it reported. */
export function bestWithin<Result>(
  ms: number,
  initial: Result,
  start: (report: Report<Result>) => Task<Result>,
  watch?: Report<Result>,
): Result {
  let best = initial;
  const task = start((soFar) => (best = soFar));
  return unlessTooManyRoutes(() => runFor(task, ms, () => watch?.(best)))?.value ?? best;
}
