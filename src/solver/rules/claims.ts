import type { Tie } from '../reporting/ties.ts';

/** While `guard` holds, the steps use at least (a floor) or at most (a ceiling) `count` classes of a level. */
export interface Claim {
  guard: number;
  level: number;
  steps: readonly number[];
  count: number;
  /** For some floors: the most of the steps that one class may take. */
  room?: number;
  /** For some ceilings: by class, a literal that is true if the class takes any of the steps. */
  used?: ReadonlyMap<number, number>;
}

/** What the encoded rules say about counts and the reporting line, gathered to be weighed against each other. */
export interface Claims {
  floors: Claim[];
  ceilings: Claim[];
  ties: Tie[];
}
