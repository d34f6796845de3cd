// Counting arguments that clause learning would take exponentially long to find, such as
// "at least 9 and at most 8 people". Each gives a clause that the guards involved cannot all hold.
import { emptySet, membersOf, unite } from '../bitset.ts';
import { Cover, mightCover } from '../patterns/cover.ts';
import { Headcount } from '../patterns/headcount.ts';
import type { PatternSpace } from '../patterns/pattern-space.ts';
import type { Claim, Claims } from './claims.ts';
import { LARGE_GROUP } from './counting.ts';

/** Every floor is weighed against every ceiling, so only the largest floors take part. */
const MOST_FLOORS = 50;

/** Weighs the claims against each other, leaving out what an earlier call did with the first `seen` of them. */
export function addBounds(
  space: PatternSpace,
  { floors, ceilings }: Claims,
  seen: { floors: number; ceilings: number },
): void {
  const newCeilings = ceilings.slice(seen.ceilings);
  for (const ceiling of newCeilings) if (ceiling.steps.length > LARGE_GROUP) boundCover(space, ceiling);
  for (const [i, floor] of floors.entries())
    if (floor.room)
      for (const ceiling of i < seen.floors ? newCeilings : ceilings) weighRoom(space, floor, ceiling);
  const large = floors.filter(({ count }) => count >= LARGE_GROUP).sort((a, b) => b.count - a.count);
  for (const floor of large.slice(0, MOST_FLOORS)) {
    const unweighed = floors.indexOf(floor) < seen.floors ? newCeilings : ceilings;
    if (unweighed.length > 0) weighAgainst(space, floor, ceilings);
    for (const ceiling of unweighed)
      if (ceiling.used && ceiling.level < floor.level) addHeadcount(space, floor, ceiling);
  }
}

/** A few classes, each with room for a few of the floor's steps, cannot take many. */
function weighRoom({ formula }: PatternSpace, { guard, level, steps, room }: Claim, ceiling: Claim): void {
  if (ceiling.level < level || ceiling.steps.length <= ceiling.count * room!) return;
  if (ceiling.steps.filter((step) => steps.includes(step)).length > ceiling.count * room!)
    formula.addClause([...new Set([guard ^ 1, ceiling.guard ^ 1])]);
}

const sumOfLargest = (numbers: Iterable<number>, count: number) =>
  [...numbers]
    .sort((a, b) => b - a)
    .slice(0, count)
    .reduce((sum, number) => sum + number, 0);

function boundCover(space: PatternSpace, { guard, level, steps, count, used }: Claim): void {
  const { formula } = space;
  const { tier } = space.at(level).blocks;
  const classLists = steps.map((step) => membersOf(tier.domains[step]));
  if (!mightCover(classLists, tier.classCount, count)) return formula.addClause([guard ^ 1]);
  if (!used) return;
  const indexOf = new Map([...used.keys()].map((c, i) => [c, i]));
  const indexLists = classLists.map((classes) => classes.map((c) => indexOf.get(c)!));
  formula.addPropagator(new Cover(formula.trail, guard, [...used.values()], indexLists, count));
}

/** Covers the floor's steps greedily with ceilings; a step under none may have a class of its own. */
function weighAgainst(space: PatternSpace, floor: Claim, ceilings: readonly Claim[]): void {
  const uncovered = new Set(floor.steps);
  const guards = new Set([floor.guard]);
  for (let most = uncovered.size; most >= floor.count;) {
    let best = { saving: 0, ceiling: floor };
    for (const ceiling of ceilings) {
      const shared = ceiling.steps.filter((step) => uncovered.has(step));
      if (shared.length - ceiling.count <= best.saving) continue;
      const allowed =
        ceiling.level >= floor.level
          ? ceiling.count
          : sumOfLargest(headcounts(space, shared, floor.level, ceiling.level).values(), ceiling.count);
      if (shared.length - allowed > best.saving) best = { saving: shared.length - allowed, ceiling };
    }
    if (best.saving === 0) return;
    most -= best.saving;
    guards.add(best.ceiling.guard);
    for (const step of best.ceiling.steps) uncovered.delete(step);
  }
  space.formula.addClause(Array.from(guards, (guard) => guard ^ 1));
}

function addHeadcount(space: PatternSpace, floor: Claim, ceiling: Claim): void {
  const shared = floor.steps.filter((step) => ceiling.steps.includes(step));
  const needed = floor.count - (floor.steps.length - shared.length);
  if (needed <= ceiling.count) return;
  const heads = headcounts(space, shared, floor.level, ceiling.level);
  const units = Array.from(ceiling.used!, ([c, used]) => ({ used, heads: heads.get(c) ?? 0 }));
  const { formula } = space;
  formula.addPropagator(
    new Headcount(formula.trail, [floor.guard, ceiling.guard], units, ceiling.count, needed),
  );
}

/** For each unit of the wider level, how many classes of the narrower one could work on the steps. */
function headcounts(
  space: PatternSpace,
  steps: number[],
  narrower: number,
  wider: number,
): Map<number, number> {
  const { tier } = space.at(narrower).blocks;
  const able = steps.reduce((classes, step) => unite(classes, tier.domains[step]), emptySet(tier.classCount));
  const heads = new Map<number, number>();
  for (const c of membersOf(able)) {
    const unit = tier.ancestor(c, space.at(wider).blocks.tier);
    heads.set(unit, (heads.get(unit) ?? 0) + 1);
  }
  return heads;
}
