// Is there a valid plan with exactly so many people? Branch and bound picks their profiles, knowing
// only grants and separations. The engine then tries each crew that is left against all the rules,
// and what it refutes comes back as a need.
import { emptySet, has, isSubset } from '../bitset.ts';
import type { Assignment, Problem } from '../problem.ts';
import type { Task } from '../task.ts';
import { CrewBound, type PartialCrew } from './crew-bound.ts';
import { isMetBy, needBehind, type Need } from './needs.ts';
import { jobsOf, profilesOf, type Jobs, type Profile } from './profiles.ts';
import { seatCrew } from './seats.ts';
import { Workloads } from './workloads.ts';

/** Past this many entries in all the profiles, one step of the bound would take too long. */
const MOST_PROFILE_JOBS = 500_000;
/** Steps of the bound for the empty crew, and for the others, which start from good weights. */
const FIRST_STEPS = 300;
const STEPS = 25;
/** Roughly the bound's work in a millisecond. */
const SLICE = 30_000;
/** A new need often changes whom to pick first, so the search starts again unless that would lose more work than this. */
const MOST_LOST = 50 * SLICE;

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
  private readonly spare: Int32Array;
  private readonly bound: CrewBound;
  /** The profiles, those that the bound rates highest first. */
  private ranking: number[] = [];
  private startedAt = 0;
  private isRestarting = false;
  private nextPause = SLICE;

  constructor(
    private readonly problem: Problem,
    private readonly jobs: Jobs,
    private readonly profiles: readonly Profile[],
    workloads: Workloads,
  ) {
    this.spare = new Int32Array(profiles.length);
    this.bound = new CrewBound(workloads, this.spare, jobs.people.length);
  }

  /** A plan with at most `size` people. Undefined proves that none has exactly that many. It abandons the search before. */
  *find(size: number): Task<Assignment | undefined> {
    const { people } = this.jobs;
    if (size > people.length) return undefined;
    this.profiles.forEach(({ users }, profile) => (this.spare[profile] = users.length));
    for (;;) {
      this.startedAt = this.bound.work;
      this.isRestarting = false;
      const weights = people.map(() => size / people.length);
      const crew = { members: [], vacancies: size, open: [...this.profiles.keys()], needs: [], weights };
      const found = yield* this.complete(crew, 0, FIRST_STEPS);
      if (!this.isRestarting) return found;
    }
  }

  /** The crew already knows of the first `known` needs. */
  private *complete(crew: PartialCrew, known: number, steps: number): Task<Assignment | undefined> {
    const { spare, needs } = this;
    for (; ; steps = STEPS) {
      for (; known < needs.length; known++) {
        if (isMetBy(needs[known], crew.members)) continue;
        crew.needs.push(needs[known]);
        crew.weights.push(0);
      }
      if (crew.vacancies === 0 && this.scarcest(crew)) return undefined;
      if (!(yield* this.survives(crew, steps))) return undefined;
      if (crew.vacancies === 0) return yield* this.staff(crew.members);
      if (steps === FIRST_STEPS) this.rank(crew);
      const next = this.nextMember(crew);
      if (next === undefined) return undefined;
      spare[next]--;
      const found = yield* this.complete(this.joinedBy(crew, next), known, STEPS);
      spare[next]++;
      if (found || this.isRestarting) return found;
      crew.open = crew.open.filter((other) => other !== next && !this.outdoes(next, other, crew));
    }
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

  private rank({ open }: PartialCrew): void {
    const { loads } = this.bound;
    this.ranking = [...new Set([...open.toSorted((a, b) => loads[b] - loads[a]), ...this.profiles.keys()])];
  }

  private joinedBy({ members, vacancies, open, needs, weights }: PartialCrew, member: number): PartialCrew {
    const jobCount = this.jobs.people.length;
    const joined = [...members, member];
    const isUnmet = (need: Need) => !isMetBy(need, joined);
    return {
      members: joined,
      vacancies: vacancies - 1,
      open: open.filter((profile) => this.spare[profile] > 0),
      needs: needs.filter(isUnmet),
      weights: weights.filter((_, i) => i < jobCount || isUnmet(needs[i - jobCount])),
    };
  }

  /** Whether `other` has nothing to offer the crew that `profile` lacks. If the one has failed, so would the other. */
  private outdoes(profile: number, other: number, { members }: PartialCrew): boolean {
    if (!isSubset(this.profiles[other].jobSet, this.profiles[profile].jobSet)) return false;
    const joined = [...members, profile];
    return this.needs.every((need) => !has(need.profileSet, other) || isMetBy(need, joined));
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

  private *staff(members: readonly number[]): Task<Assignment | undefined> {
    const { problem, jobs, profiles } = this;
    const whole = { steps: [...problem.stepIds.keys()], rules: problem.rules };
    const crew = members.map((member) => profiles[member]);
    yield;
    const { assignment, blamed } = yield* seatCrew(
      problem,
      jobs,
      whole,
      crew,
      emptySet(problem.userIds.length),
    );
    if (assignment) return assignment;
    this.needs.push(yield* needBehind(problem, jobs, profiles, members, blamed, this.ranking));
    this.isRestarting = this.bound.work - this.startedAt < MOST_LOST;
    return undefined;
  }
}
