/**
 * Work that can be paused. A task yields every millisecond or so; whoever drives it decides when
 * to go on, so budgets, cancelling and "keep going" need neither threads nor shared memory.
 */
export type Task<Result> = Generator<void, Result, void>;

/** Drives a task for about `ms`. Gives undefined if it has not ended, and it may then be driven again. */
export function runFor<Result>(
  task: Task<Result>,
  ms: number,
  onPause?: () => void,
): { value: Result } | undefined {
  const deadline = performance.now() + ms;
  do {
    const next = task.next();
    if (next.done) return { value: next.value };
    onPause?.();
  } while (performance.now() < deadline);
  return undefined;
}

export function runToEnd<Result>(task: Task<Result>): Result {
  return runFor(task, Infinity)!.value;
}

/** A task that gives up on `task` after `ms` of its own running time; pauses do not count. */
export function* within<Result>(task: Task<Result>, ms: number): Task<Result | undefined> {
  for (let left = ms; ;) {
    const start = performance.now();
    const next = task.next();
    if (next.done) return next.value;
    left -= performance.now() - start;
    if (left <= 0) return undefined;
    yield;
  }
}

/** A task that gives up on `task` after it has paused `slices` times. Unlike a time limit, it ends the same way on every run. */
export function* briefly<Result>(task: Task<Result>, slices: number): Task<Result | undefined> {
  for (let slice = 0; slice < slices; slice++) {
    const next = task.next();
    if (next.done) return next.value;
    yield;
  }
  return undefined;
}
