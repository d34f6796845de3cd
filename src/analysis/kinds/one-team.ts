import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import type { AnalysisKind } from './kind.ts';

export const oneTeam: AnalysisKind<ConstraintOf<'one-team'>, RuleOf<'one-team'>> = {
  excerpt: (rule, steps) => ({ ...rule, steps }),
  loosenings: () => [],
  classesNeeded: () => 1,
};
