import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import { comparisonExcerpt, type AnalysisKind } from './kind.ts';

export const same: AnalysisKind<ConstraintOf<'same'>, RuleOf<'same'>> = {
  excerpt: comparisonExcerpt,
  loosenings: () => [],
  classesNeeded: () => 1,
  need: (_rule, _step, noun) => ({ what: `the same ${noun}`, as: 'as' }),
};
