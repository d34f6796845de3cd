// People with the same unit and grants, whom no rule tells apart, can swap places in any plan. Choice
// variables would have the search refute every permutation of them. So they are made to start work in order.
import { has } from '../bitset.ts';
import type { PatternSpace } from '../patterns/pattern-space.ts';
import { likenessUnder } from '../kinds/index.ts';
import type { Rule } from '../problem.ts';

/** This discards valid plans, so it is not for a solver that will be asked about particular people. */
export function breakSymmetry(space: PatternSpace, rules: readonly Rule[]): void {
  const persons = space.levels.at(-1)!;
  const { neighbours, tier } = persons.blocks;
  const steps = persons.steps.toSorted((a, b) => neighbours[b].length - neighbours[a].length);
  const likenessOf = likenessUnder(space.staff, rules);

  const lastAlike = new Map<string, number>();
  for (const user of new Set(steps.flatMap((step) => persons.classesOf[step]))) {
    const grants = space.people.map((set) => +has(set, user)).join('');
    const key = `${tier.wider?.partition.classOf[user]} ${grants} ${likenessOf(user)}`;
    const before = lastAlike.get(key);
    lastAlike.set(key, user);
    if (before === undefined) continue;
    const hasStarted: number[] = [];
    for (const step of steps) {
      if (!has(space.people[step], user)) continue;
      const literals = persons.literalsOf[step]!;
      space.formula.addClause([literals[user] ^ 1, ...hasStarted]);
      hasStarted.push(literals[before]);
    }
  }
}
