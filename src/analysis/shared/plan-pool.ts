import { nextMember, type Bitset } from '../../solver/bitset.ts';
import type { Assignment } from '../../solver/problem.ts';
import { blocksOf, type Handovers } from './handovers.ts';

/** The plans found so far for some steps, from which it makes new ones that lean on other people. */
export class PlanPool {
  /** For each plan, the people in it. */
  readonly crews: Set<number>[] = [];
  private readonly appearances = new Map<number, number>();

  constructor(
    private readonly handovers: Handovers,
    private readonly steps: readonly number[],
  ) {}

  add(assignment: Assignment): void {
    const crew = new Set(this.steps.map((step) => assignment[step]));
    this.crews.push(crew);
    for (const user of crew) this.appearances.set(user, this.timesUsed(user) + 1);
  }

  /** A valid plan near `assignment` that hands work to those least used so far, and none to the `absent`. */
  rotated(assignment: Assignment, absent: readonly number[] = []): Assignment {
    const next = assignment.slice();
    const handOver = (group: number[]) => {
      const taker = this.leastUsed(this.handovers.takers(next, group), absent);
      const helps = taker >= 0 && this.timesUsed(taker) < this.timesUsed(next[group[0]]);
      if (helps) for (const step of group) next[step] = taker;
      return helps;
    };
    for (const block of blocksOf(assignment, this.steps).values()) {
      if (!handOver(block) && block.length > 1) for (const step of block) handOver([step]);
    }
    return next;
  }

  private timesUsed(user: number): number {
    return this.appearances.get(user) ?? 0;
  }

  private leastUsed(users: Bitset, absent: readonly number[]): number {
    let best = -1;
    for (let user = nextMember(users, 0); user >= 0; user = nextMember(users, user + 1)) {
      if (absent.includes(user)) continue;
      if (this.timesUsed(user) === 0) return user;
      if (best < 0 || this.timesUsed(user) < this.timesUsed(best)) best = user;
    }
    return best;
  }
}
