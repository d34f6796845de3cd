import { UsersRound } from 'lucide-react';
import type { ConstraintOf } from '../../model/rules/index.ts';
import type { RuleKindLook } from './kind.ts';

export const oneTeam: RuleKindLook<ConstraintOf<'one-team'>> = {
  icon: UsersRound,
  offer: () => ({ title: 'Within one team' }),
  verb: () => 'within one team',
  fields: () => [],
  teams: ({ teams }) => teams,
  warning: ({ teams }) =>
    teams.some((team) => team.length > 0)
      ? undefined
      : 'No plan can keep this until a team has people in it.',
};
