// The bound on a crew knows nothing of units, teams or reporting lines, so it would offer thousands
// of crews that all fail on the same two or three rules. Each such failure is turned into a need:
// profiles of which every valid plan has at least one. The bound then treats it as one more job.
import { has, intersect, isEmpty, unite, type Bitset } from '../bitset.ts';
import { solveComponent } from '../component-solver.ts';
import { componentsOf, type Component } from '../components.ts';
import type { Problem, Rule } from '../problem.ts';
import { Session } from '../session.ts';
import { briefly, type Task } from '../task.ts';
import { peopleIn, type Jobs, type Profile } from './profiles.ts';

/** Slices of search for the whole crew, and for each small question. Giving up only makes a need weaker. */
const PATIENCE = 20;
const LITTLE_PATIENCE = 2;

/** The indices of a need that the crew does not meet; undefined if everyone of its profiles together would do. */
export function* unmetNeed(
  problem: Problem,
  jobs: Jobs,
  profiles: readonly Profile[],
  crew: readonly Profile[],
): Task<number[] | undefined> {
  const among = (people: Bitset, steps: Iterable<number>) => {
    const authorised = [...problem.authorised];
    for (const step of steps) authorised[step] = intersect(people.slice(), jobs.people[jobs.jobOf[step]]);
    return authorised;
  };
  function* suffice(people: Bitset, part: Component): Task<boolean> {
    const authorised = among(people, part.steps);
    if (part.steps.some((step) => isEmpty(authorised[step]))) return false;
    const search = solveComponent(problem, part, authorised, new Int32Array(authorised.length));
    return (yield* briefly(search, LITTLE_PATIENCE)) ?? true;
  }

  let tooFew = peopleIn(problem, crew);
  let blamed = yield* failingRules({ ...problem, authorised: among(tooFew, problem.stepIds.keys()) });
  if (!blamed) return undefined;
  for (const rule of blamed.toSorted((a, b) => b.steps.length - a.steps.length)) {
    const others: Rule[] = blamed.filter((other) => other !== rule);
    if (!(yield* suffice(tooFew, partUnder(others)))) blamed = others;
    yield;
  }

  // The more profiles still fail, the fewer are left in the need, and the more crews it rules out.
  const part = partUnder(blamed);
  const need: number[] = [];
  for (const [index, profile] of profiles.entries()) {
    if (crew.includes(profile) || !part.steps.some((step) => has(profile.jobSet, jobs.jobOf[step]))) continue;
    const more = unite(peopleIn(problem, [profile]), tooFew);
    if (yield* suffice(more, part)) need.push(index);
    else tooFew = more;
    if (index % 8 === 0) yield;
  }
  return need;
}

function* failingRules(problem: Problem): Task<Rule[] | undefined> {
  for (const component of componentsOf(problem)) {
    if (component.rules.length === 0) continue;
    const answer = yield* briefly(new Session(problem, component).ask(), PATIENCE);
    if (answer?.core) return answer.core.rules;
  }
  return undefined;
}

const partUnder = (rules: readonly Rule[]): Component => ({
  steps: [...new Set(rules.flatMap(({ steps }) => steps))],
  rules,
});
