import { kindOf, type PatternRule } from '../kinds/index.ts';
import type { Partition } from '../problem.ts';

export const UNLABELLED = 0;

/** One level's part of a joint pattern. Steps with equal labels share a class; other steps do not. */
export interface Layer {
  partition: Partition;
  rules: PatternRule[];
  /** The steps, heaviest first. */
  order: number[];
  labels: number[];
}

/** False once no way of labelling the rule's remaining steps can satisfy it. Exact when none remain. */
export function isEligible(rule: PatternRule, labels: number[]): boolean {
  const loadOf = new Map<number, number>();
  let open = 0;
  for (const step of rule.steps) {
    if (labels[step] === UNLABELLED) open++;
    else loadOf.set(labels[step], (loadOf.get(labels[step]) ?? 0) + 1);
  }
  return kindOf(rule).canHold(rule, loadOf, open);
}
