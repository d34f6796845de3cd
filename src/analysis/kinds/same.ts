import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import { comparisonExcerpt, type AnalysisKind } from './kind.ts';

export const same: AnalysisKind<ConstraintOf<'same'>, RuleOf<'same'>> = {
  excerpt: comparisonExcerpt,
  loosenings: () => [],
  isAsStrict: (_, __, { hasItsSteps, isAsNarrow }) => hasItsSteps && isAsNarrow,
  classesNeeded: () => 1,
  need: (_rule, _step, noun) => ({ what: `the same ${noun}`, as: 'as' }),
};
