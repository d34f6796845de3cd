// What a log suggests for a design: a first workflow, and the separations that nobody ever crossed.
import { IdMaker } from '../../model/ids.ts';
import { MISSING } from '../../model/logs/event-log.ts';
import { assertCount } from '../../model/schema/limits.ts';
import { emptyWorkflow, levelOf, type Workflow } from '../../model/workflow.ts';
import type { MatchedLog } from './matched-log.ts';
import type { Performer } from './matching.ts';

/** Steps, people and who did what. It has no rules or decisions: a log cannot tell habit from policy. */
export function workflowFrom(matched: MatchedLog): Workflow {
  const { log, people } = matched;
  const grants = log.people.map(() => new Set<string>());
  log.events.person.forEach((person, event) => {
    if (person !== MISSING && !people[person].isSystem)
      grants[person].add(log.activities[log.events.activity[event]]);
  });
  const names = new Set(grants.flatMap((own) => [...own]).filter(Boolean));
  assertCount('steps', names.size, 'activities');
  const { order, flows } = usualOrder(matched, names);
  const maker = new IdMaker(order.map((id) => ({ id })));
  // An id must not be another activity's name, or that activity would match the wrong step.
  const idOf = new Map(
    order.map((name) => [name, /^[\w-]+$/.test(name) ? name : maker.fromName(name, 'step')]),
  );
  const users = log.people
    .map((id, i) => ({
      id,
      steps: order.filter((name) => grants[i].has(name)).map((name) => idOf.get(name)!),
    }))
    .filter(({ steps }) => steps.length > 0);
  assertCount('users', users.length, 'people');
  return {
    ...emptyWorkflow(),
    steps: order.map((name) => ({ id: idOf.get(name)!, name })),
    flows: flows.map(([from, to]) => ({ from: idOf.get(from)!, to: idOf.get(to)! })),
    users,
  };
}

const MOST_SAMPLED_CASES = 5000;

/** Activities by how early they usually come, each after the earlier one that it most often follows. */
function usualOrder(matched: MatchedLog, names: ReadonlySet<string>) {
  const seen = new Map(
    [...names].map((name) => [name, { places: 0, cases: 0, after: new Map<string, number>() }]),
  );
  const count = matched.log.cases.length;
  for (let index = 0; index < count; index += Math.ceil(count / MOST_SAMPLED_CASES)) {
    const firsts = [...new Set(matched.eventsOf(index).map(({ activity }) => activity))].filter((name) =>
      names.has(name),
    );
    firsts.forEach((name, place) => {
      const own = seen.get(name)!;
      own.places += place;
      own.cases++;
      own.after.set(firsts[place - 1], (own.after.get(firsts[place - 1]) ?? 0) + 1);
    });
  }
  const placeOf = (name: string) =>
    seen.get(name)!.cases ? seen.get(name)!.places / seen.get(name)!.cases : names.size;
  const order = [...names].sort((a, b) => placeOf(a) - placeOf(b));
  const flows = order.flatMap((name, i) => {
    const { after } = seen.get(name)!;
    const earlier = order.slice(0, i).filter((other) => after.has(other));
    return earlier
      .sort((a, b) => after.get(b)! - after.get(a)!)
      .slice(0, 1)
      .map((from) => [from, name]);
  });
  return { order, flows };
}

export interface Separation {
  steps: [string, string];
  /** The cases in which people did both steps. */
  cases: number;
  /** Someone did both, though never in one case, so it is not only their rights that keep the steps apart. */
  isShared: boolean;
}

/** In a large log, a pair that met in only a few cases was kept apart by chance. */
const leastCases = (all: number) => Math.max(2, Math.min(20, all / 100));
const MOST_SUGGESTED = 50;

/** Pairs of steps that one person never did in one case, and that no rule separates yet. The most telling first. */
export function separationsThatHeld(matched: MatchedLog): Separation[] {
  const { steps, constraints } = matched.workflow;
  const size = steps.length;
  const numbers = new Map(steps.map(({ id }, i) => [id, i]));
  const together = new Int32Array(size * size);
  const isRuledOut = new Uint8Array(size * size);
  const doneBy = steps.map(() => new Set<Performer>());
  const ruleOut = (group: number[]) =>
    group.forEach((a) => group.forEach((b) => (isRuledOut[a * size + b] = 1)));
  for (const rule of constraints) {
    if (rule.type === 'different' && levelOf(rule) === undefined)
      ruleOut(rule.steps.map((id) => numbers.get(id)!));
  }
  for (let index = 0; index < matched.log.cases.length; index++) {
    const byPerson = new Map<Performer, number[]>();
    const done: number[] = [];
    for (const [id, people] of matched.caseAt(index).performers) {
      const step = numbers.get(id)!;
      if (people.length > 0) done.push(step);
      for (const person of people) {
        doneBy[step].add(person);
        (byPerson.get(person) ?? byPerson.set(person, []).get(person)!).push(step);
      }
    }
    for (const a of done) for (const b of done) together[a * size + b]++;
    byPerson.forEach(ruleOut);
  }
  const held = steps.flatMap((first, a) =>
    steps.flatMap((second, b): Separation[] => {
      const cases = together[a * size + b];
      if (b <= a || cases < leastCases(matched.log.cases.length) || isRuledOut[a * size + b]) return [];
      const isShared = [...doneBy[a]].some((person) => doneBy[b].has(person));
      return [{ steps: [first.id, second.id], cases, isShared }];
    }),
  );
  return held
    .sort((a, b) => Number(b.isShared) - Number(a.isShared) || b.cases - a.cases)
    .slice(0, MOST_SUGGESTED);
}
