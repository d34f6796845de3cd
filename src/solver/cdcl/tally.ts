// Counts literals in unary, with a variable for "at least j of the first i". A cardinality constraint
// propagates as much, but can only learn about particular literals. With these, one clause says "three
// of the first eight", whichever three, and rules that count the same steps can be weighed against each other.
import type { Formula } from './formula.ts';
import { FALSE, TRUE } from './trail.ts';

/** A longer list would take more variables than they are worth, and gets a cardinality constraint. */
const MOST_TALLIED = 32;

/** While `guard` holds, from `least` to `most` of the literals do. Only while nothing is decided. */
export function addTally(
  formula: Formula,
  guard: number,
  literals: readonly number[],
  least: number,
  most: number,
): void {
  const { length } = literals;
  // Bumping what lies behind a count would draw the search away from the count itself.
  formula.analysis.bumpsReasons = false;
  if (length > MOST_TALLIED) {
    formula.addAtLeast(guard, literals, least);
    formula.addAtMost(guard, literals, most);
    return;
  }
  const made = new Map<number, number>();
  const atLeast = (count: number, among: number): number => {
    if (count <= 0) return TRUE;
    if (count > among) return FALSE;
    const last = literals[among - 1];
    if (among === 1) return last;
    const known = made.get(among * length + count);
    if (known !== undefined) return known;
    const already = atLeast(count, among - 1);
    const nearly = atLeast(count - 1, among - 1);
    const reached = formula.newLiteral();
    made.set(among * length + count, reached);
    formula.order.allow(reached);
    formula.addClause([already ^ 1, reached]);
    formula.addClause([nearly ^ 1, last ^ 1, reached]);
    formula.addClause([reached ^ 1, already, last]);
    formula.addClause([reached ^ 1, nearly]);
    return reached;
  };
  formula.addClause([guard ^ 1, atLeast(least, length)]);
  formula.addClause([guard ^ 1, atLeast(most + 1, length) ^ 1]);
}
