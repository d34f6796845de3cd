import type { ConstraintOf } from '../../model/rules/index.ts';
import { rulePair, separate } from '../rules/counting.ts';
import type { PatternKind, RuleHead } from './kind.ts';

export type Different = RuleHead & { type: 'different' };

export const different: PatternKind<ConstraintOf<'different'>, Different> = {
  compile: ({ type }, { id, level, steps }) => ({ id, level, steps, type }),
  canHold: ({ steps }, loads, open) => loads.size + open === steps.length,
  classesNeeded: ({ steps }) => ({ least: steps.length }),
  enforce: (_, scope, guard) => separate(scope, guard),
  waysToBreak: ({ steps }, scope) =>
    steps.flatMap((a, i) => steps.slice(i + 1).map((b) => rulePair(scope, a, b))),
  holdsOnSubsets: () => true,
};
