import type { ConstraintOf } from '../../model/rules/index.ts';
import { atLeastClasses, atMostClasses } from '../rules/counting.ts';
import { way } from '../rules/options.ts';
import type { PatternKind, RuleHead } from './kind.ts';

export type AtMost = RuleHead & { type: 'at-most'; count: number };

export const atMost: PatternKind<ConstraintOf<'at-most'>, AtMost> = {
  compile: ({ type, count }, { id, level, steps }) => ({ id, level, steps, type, count }),
  canHold: ({ count }, loads) => loads.size <= count,
  classesNeeded: ({ count }) => ({ most: count }),
  enforce: ({ count }, scope, guard) => atMostClasses(scope, count, guard),
  waysToBreak: ({ count }, scope) => [way(scope, (guard) => atLeastClasses(scope, count + 1, guard))],
  countsEveryRound: true,
  holdsOnSubsets: () => true,
};
