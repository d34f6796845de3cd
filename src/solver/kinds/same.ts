import type { ConstraintOf } from '../../model/rules/index.ts';
import { atLeastClasses, atMostClasses } from '../rules/counting.ts';
import { way } from '../rules/options.ts';
import type { PatternKind, RuleHead } from './kind.ts';

export type Same = RuleHead & { type: 'same' };

export const same: PatternKind<ConstraintOf<'same'>, Same> = {
  compile: ({ type }, { id, level, steps }) => ({ id, level, steps, type }),
  canHold: (_, loads) => loads.size <= 1,
  classesNeeded: () => ({ most: 1 }),
  enforce: (_, scope, guard) => atMostClasses(scope, 1, guard),
  waysToBreak: (_, scope) => [way(scope, (guard) => atLeastClasses(scope, 2, guard))],
  countsEveryRound: true,
  holdsOnSubsets: () => true,
};
