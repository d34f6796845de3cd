// What the kinds of rule about the reporting line have in common.
import { membersOf, setOf } from '../bitset.ts';
import { SOUGHT, type PeopleKind, type RuleHead } from '../kinds/kind.ts';
import type { Scope } from '../rules/counting.ts';
import { way } from '../rules/options.ts';
import { Halving } from './halving.ts';
import {
  holdsOfOnePerson,
  keepLowers,
  keepUppers,
  opposite,
  pairUp,
  relates,
  type Relation,
} from './relation.ts';
import { combineTies } from './ties.ts';

/** The kind whose first and second steps go to the lower and upper person of a relation. */
export function relationKind<Rule extends RuleHead>(
  relationOf: (rule: Rule) => Relation,
): Omit<PeopleKind<unknown, Rule>, 'compile'> {
  return {
    holds: (rule, [lower, upper], staff) => relates(staff.line(), relationOf(rule), lower, upper),
    narrow(rule, [lower, upper], staff, users) {
      const relation = relationOf(rule);
      if (upper >= 0) keepLowers(staff.line(), relation, upper, users);
      else if (lower >= 0) keepUppers(staff.line(), relation, lower, users);
      else if (lower === SOUGHT && upper === SOUGHT && !holdsOfOnePerson(relation)) users.fill(0);
    },
    *cases(rule, [lowers, uppers], staff) {
      for (const upper of membersOf(uppers)) {
        const partners = lowers.slice();
        keepLowers(staff.line(), relationOf(rule), upper, partners);
        yield [partners, setOf(staff.userIds.length, [upper])];
      }
    },
    marks(_, staff) {
      const line = staff.line();
      // Only those who have one manager, and no reports of their own, are alike.
      return (user) => (line.hasReports(user) ? `${user}!` : line.managerOf[user]);
    },
    prune(rule, people, staff) {
      if (staff.hasAnyLine) return [...people];
      const line = staff.line();
      const { lowers, uppers } = pairUp(
        line,
        relationOf(rule),
        line.placesOf(people[0]),
        line.placesOf(people[1]),
      );
      return [line.usersAt(lowers), line.usersAt(uppers)];
    },
    enforce: (rule, scope, guard) => relate(scope, relationOf(rule), guard),
    waysToBreak: (rule, scope) => [way(scope, (guard) => relate(scope, opposite(relationOf(rule)), guard))],
    holdsOnSubsets: () => true,
  };
}

function relate({ space, choices, steps, claims }: Scope, relation: Relation, guard: number): void {
  const [lower, upper] = steps;
  const tie = { guard, lower, upper, relation };
  if (!holdsOfOnePerson(relation))
    space.formula.addClause([guard ^ 1, choices.blocks.link(lower, upper) ^ 1]);
  claims.ties.push(tie);
  if (space.staff.hasAnyLine) combineTies(space, claims.ties, claims.ties.length - 1);
  else space.realisation.branchers.push(new Halving(space, tie));
}
