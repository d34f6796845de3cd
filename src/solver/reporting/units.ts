// "The manager approves, from another department": few people may have such a manager, or none. One
// sweep finds who has a partner inside their unit and who outside it, where the search would try each.
import { groupBy } from '../../model/group-by.ts';
import type { PatternSpace } from '../patterns/pattern-space.ts';
import type { Places } from './line.ts';
import { countPartners } from './relation.ts';
import type { Tie } from './ties.ts';

/** Has each answer to "do the two steps share a unit?" confine them. Only while nothing is decided. */
export function confineByUnits(space: PatternSpace, { guard, lower, upper, relation }: Tie): void {
  if (space.staff.hasAnyLine) return;
  const line = space.staff.line();
  const steps = [lower, upper];
  const ends = steps.map((step) => line.placesOf(space.people[step]));
  const anywhere = countPartners(line, relation, ends[0], ends[1]);
  for (const { blocks } of space.levels.slice(0, -1)) {
    const { classOf } = blocks.tier.partition;
    const [lowersIn, uppersIn] = ends.map((places) =>
      groupBy(places.keys(), (i) => classOf[line.userAt[places[i]]]),
    );
    const inside = ends.map(({ length }) => new Int32Array(length));
    for (const [unit, lowers] of lowersIn) {
      const members = [lowers, uppersIn.get(unit) ?? []];
      const [low, high] = members.map((list, end): Places => Int32Array.from(list, (i) => ends[end][i]));
      countPartners(line, relation, low, high).forEach((counts, end) =>
        members[end].forEach((i, k) => (inside[end][i] = counts[k])),
      );
    }
    const shared = blocks.link(lower, upper);
    steps.forEach((step, end) => {
      const confine = (condition: number, stays: (i: number) => boolean) => {
        const kept = ends[end].filter((_, i) => stays(i));
        space.formula.addClause([guard ^ 1, condition ^ 1, space.restrict([step], line.usersAt(kept))]);
      };
      confine(shared, (i) => inside[end][i] > 0);
      confine(shared ^ 1, (i) => anywhere[end][i] > inside[end][i]);
    });
  }
}
