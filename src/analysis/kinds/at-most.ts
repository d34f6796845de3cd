import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import { rising, type AnalysisKind } from './kind.ts';

export const atMost: AnalysisKind<ConstraintOf<'at-most'>, RuleOf<'at-most'>> = {
  excerpt: (rule, steps) => ({ ...rule, steps }),
  loosenings: (rule) => rising(rule.count + 1, rule.steps.length - 1).map((count) => ({ count })),
  isAsStrict: (rule, other, { hasItsSteps, isAsNarrow }) =>
    hasItsSteps && isAsNarrow && rule.count <= other.count,
  classesNeeded: () => 1,
};
