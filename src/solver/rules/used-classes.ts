// "At most 3 departments over 40 steps" is a choice of a few classes that cover the steps, and is best
// searched as one. Where the count is a larger share of the steps, naming classes only has the search
// refute the same pattern once for each choice of look-alike people.
import type { Scope } from './counting.ts';

/** The steps to a class, on average, from which a rule is treated as a cover. */
const COVERING_LOAD = 3;

export const isCover = ({ choices, steps }: Scope, most: number): boolean =>
  steps.length >= COVERING_LOAD * most && steps.every((step) => choices.literalsOf[step]);

/** A literal for each class, true if it takes any of the steps. A greedy cover of `most` classes is tried first. */
export function usedClasses({ formula, choices, steps }: Scope, most: number): Map<number, number> {
  const classes = new Map<number, { used: number; steps: number[] }>();
  for (const step of steps) {
    for (const c of choices.classesOf[step]) {
      if (!classes.has(c)) classes.set(c, { used: formula.newLiteral(), steps: [] });
      const entry = classes.get(c)!;
      entry.steps.push(step);
      formula.addClause([choices.literalsOf[step]![c] ^ 1, entry.used]);
    }
  }
  const literals = new Map(Array.from(classes, ([c, { used }]) => [c, used]));
  const { firstUser } = choices.blocks.tier.partition;
  const uncovered = new Set(steps);
  for (let rank = 0; rank < most && classes.size > 0; rank++) {
    const ranked = Array.from(classes, ([c, entry]) => ({
      c,
      ...entry,
      gain: entry.steps.filter((step) => uncovered.has(step)).length,
      size: firstUser[c + 1] - firstUser[c],
    }));
    const best = ranked.reduce((a, b) => ((b.gain - a.gain || b.size - a.size) > 0 ? b : a));
    formula.order.require(best.used, 1 - rank / (2 * most));
    formula.order.prefer(best.used);
    for (const step of best.steps) uncovered.delete(step);
    classes.delete(best.c);
  }
  return literals;
}
