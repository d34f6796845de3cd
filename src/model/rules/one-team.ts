// One of the teams holds everyone who performs the steps.
import { defineKind } from './kind.ts';

const traits = {
  since: 1,
  leastSteps: 1,
  mostSteps: Infinity,
  ordered: false,
  tellsPeopleApart: true,
  drawn: 'hub',
} as const;

export const oneTeam = defineKind(traits, ({ array, ids }) => ({ teams: array(ids) }), {
  sentence: ({ teams }, { steps, counted }) =>
    teams.length === 1
      ? `${steps} must be done within the listed team`
      : `${steps} must be done within one of ${counted(teams.length, 'listed team')}`,
  chip: () => 'one team',
  fields: ({ teams = [[]] }) => ({ teams }),
  people: {
    named: ({ teams }) => teams.map((team, t) => ({ ids: team, placeOf: (i) => ['teams', t, i] })),
    without: (rule, gone) => ({
      ...rule,
      teams: rule.teams.map((team) => team.filter((id) => !gone.has(id))),
    }),
  },
});
