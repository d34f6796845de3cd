// The bound on a crew knows only grants and separations, so it would offer thousands of crews that
// all fail on the same two or three rules. Each failure is turned into a need: profiles of which
// every valid plan has someone. The bound then treats the need as one more job.
import { emptySet, has, setOf, unite, type Bitset } from '../bitset.ts';
import type { Component } from '../components.ts';
import { holds } from '../kinds/index.ts';
import { personLevel, type Assignment, type Rule, type Staff } from '../problem.ts';
import { briefly, type Task } from '../task.ts';
import { peopleIn, type Jobs, type Profile } from './profiles.ts';
import { seatCrew } from './seats.ts';

/** Slices of search for each small question. Giving up on one only makes the need weaker. */
const PATIENCE = 2;
const VACANT = -1;

/** Every valid plan has someone of these profiles, not counting as many of each as are in `tooFew`. */
export interface Need {
  profiles: readonly number[];
  profileSet: Bitset;
  tooFew: readonly number[];
}

const copiesOf = (profile: number, members: readonly number[]) =>
  members.reduce((copies, member) => (member === profile ? copies + 1 : copies), 0);

export const isMetBy = ({ profileSet, tooFew }: Need, members: readonly number[]): boolean =>
  members.some((member) => has(profileSet, member) && copiesOf(member, members) > copiesOf(member, tooFew));

/** A need that the members do not meet, given rules that they cannot keep. It omits those first in `ranking` if it can. */
export function* needBehind(
  staff: Staff,
  jobs: Jobs,
  profiles: readonly Profile[],
  members: readonly number[],
  rules: readonly Rule[],
  ranking: readonly number[],
): Task<Need> {
  const crew = members.map((member) => profiles[member]);
  const attempt = (part: Component, helpers: Bitset) =>
    briefly(seatCrew(staff, jobs, part, crew, helpers), PATIENCE);

  let useless = emptySet(staff.userIds.length);
  let blamed = rules;
  for (const rule of rules.toSorted((a, b) => b.steps.length - a.steps.length)) {
    if (blamed.length === 1 || !blamed.includes(rule)) continue;
    const others = partUnder(blamed.filter((other) => other !== rule));
    blamed = (yield* attempt(others, useless))?.blamed ?? blamed;
    yield;
  }

  // The more profiles are shown to be of no help, the more crews the need rules out.
  const part = partUnder(blamed);
  const helpful = new Set<number>();
  let untried = [...new Set([...members, ...ranking])].filter((index) =>
    part.steps.some((step) => has(profiles[index].jobSet, jobs.jobOf[step])),
  );
  // Most are of no help, so they are tried in batches that grow while that lasts.
  for (let size = 1; untried.length > 0;) {
    yield;
    const batch = untried.slice(0, members.includes(untried[0]) ? 1 : size);
    const helpers = unite(
      peopleIn(
        staff,
        batch.map((index) => profiles[index]),
      ),
      useless,
    );
    const { assignment, blamed } = (yield* attempt(part, helpers)) ?? {};
    if (blamed) {
      useless = helpers;
      untried = untried.slice(batch.length);
      size *= 2;
      continue;
    }
    const worksIn = (index: number) =>
      part.steps.some((step) => profiles[index].users.includes(assignment![step]));
    const [used, ...others] = assignment && batch.length > 1 ? batch.filter(worksIn) : batch;
    if (others.length > 0) {
      size = batch.length >> 1;
      continue;
    }
    const plan = members.includes(used)
      ? undefined
      : assignment?.map((user) => (profiles[used].users.includes(user) ? VACANT : user));
    const helps = (index: number) =>
      index === used || (plan && couldStandIn(staff, jobs, part, plan, profiles[index]));
    for (const index of untried) if (helps(index)) helpful.add(index);
    untried = untried.filter((index) => !helpful.has(index));
  }
  return { profiles: [...helpful], profileSet: setOf(profiles.length, helpful), tooFew: members };
}

/** Whether someone of the profile could take the vacant steps of a plan, which spares a search. */
function couldStandIn(
  staff: Staff,
  { jobOf }: Jobs,
  { steps, rules }: Component,
  plan: Assignment,
  { jobSet, users }: Profile,
): boolean {
  const vacant = steps.filter((step) => plan[step] === VACANT);
  if (!vacant.every((step) => has(jobSet, jobOf[step]))) return false;
  const unitLevels = rules.map(({ level }) => level).filter((level) => level < personLevel(staff));
  const units = staff.partitions[Math.max(0, ...unitLevels)].classOf;
  const trial = plan.slice();
  return users.some((user, i) => {
    if (i > 0 && units[user] === units[users[i - 1]]) return false;
    for (const step of vacant) trial[step] = user;
    return rules.every((rule) => holds(staff, rule, trial));
  });
}

const partUnder = (rules: readonly Rule[]): Component => ({
  steps: [...new Set(rules.flatMap(({ steps }) => steps))],
  rules,
});
