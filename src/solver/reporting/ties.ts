// What follows from ties between steps, whoever the people are: nobody is above themselves, two links
// in a row are two links, and a person has one manager. The search would prove each manager by manager.
import { FALSE, TRUE } from '../cdcl/trail.ts';
import type { PatternSpace } from '../patterns/pattern-space.ts';
import type { Relation } from './relation.ts';

/** While `guard` holds, the people of the steps `lower` and `upper` stand in the relation. */
export interface Tie {
  guard: number;
  lower: number;
  upper: number;
  relation: Relation;
}

/** Ties in a row. While `conditions` hold, the first step is from `least` to `most` links below the last. */
interface Chain {
  ties: Tie[];
  conditions: number[];
  least: number;
  most: number;
}

/** The shortest are taken first. The search is exact without the rest. */
const MOST_CHAINS = 2000;

/** Leaves out what an earlier call drew from the first `seen` ties alone. Only while nothing is decided. */
export function combineTies(space: PatternSpace, ties: readonly Tie[], seen: number): void {
  const { blocks } = space.levels.at(-1)!;
  const linked = (a: number, b: number) => (a === b ? TRUE : blocks.link(a, b));
  // FALSE where no rule has asked whether they share a person, unless these clauses are all there is to go by.
  const same = space.staff.hasAnyLine
    ? linked
    : (a: number, b: number) => blocks.pairs[a * blocks.stepCount + b];
  const fresh = new Set(ties.slice(seen));
  const forbid = (used: Tie[], literals: number[]) => {
    const all = new Set(literals.filter((literal) => literal !== TRUE));
    if (all.has(FALSE) || !used.some((tie) => fresh.has(tie))) return;
    if (!literals.some((literal) => all.has(literal ^ 1)))
      space.formula.addClause(Array.from(all, (literal) => literal ^ 1));
  };

  const upward = ties.filter(({ relation }) => relation.isBelow);
  const chains = upward.map((tie): Chain => ({ ties: [tie], conditions: [tie.guard], ...tie.relation }));
  for (const { ties: used, conditions, least, most } of chains) {
    const [{ lower }, { upper }] = [used[0], used.at(-1)!];
    if (least > 0) forbid(used, [...conditions, linked(lower, upper)]);
    for (const other of ties) {
      const { guard, relation } = other;
      const fromSameLower = [...conditions, guard, same(lower, other.lower)];
      if (fromSameLower.includes(FALSE) || used.includes(other)) continue;
      const clashes = relation.isBelow
        ? least > relation.most
        : least >= relation.least && most <= relation.most;
      if (clashes) forbid([...used, other], [...fromSameLower, same(upper, other.upper)]);
      const isAsFarUp =
        relation.isBelow && least === most && relation.least === most && relation.most === most;
      if (isAsFarUp) forbid([...used, other], [...fromSameLower, linked(upper, other.upper) ^ 1]);
    }
    for (const next of upward) {
      if (chains.length >= MOST_CHAINS) break;
      if (same(upper, next.lower) === FALSE || used.includes(next)) continue;
      chains.push({
        ties: [...used, next],
        conditions: [...conditions, same(upper, next.lower), next.guard],
        least: least + next.relation.least,
        most: most + next.relation.most,
      });
    }
  }
}
