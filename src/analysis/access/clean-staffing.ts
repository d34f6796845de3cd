// A clean-up exists exactly if some staffing asks nobody for more than they could keep without a breach.
// The search takes any staffing, finds someone of whom it asks too much, and splits on the ways to avoid that.
import { isSeparation } from '../../model/access/conflicts.ts';
import { holdersOf, stepsHeldBy } from '../../model/access/holders.ts';
import { barPeople } from '../../model/edits/steps.ts';
import { groupBy } from '../../model/group-by.ts';
import { IdMaker } from '../../model/ids.ts';
import { byId } from '../../model/queries/lookup.ts';
import {
  hasDecisions,
  isEnabled,
  type Constraint,
  type Staffing,
  type Workflow,
} from '../../model/workflow.ts';
import { decide } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import type { InBreach } from './entitlements.ts';

/** Someone cannot keep all these steps, though they could keep any fewer. */
export interface Overreach {
  user: string;
  steps: string[];
}

/** The steps that each person takes on any route. */
export function workOf(workflow: Workflow, { plan, exceptions = [] }: Staffing): Map<string, string[]> {
  const acts = [...[...plan].map(([step, user]) => ({ step, user })), ...exceptions];
  return new Map(
    [...groupBy(acts, ({ user }) => user)].map(([user, own]) => {
      // A step that no route runs may be down to someone who does not hold it.
      const held = stepsHeldBy(workflow, byId(workflow.users).get(user)!);
      return [user, [...new Set(own.map(({ step }) => step))].filter((step) => held.has(step))];
    }),
  );
}

/** Those over the fewest steps first, since they split least. */
export function overreachesOf(workflow: Workflow, staffing: Staffing, people: InBreach): Overreach[] {
  const found = [...workOf(workflow, staffing)].flatMap(([user, work]) => {
    const entitlements = people.get(user);
    if (!entitlements || entitlements.canKeep(work)) return [];
    let steps = work;
    for (const step of work) {
      const fewer = steps.filter((other) => other !== step);
      if (!entitlements.canKeep(fewer)) steps = fewer;
    }
    return { user, steps };
  });
  return found.sort((a, b) => a.steps.length - b.steps.length);
}

export function* cleanStaffing(
  workflow: Workflow,
  people: InBreach,
  near: Staffing,
): Task<Staffing | undefined> {
  const open = [{ narrowed: workflow, previous: near }];
  while (open.length > 0) {
    yield;
    const { narrowed, previous } = open.pop()!;
    const decided = yield* decide(narrowed, { previous });
    if (decided.verdict === 'unsatisfiable') continue;
    const [overreach] = overreachesOf(narrowed, decided, people);
    if (!overreach) return decided;
    for (const way of waysToAvoid(narrowed, overreach, people).reverse())
      open.push({ narrowed: way, previous: decided });
  }
  return undefined;
}

/**
 * Narrower workflows that between them keep every clean staffing. Where it can, a split speaks of
 * everyone at once: a thousand people with the same two roles must not be tried one by one.
 */
function waysToAvoid(workflow: Workflow, { user, steps }: Overreach, people: InBreach): Workflow[] {
  const holders = steps
    .map((step) => new Set(holdersOf(workflow, step).map(({ id }) => id)))
    .reduce((common, others) => new Set([...common].filter((id) => others.has(id))));
  const unable = [...holders].filter((id) => people.get(id)?.canKeep(steps) === false);
  const isAnyoneAble = unable.length < holders.size;
  if (steps.length === 1) return [barPeople(workflow, steps[0], unable, true)];

  const id = new IdMaker(workflow.constraints).like(JSON.stringify(steps.toSorted()));
  const adding = (rule: Constraint) => ({ ...workflow, constraints: [...workflow.constraints, rule] });
  const apart = adding(
    steps.length === 2 ? { id, type: 'different', steps } : { id, type: 'at-least', count: 2, steps },
  );
  if (!hasDecisions(workflow)) {
    const together = barPeople(adding({ id, type: 'same', steps }), steps[0], unable, true);
    return isAnyoneAble ? [apart, together] : [apart];
  }
  // A rule speaks of one route at a time, and the person may take the steps on different ones.
  const isApart = workflow.constraints.some(
    (rule) => isEnabled(rule) && isSeparation(rule) && steps.every((step) => rule.steps.includes(step)),
  );
  if (steps.length === 2 && !isAnyoneAble && !isApart) return [apart];
  return steps.map((step) => barPeople(workflow, step, [user], true));
}
