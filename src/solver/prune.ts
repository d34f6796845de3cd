// A step's people can often be cut down before the search, to those who have a partner under each rule.
// Those left may be few enough for choice variables, and an empty step needs no search at all.
import { sizeOf, type Bitset } from './bitset.ts';
import { kindOf, tellsPeopleApart } from './kinds/index.ts';
import type { Rule, Staff } from './problem.ts';

/** Rules in a circle could shed one person a round. The search is exact without the rest. */
const MOST_ROUNDS = 4;

/** Undefined if some step is left with nobody. */
export function pruned(
  staff: Staff,
  rules: readonly Rule[],
  people: readonly Bitset[],
): readonly Bitset[] | undefined {
  const pruning = rules.filter(tellsPeopleApart).filter((rule) => 'prune' in kindOf(rule));
  if (pruning.length === 0) return people;
  const left = [...people];
  const stale = new Set(pruning);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const rule of pruning) {
      if (!stale.has(rule)) continue;
      const before = rule.steps.map((step) => left[step]);
      const after = kindOf(rule).prune!(rule, before, staff);
      for (const [i, step] of rule.steps.entries()) {
        const size = sizeOf(after[i]);
        if (size === 0) return undefined;
        if (size === sizeOf(before[i])) continue;
        left[step] = after[i];
        for (const other of pruning) if (other.steps.includes(step)) stale.add(other);
      }
      stale.delete(rule);
    }
  }
  return left;
}
