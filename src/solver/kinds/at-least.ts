import type { ConstraintOf } from '../../model/rules/index.ts';
import { atLeastClasses, atMostClasses, separate } from '../rules/counting.ts';
import { way } from '../rules/options.ts';
import type { PatternKind, RuleHead } from './kind.ts';

export type AtLeast = RuleHead & { type: 'at-least'; count: number };

export const atLeast: PatternKind<ConstraintOf<'at-least'>, AtLeast> = {
  compile: ({ type, count }, { id, level, steps }) => ({ id, level, steps, type, count }),
  canHold: ({ count }, loads, open) => loads.size + open >= count,
  classesNeeded: ({ count }) => ({ least: count }),
  enforce: ({ count, steps }, scope, guard) =>
    count === steps.length ? separate(scope, guard) : atLeastClasses(scope, count, guard),
  waysToBreak: ({ count }, scope) =>
    count > 1 ? [way(scope, (guard) => atMostClasses(scope, count - 1, guard))] : [],
  holdsOnSubsets: ({ count, steps }) => count === 1 || count >= steps.length,
  holdsOnSupersets: ({ count, steps }) => count <= steps.length,
  onFewerSteps: (rule, steps) => ({ ...rule, steps, count: Math.min(rule.count, steps.length) }),
};
