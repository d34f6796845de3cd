import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import { comparisonExcerpt, type AnalysisKind } from './kind.ts';

export const different: AnalysisKind<ConstraintOf<'different'>, RuleOf<'different'>> = {
  excerpt: comparisonExcerpt,
  loosenings: () => [],
  isAsStrict: (_, __, { hasItsSteps, isAsWide }) => hasItsSteps && isAsWide,
  classesNeeded: (_, stepCount) => stepCount,
  need: (_rule, _step, noun) => ({ what: `a different ${noun}`, as: 'from' }),
};
