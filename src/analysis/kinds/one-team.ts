import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import type { AnalysisKind } from './kind.ts';

export const oneTeam: AnalysisKind<ConstraintOf<'one-team'>, RuleOf<'one-team'>> = {
  excerpt: (rule, steps) => ({ ...rule, steps }),
  loosenings: () => [],
  isAsStrict: (rule, other, { hasItsSteps }) => {
    const teams = other.teams.map((team) => new Set(team));
    return (
      hasItsSteps && rule.teams.every((team) => teams.some((wider) => team.every((user) => wider.has(user))))
    );
  },
  classesNeeded: () => 1,
};
