import { tuning } from '../../src/solver/tuning.ts';

/** Runs `work` with cliques, bounds, symmetry breaking and the like starting after so many conflicts. */
export function withBoundsAfter<Result>(conflicts: number, work: () => Result): Result {
  const usual = tuning.conflictsBeforeBounds;
  tuning.conflictsBeforeBounds = conflicts;
  try {
    return work();
  } finally {
    tuning.conflictsBeforeBounds = usual;
  }
}
