// To count heads, only what a person may do matters, so thousands of people come down to a few
// hundred profiles. Steps that must share a person count as one job.
import { add, emptySet, intersect, nextMember, setOf, type Bitset } from '../bitset.ts';
import { componentsOf } from '../components.ts';
import { eligibleUsers } from '../eligible.ts';
import { personLevel, type Problem, type Rule, type Staff } from '../problem.ts';
import { pruned } from '../prune.ts';
import type { Task } from '../task.ts';

/** The people who are eligible for exactly these jobs. */
export interface Profile {
  jobs: readonly number[];
  jobSet: Bitset;
  users: number[];
}

export interface Jobs {
  /** By step. */
  jobOf: Int32Array;
  /** By job: who may do all its steps, and the jobs that a rule keeps from the same person. */
  people: Bitset[];
  apart: Bitset[];
}

/** Whether a rule keeps every two of its steps from one person. */
export const separates = (rule: Rule): boolean =>
  rule.type === 'different' || rule.type === 'reports-to' || rule.type === 'not-reports-to';

export function jobsOf(problem: Problem): Jobs {
  const { stepIds, rules } = problem;
  const granted = eligibleUsers(problem);
  const eligible = pruned(problem, rules, granted) ?? granted;
  const bindings = rules.filter(
    (rule) =>
      rule.level === personLevel(problem) &&
      (rule.type === 'same' || (rule.type === 'at-most' && rule.count === 1)),
  );
  const groups = componentsOf({ stepIds, rules: bindings }).map(({ steps }) => steps);
  const jobOf = new Int32Array(stepIds.length);
  groups.forEach((steps, job) => steps.forEach((step) => (jobOf[step] = job)));
  const apart = groups.map(() => emptySet(groups.length));
  for (const { steps } of rules.filter(separates)) {
    for (const a of steps) for (const b of steps) if (jobOf[a] !== jobOf[b]) add(apart[jobOf[a]], jobOf[b]);
  }
  const people = groups.map((steps) =>
    steps.reduce((users, step) => intersect(users, eligible[step]), eligible[steps[0]].slice()),
  );
  return { jobOf, people, apart };
}

/** Broadest first. Gives undefined rather than profiles that list more than `mostJobs` jobs between them. */
export function* profilesOf(
  { people }: Jobs,
  userCount: number,
  mostJobs: number,
): Task<Profile[] | undefined> {
  // Each job in turn splits the groups so far, so a group's jobs are those on its way up to group 0.
  const groupOf = new Int32Array(userCount);
  const parents = [0];
  const lastJobs = [-1];
  for (let job = 0; job < people.length; job++) {
    const splits = new Map<number, number>();
    for (let user = nextMember(people[job], 0); user >= 0; user = nextMember(people[job], user + 1)) {
      if (!splits.has(groupOf[user])) {
        splits.set(groupOf[user], parents.push(groupOf[user]) - 1);
        lastJobs.push(job);
      }
      groupOf[user] = splits.get(groupOf[user])!;
    }
    if (parents.length > mostJobs) return undefined;
    yield;
  }

  const profiles = new Map<number, Profile>();
  let listed = 0;
  for (let user = 0; user < userCount; user++) {
    const group = groupOf[user];
    if (group === 0) continue;
    if (!profiles.has(group)) {
      const jobs: number[] = [];
      for (let at = group; at !== 0; at = parents[at]) jobs.push(lastJobs[at]);
      if ((listed += jobs.length) > mostJobs) return undefined;
      profiles.set(group, { jobs, jobSet: setOf(people.length, jobs), users: [] });
      if (profiles.size % 512 === 0) yield;
    }
    profiles.get(group)!.users.push(user);
  }
  return [...profiles.values()].sort((a, b) => b.jobs.length - a.jobs.length);
}

export function peopleIn({ userIds }: Staff, profiles: readonly Profile[]): Bitset {
  const people = emptySet(userIds.length);
  for (const { users } of profiles) for (const user of users) add(people, user);
  return people;
}
