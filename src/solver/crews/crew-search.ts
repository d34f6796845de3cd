// Is there a valid plan with exactly so many people? Branch and bound picks their profiles, knowing
// only grants and separations. The engine then tries each crew that is left against all the rules.
import { has, isSubset, setOf } from '../bitset.ts';
import type { Assignment, Problem } from '../problem.ts';
import type { Task } from '../task.ts';
import { CrewBound, type Need, type PartialCrew } from './crew-bound.ts';
import { unmetNeed } from './needs.ts';
import { jobsOf, profilesOf, type Jobs, type Profile } from './profiles.ts';
import { couldShareOut, staffCrew } from './staff-crew.ts';
import { Workloads } from './workloads.ts';

/** Past this many entries in all the profiles, one step of the bound would take too long. */
const MOST_PROFILE_JOBS = 500_000;
const FIRST_STEPS = 300;
const STEPS = 25;
/** Roughly the workloads that can be weighed in a millisecond. */
const SLICE = 10_000;

/** Undefined where people differ too much for this search to help. */
export function* crewSearchFor(problem: Problem): Task<CrewSearch | undefined> {
  const jobs = jobsOf(problem);
  const profiles = yield* profilesOf(jobs, problem.userIds.length, MOST_PROFILE_JOBS);
  if (!profiles) return undefined;
  const workloads = new Workloads(jobs.apart);
  let listed = 0;
  for (const profile of profiles) {
    workloads.addProfile(profile.jobs);
    if ((listed += profile.jobs.length) < 200) continue;
    listed = 0;
    yield;
  }
  return new CrewSearch(problem, jobs, profiles, workloads);
}

export class CrewSearch {
  private readonly needs: Need[] = [];
  /** The crews that failed on who their people are, and taught no need. */
  private nearMisses = 0;
  private readonly spare: Int32Array;
  private readonly bound: CrewBound;
  private nextPause = SLICE;

  constructor(
    private readonly problem: Problem,
    private readonly jobs: Jobs,
    private readonly profiles: readonly Profile[],
    workloads: Workloads,
  ) {
    this.spare = Int32Array.from(profiles, ({ users }) => users.length);
    this.bound = new CrewBound(workloads, this.spare, jobs.people.length);
  }

  /** A plan with at most `size` people. Undefined proves that none has exactly that many. */
  *find(size: number): Task<Assignment | undefined> {
    const { people } = this.jobs;
    if (size > people.length) return undefined;
    const weights = people.map(() => size / people.length);
    const crew = { members: [], vacancies: size, open: [...this.profiles.keys()], needs: [], weights };
    return yield* this.complete(crew, 0, FIRST_STEPS);
  }

  /** The crew already knows of the first `known` needs. */
  private *complete(crew: PartialCrew, known: number, steps: number): Task<Assignment | undefined> {
    const { spare, needs } = this;
    for (; ; steps = STEPS) {
      for (; known < needs.length; known++) {
        if (crew.members.some((member) => has(needs[known].profileSet, member))) continue;
        crew.needs.push(needs[known]);
        crew.weights.push(0);
      }
      if (!this.isCoverable(crew) || !(yield* this.survives(crew, steps))) return undefined;
      if (crew.vacancies === 0) return yield* this.staff(crew.members.map((member) => this.profiles[member]));
      const next = this.nextMember(crew);
      if (next === undefined) return undefined;
      const { nearMisses } = this;
      spare[next]--;
      const found = yield* this.complete(this.joinedBy(crew, next), known, STEPS);
      spare[next]++;
      if (found) return found;
      // Unless it mattered who exactly the people were, someone with less to offer would fare no better.
      const mayPrune = this.nearMisses === nearMisses;
      crew.open = crew.open.filter((other) => other !== next && !(mayPrune && this.outdoes(next, other)));
    }
  }

  private isCoverable(crew: PartialCrew): boolean {
    return crew.vacancies > 0 || !this.scarcest(crew);
  }

  private *survives(crew: PartialCrew, steps: number): Task<boolean> {
    const { bound } = this;
    bound.reset(crew);
    for (let step = 0; step < steps; step++) {
      if (!bound.tighten(crew)) return false;
      if (bound.work < this.nextPause) continue;
      this.nextPause = bound.work + SLICE;
      yield;
    }
    return true;
  }

  private joinedBy({ members, vacancies, open, needs, weights }: PartialCrew, member: number): PartialCrew {
    const jobCount = this.jobs.people.length;
    const isUnmet = ({ profileSet }: Need) => !has(profileSet, member);
    return {
      members: [...members, member],
      vacancies: vacancies - 1,
      open: open.filter((profile) => this.spare[profile] > 0),
      needs: needs.filter(isUnmet),
      weights: weights.filter((_, i) => i < jobCount || isUnmet(needs[i - jobCount])),
    };
  }

  private outdoes(profile: number, other: number): boolean {
    return (
      isSubset(this.profiles[other].jobSet, this.profiles[profile].jobSet) &&
      this.needs.every(({ profileSet }) => has(profileSet, profile) || !has(profileSet, other))
    );
  }

  private nextMember(crew: PartialCrew): number | undefined {
    const { demand, loads } = this.bound;
    let best: number | undefined;
    for (const profile of this.scarcest(crew) ?? crew.open)
      if (best === undefined || (demand[profile] - demand[best] || loads[profile] - loads[best]) > 0)
        best = profile;
    return best;
  }

  /** Of the jobs and needs that no member can see to, the one with the fewest open profiles: those profiles. */
  private scarcest({ members, open, needs }: PartialCrew): number[] | undefined {
    const { profiles } = this;
    const takers = new Int32Array(this.jobs.people.length);
    for (const profile of open) for (const job of profiles[profile].jobs) takers[job]++;
    for (const member of members) for (const job of profiles[member].jobs) takers[job] = -1;
    let job = -1;
    for (let other = 0; other < takers.length; other++)
      if (takers[other] >= 0 && (job < 0 || takers[other] < takers[job])) job = other;
    let fewest = job < 0 ? undefined : open.filter((profile) => has(profiles[profile].jobSet, job));
    for (const { profileSet } of needs) {
      const able = open.filter((profile) => has(profileSet, profile));
      if (!fewest || able.length < fewest.length) fewest = able;
    }
    return fewest;
  }

  private *staff(crew: Profile[]): Task<Assignment | undefined> {
    const { problem, jobs, profiles } = this;
    yield;
    const need = yield* unmetNeed(problem, jobs, profiles, crew);
    if (need) this.needs.push({ profiles: need, profileSet: setOf(profiles.length, need) });
    if (need || !(yield* couldShareOut(problem, jobs, crew))) return undefined;
    const assignment = yield* staffCrew(problem, jobs, crew);
    if (!assignment) this.nearMisses++;
    return assignment;
  }
}
