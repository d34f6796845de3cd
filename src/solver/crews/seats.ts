// Puts a crew, given as one profile for each member, to the engine. Each member is a seat: an extra
// step that only people of that profile may take. Every real step must share its person with a seat,
// and the engine picks the people, so rules that tell people apart need no special care.
import { has, intersect, intersects, isEmpty, unite, type Bitset } from '../bitset.ts';
import { ComponentSolver } from '../component-solver.ts';
import type { Component } from '../components.ts';
import { personLevel, type Assignment, type Rule, type Staff } from '../problem.ts';
import type { Task } from '../task.ts';
import { peopleIn, type Jobs, type Profile } from './profiles.ts';

/** A plan for the part's steps, or else rules that cannot hold together. */
export type Seated =
  { assignment: Assignment; blamed?: undefined } | { assignment?: undefined; blamed: Rule[] };

/** The `helpers` may take steps too, however many of them it needs. */
export function* seatCrew(
  staff: Staff,
  { jobOf, people: eligible }: Jobs,
  { steps, rules }: Component,
  crew: readonly Profile[],
  helpers: Bitset,
): Task<Seated> {
  const members = crew.filter(({ jobSet }) => steps.some((step) => has(jobSet, jobOf[step])));
  const seats = members.map((_, i) => jobOf.length + i);
  const people: Bitset[] = [];
  members.forEach((member, i) => (people[seats[i]] = peopleIn(staff, [member])));
  const everyone = unite(peopleIn(staff, members), helpers);
  for (const step of steps) people[step] = intersect(everyone.slice(), eligible[jobOf[step]]);
  if (steps.some((step) => isEmpty(people[step]))) return { blamed: [] };

  const solver = new ComponentSolver(staff, { steps: [...steps, ...seats], rules }, people);
  const { space } = solver;
  const { formula } = space;
  const guards = rules.map(() => formula.newLiteral());
  solver.encode(guards);
  const { blocks } = space.at(personLevel(staff));
  steps.forEach((step, local) => {
    const ways = members.flatMap(({ jobSet }, i) =>
      has(jobSet, jobOf[step]) ? blocks.link(local, steps.length + i) : [],
    );
    if (intersects(helpers, people[step])) ways.push(space.restrict([local], helpers));
    for (const way of ways) formula.order.require(way, 1 / ways.length);
    formula.addClause(ways);
  });

  const assignment = new Int32Array(jobOf.length + seats.length);
  if (yield* solver.solve(assignment, guards)) return { assignment: assignment.slice(0, jobOf.length) };
  const failed = new Set(space.search.failed);
  return { blamed: rules.filter((_, i) => failed.has(guards[i])) };
}
