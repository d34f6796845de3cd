import type { ConstraintOf } from '../../model/rules/index.ts';
import { add, emptySet, has, intersect, intersects, setOf, unite, type Bitset } from '../bitset.ts';
import type { Staff } from '../problem.ts';
import { option, someoneOutside, way } from '../rules/options.ts';
import type { PeopleKind, RuleHead } from './kind.ts';

export type OneTeam = RuleHead & { type: 'one-team'; teams: readonly (readonly number[])[] };

const teamSets = ({ teams }: OneTeam, { userIds }: Staff): Bitset[] =>
  teams.map((team) => setOf(userIds.length, team));

export const oneTeam: PeopleKind<ConstraintOf<'one-team'>, OneTeam> = {
  compile: ({ type, teams }, head, staff) => ({
    ...head,
    type,
    teams: teams.map((team) => team.map(staff.userIndex)),
  }),
  holds: ({ teams }, performers) => teams.some((team) => performers.every((user) => team.includes(user))),
  narrow({ teams }, performers, staff, users) {
    const mates = emptySet(staff.userIds.length);
    for (const team of teams) {
      if (performers.every((user) => user < 0 || team.includes(user)))
        for (const user of team) add(mates, user);
    }
    intersect(users, mates);
  },
  *cases({ teams }, people, staff) {
    for (const team of teams)
      yield people.map((users) => intersect(setOf(staff.userIds.length, team), users));
  },
  marks(rule, staff) {
    const teams = teamSets(rule, staff);
    return (user) => teams.map((team) => +has(team, user)).join('');
  },
  enforce(rule, scope, guard) {
    const { space, formula, steps } = scope;
    const able = teamSets(rule, space.staff).filter((team) =>
      steps.every((step) => intersects(team, space.people[step])),
    );
    formula.addClause([guard ^ 1, ...able.map((team) => option(scope, space.restrict(steps, team)))]);
    if (able.length < 2) return;
    const anyTeam = able.reduce(unite, emptySet(space.staff.userIds.length));
    formula.addClause([guard ^ 1, space.restrict(steps, anyTeam)]);
  },
  waysToBreak: (rule, scope) => [
    way(scope, (guard) => {
      for (const team of teamSets(rule, scope.space.staff))
        scope.formula.addClause([guard ^ 1, ...someoneOutside(scope, team)]);
    }),
  ],
  countsEveryRound: true,
  holdsOnSubsets: () => true,
};
