// Gives a step to someone who does not fit the plan as it is, and follows the knock-on changes:
// each rule that breaks is mended by moving one more step. Far cheaper than a search, and often enough.
import { isEmpty, nextMember, type Bitset } from '../../solver/bitset.ts';
import type { Assignment } from '../../solver/problem.ts';
import type { Demand, Handovers } from '../shared/handovers.ts';

/** How many moves one attempt may consider. */
const EFFORT = 40;

export class ChainedHandovers {
  /** The moves considered in attempts that failed. */
  wasted = 0;
  private effort = 0;

  constructor(private readonly handovers: Handovers) {}

  /** A valid plan near `plan` in which `user`, who must be authorised, takes `step`; undefined proves nothing. */
  force(plan: Assignment, step: number, user: number): Assignment | undefined {
    this.effort = 0;
    const mended = this.mend(plan.with(step, user), [step]);
    if (!mended) this.wasted += this.effort;
    return mended;
  }

  /** The `moved` steps stay where they have been put. */
  private mend(trial: Assignment, moved: number[]): Assignment | undefined {
    const broken = this.handovers.demandsOn(moved).find((demand) => !this.handovers.keeps(trial, demand));
    if (!broken) return trial;
    const troubled: [number[], Bitset][] = [];
    for (const group of groupsToMove(broken, moved)) {
      if (++this.effort > EFFORT) return undefined;
      const menders = this.handovers.narrow(this.handovers.authorisedFor(group), broken, trial, group);
      if (isEmpty(menders)) continue;
      const harmless = this.handovers.takers(trial, group);
      if (!isEmpty(harmless)) return this.move(trial, moved, group, harmless);
      troubled.push([group, menders]);
    }
    for (const [group, menders] of troubled) {
      const mended = this.move(trial, moved, group, menders);
      if (mended) return mended;
    }
    return undefined;
  }

  private move(trial: Assignment, moved: number[], group: number[], users: Bitset): Assignment | undefined {
    const next = trial.slice();
    for (const step of group) next[step] = nextMember(users, 0);
    return this.mend(next, [...moved, ...group]);
  }
}

/** Each of the rule's other steps; and for a rule that limits classes, each two of them given to one person. */
function groupsToMove(broken: Demand, moved: number[]): number[][] {
  const free = broken.steps.filter((step) => !moved.includes(step));
  const singles = free.map((step) => [step]);
  if (broken.type === 'different' || free.length > 6) return singles;
  return [...singles, ...free.flatMap((a, i) => free.slice(i + 1).map((b) => [a, b]))];
}
