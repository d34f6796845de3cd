// What the analyses must know of a kind of rule. `index.ts` has the table of them.
import type { Rule } from '../../solver/problem.ts';

/** A change to one of a rule's numbers. */
export type Loosening = { count: number } | { min: number } | { max: number } | { depth: number | undefined };

/** How a rule's steps and level stand to another's. A person is the narrowest level. */
export interface Standing {
  hasItsSteps: boolean;
  hasSameSteps: boolean;
  isAsWide: boolean;
  isAsNarrow: boolean;
}

/** `Source` is the rule as the workflow has it, and `Own` as the solver does. */
export interface AnalysisKind<Source, Own> {
  /** What it still demands of some of its `steps`, however the others are staffed. */
  excerpt(rule: Own, steps: number[]): Rule | undefined;
  /** Its weaker forms that still demand something, nearest first. */
  loosenings(rule: Source): Loosening[];
  /** True only if it forbids all that `other` does, whoever is hired and on every route. */
  isAsStrict(rule: Source, other: Source, standing: Standing): boolean;
  /** How many classes it demands, at the least, of so many of its steps. */
  classesNeeded(rule: Own, stepCount: number): number;
  /** For a kind that binds any two of its steps: what `step` needs of the other, as in "a different person" "from". */
  need?(rule: Own, step: number, noun: string): { what: string; as: string };
}

/** One step alone still needs someone with a unit at the rule's level. */
export const comparisonExcerpt = (rule: Rule, steps: number[]): Rule =>
  steps.length > 1
    ? { ...rule, steps }
    : { id: rule.id, level: rule.level, steps, type: 'at-most', count: 1 };

/** The whole numbers from one up to and including the other. */
export const rising = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);
