// Finding the fewest people is set cover, which clause learning proves badly and linear programming
// well. Give each job a weight: if the heaviest workloads of a crew's members add up to less than
// all the jobs weigh, that crew cannot do them. Any weights make a sound proof; subgradient steps,
// which add weight to the jobs left undone, look for the best. This is the Lagrangian dual of the cover.
import { has } from '../bitset.ts';
import type { Need } from './needs.ts';
import type { Workloads } from './workloads.ts';

/** Far above the rounding error of the sums, whose terms are about 1. */
const MARGIN = 1e-7;
/** The shortfall that each step aims for, where an average member carries 1. */
const AIM = 0.05;
/** How much of the last direction is kept, against zigzag. */
const MOMENTUM = 0.7;

/** Some members of a crew, and where the rest may come from. */
export interface PartialCrew {
  /** The profile of each member. */
  members: number[];
  vacancies: number;
  /** The profiles that may fill a vacancy. */
  open: number[];
  /** The needs that no member meets. */
  needs: Need[];
  /** For each job and then each of `needs`. They carry over from one bound to the next, as a warm start. */
  weights: number[];
}

export class CrewBound {
  /** By profile: the most weight that it could carry at the last step. */
  readonly loads: Float64Array;
  /** By profile: how often the recent steps wanted it, which follows its value in the linear programme. */
  readonly demand: Float64Array;
  private profilesWeighed = 0;
  /** Both in the order of the weights. */
  private undone = new Float64Array(0);
  private direction = new Float64Array(0);
  /** The profiles that would fill the vacancies best, heaviest first. */
  private readonly recruits: Int32Array;

  /** `spare` says, by profile, how many of its people are not members. */
  constructor(
    private readonly workloads: Workloads,
    private readonly spare: Int32Array,
    private readonly jobCount: number,
  ) {
    this.loads = new Float64Array(spare.length);
    this.demand = new Float64Array(spare.length);
    this.recruits = new Int32Array(jobCount);
  }

  get work(): number {
    return this.profilesWeighed + this.workloads.work;
  }

  /** Starts on another crew. */
  reset({ open, weights }: PartialCrew): void {
    if (weights.length > this.undone.length) {
      this.undone = new Float64Array(2 * weights.length);
      this.direction = new Float64Array(2 * weights.length);
    }
    this.direction.fill(0);
    for (const profile of open) this.demand[profile] = 0;
  }

  /** One step. False if the crew cannot be completed; otherwise it drops from `open` those too light to help. */
  tighten(crew: PartialCrew): boolean {
    const { workloads, loads, undone, recruits, jobCount } = this;
    const { members, vacancies, open, needs, weights } = crew;
    workloads.useWeights(weights);
    this.profilesWeighed += open.length + members.length;
    if (vacancies > 0 && !this.recruit(crew)) return false;

    let slack = 0;
    for (let i = 0; i < weights.length; i++) {
      slack -= weights[i];
      undone[i] = 1;
    }
    for (let i = 0; i < members.length; i++) {
      slack += workloads.heaviest(members[i]);
      workloads.deduct(members[i], undone);
    }
    for (let i = 0; i < vacancies; i++) {
      const profile = recruits[i];
      slack += loads[profile];
      workloads.deduct(profile, undone);
      for (let n = 0; n < needs.length; n++) if (has(needs[n].profileSet, profile)) undone[jobCount + n]--;
      this.demand[profile]++;
    }
    if (slack < -MARGIN) return false;

    if (vacancies > 0) {
      const lightest = loads[recruits[vacancies - 1]] - slack - MARGIN;
      let kept = 0;
      for (let i = 0; i < open.length; i++) if (loads[open[i]] >= lightest) open[kept++] = open[i];
      if (kept < open.length) open.length = kept;
    }
    this.reweigh(weights, slack, members.length + vacancies);
    return true;
  }

  /** False if there are too few people left to fill the vacancies. */
  private recruit({ open, vacancies, needs, weights }: PartialCrew): boolean {
    const { workloads, loads, recruits, spare } = this;
    for (let i = 0; i < open.length; i++) loads[open[i]] = workloads.heaviest(open[i]);
    for (let n = 0; n < needs.length; n++) {
      const weight = weights[this.jobCount + n];
      const { profiles } = needs[n];
      if (weight > 0) for (let i = 0; i < profiles.length; i++) loads[profiles[i]] += weight;
    }
    let count = 0;
    for (let i = 0; i < open.length; i++) {
      const profile = open[i];
      const load = loads[profile];
      for (let left = spare[profile]; left > 0; left--) {
        if (count === vacancies && load <= loads[recruits[count - 1]]) break;
        let at = count === vacancies ? count - 1 : count++;
        for (; at > 0 && loads[recruits[at - 1]] < load; at--) recruits[at] = recruits[at - 1];
        recruits[at] = profile;
      }
    }
    return count === vacancies;
  }

  private reweigh(weights: number[], slack: number, total: number): void {
    const { direction, undone } = this;
    let length = 0;
    for (let i = 0; i < weights.length; i++) {
      const change = MOMENTUM * direction[i] + undone[i];
      direction[i] = change < 0 && weights[i] === 0 ? 0 : change;
      length += direction[i] * direction[i];
    }
    if (length < MARGIN) return;
    const stride = (slack + AIM) / length;
    let sum = 0;
    for (let i = 0; i < weights.length; i++)
      sum += weights[i] = Math.max(0, weights[i] + stride * direction[i]);
    if (sum < MARGIN) weights.fill(total / weights.length);
    else for (let i = 0; i < weights.length; i++) weights[i] *= total / sum;
  }
}
