// Where people are plentiful and limits on their number are tight, a walk finds which steps to join far
// sooner than the learning search, if there is a plan at all. It takes little heed of units and proves
// nothing, so what it finds is a proposal: further rules, under which the search has little left to do.
import { groupBy } from '../../model/group-by.ts';
import { sizeOf, type Bitset } from '../bitset.ts';
import type { Component } from '../components.ts';
import { kindOf } from '../kinds/index.ts';
import { competingSteps, personLevel, type Assignment, type Rule, type Staff } from '../problem.ts';
import { Grouping, type Limit } from './grouping.ts';
import { Walk } from './walk.ts';

const MOST_PROPOSALS = 20;
/** Moves weighed in the first turn, which is about half a millisecond. It is halved after three times FADE turns. */
const EFFORT = 6000;
const FADE = 20;
/** About one walk in a hundred falls into a hollow that its weights never get it out of. */
const TURNS_TO_SHAKE = 10;
/** Steps times limits, for which the walk keeps a table. */
const LARGEST = 4_000_000;

/** Yields the rules that would join each proposal's groups, and nothing when it only pauses. Ends at once where a walk has no hope. */
export function* proposals(
  staff: Staff,
  component: Component,
  people: readonly Bitset[],
  hint?: Assignment,
): Generator<Rule[] | undefined, void, void> {
  const { steps } = component;
  const limits = limitsOf(staff, component);
  const competing = competingSteps(staff, steps.length);
  const plentiful = steps.filter((step) => sizeOf(people[step]) > competing);
  const hasChoice = limits?.some(({ steps, most }) => most > 1 && most < steps.length);
  if (!limits || !hasChoice || 2 * plentiful.length < steps.length || steps.length * limits.length > LARGEST)
    return;

  const grouping = new Grouping(
    steps.map((step) => people[step]),
    limits,
  );
  steps.forEach((step, local) => {
    const first = hint && hint[step] >= 0 ? steps.findIndex((other) => hint[other] === hint[step]) : local;
    if (first < local && grouping.canJoin(local, first)) grouping.move(local, first);
  });
  const walk = new Walk(grouping);
  for (let turn = 0, made = 0; made < MOST_PROPOSALS; turn++) {
    if (turn > 0 && turn % TURNS_TO_SHAKE === 0) walk.shake();
    // The longer it finds nothing, the likelier it is that there is nothing to find.
    if (!walk.run(EFFORT / Math.sqrt(1 + turn / FADE))) {
      yield;
      continue;
    }
    const groups = groupBy(steps, (step) => grouping.groupOf[steps.indexOf(step)]);
    yield [...groups.values()]
      .filter((group) => group.length > 1)
      .map((group) => ({ id: '', type: 'same', level: personLevel(staff), steps: group }));
    made++;
    walk.shake();
  }
}

/** Undefined if some rule is beyond the walk. */
function limitsOf(staff: Staff, { steps, rules }: Component): Limit[] | undefined {
  const localOf = new Map(steps.map((step, local) => [step, local]));
  const limits: Limit[] = [];
  for (const rule of rules) {
    const needed = kindOf(rule).classesNeeded?.(rule);
    if (!needed) return undefined;
    const { least = 0, most = rule.steps.length } = needed;
    // Different units mean different people, but one unit may hold several.
    if (rule.level !== personLevel(staff) && most < rule.steps.length) return undefined;
    limits.push({ steps: rule.steps.map((step) => localOf.get(step)!), least, most });
  }
  return limits;
}
