/** The decisions are too entangled to reason about within the memory allowed. The answer is then "unknown". */
export class TooManyRoutes extends Error {
  override readonly name = 'TooManyRoutes';

  constructor() {
    super('the rules depend on too many combinations of decisions');
  }
}

/** The result of `work`, or undefined if it meets too many routes. */
export function unlessTooManyRoutes<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooManyRoutes) return undefined;
    throw error;
  }
}

/** The same for work that pauses. */
export function* untilTooManyRoutes<Result>(
  work: Generator<void, Result, void>,
): Generator<void, Result | undefined, void> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof TooManyRoutes) return undefined;
    throw error;
  }
}
