import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import { rising, type AnalysisKind } from './kind.ts';

export const atLeast: AnalysisKind<ConstraintOf<'at-least'>, RuleOf<'at-least'>> = {
  excerpt: (rule, steps) => ({ ...rule, steps, count: atLeast.classesNeeded(rule, steps.length) }),
  loosenings: (rule) =>
    rising(2, Math.min(rule.count - 1, rule.steps.length))
      .map((count) => ({ count }))
      .reverse(),
  isAsStrict: (rule, other, { hasSameSteps, isAsWide }) =>
    hasSameSteps && isAsWide && rule.count >= other.count,
  classesNeeded: ({ count, steps }, stepCount) => Math.max(1, count - (steps.length - stepCount)),
};
