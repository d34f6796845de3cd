import type { ConstraintOf } from '../../model/rules/index.ts';
import { limitLoads, othersInBlock, separate } from '../rules/counting.ts';
import { way } from '../rules/options.ts';
import type { PatternKind, RuleHead } from './kind.ts';

/** `min` is at least 1, and `max` at most the number of steps. */
export type StepsEach = RuleHead & { type: 'steps-each'; min: number; max: number };

export const stepsEach: PatternKind<ConstraintOf<'steps-each'>, StepsEach> = {
  compile: ({ type, min = 1, max = Infinity }, { id, level, steps }) => ({
    id,
    level,
    steps,
    type,
    min: Math.max(min, 1),
    max: Math.min(max, steps.length),
  }),
  canHold({ min, max }, loads, open) {
    let missing = 0;
    for (const load of loads.values()) {
      if (load > max) return false;
      missing += Math.max(0, min - load);
    }
    return missing <= open;
  },
  enforce: (rule, scope, guard) =>
    rule.max === 1 && rule.min === 1 ? separate(scope, guard) : limitLoads(scope, rule, guard),
  waysToBreak: ({ steps, min, max }, scope) =>
    steps.flatMap((step) => [
      way(scope, (guard) => scope.formula.addAtLeast(guard, othersInBlock(scope, step), max)),
      way(scope, (guard) => scope.formula.addAtMost(guard, othersInBlock(scope, step), min - 2)),
    ]),
  holdsOnSubsets: ({ min, steps }) => min === 1 || min >= steps.length,
  onFewerSteps: (rule, steps) => ({
    ...rule,
    steps,
    min: Math.min(rule.min, steps.length),
    max: Math.min(rule.max, steps.length),
  }),
};
