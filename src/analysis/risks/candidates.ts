// Who performs each step in at least one valid plan. Every plan found confirms all who could be swapped
// into it, so the solver is asked only "can any of the rest take this step?", and one no settles them all.
import { has, isEmpty, membersOf, subtract, unite, type Bitset } from '../../solver/bitset.ts';
import { eligibleUsers } from '../../solver/eligible.ts';
import { personLevel, type Assignment } from '../../solver/problem.ts';
import type { Task } from '../../solver/task.ts';
import type { ProblemSolver } from '../shared/problem-solver.ts';
import { ChainedHandovers } from './chained-handovers.ts';
import { blocksOf, Handovers } from '../shared/handovers.ts';
import { easiestFirst } from '../shared/scheduling.ts';

/** The moves that may fail before the solver is asked: about the cost of asking it. */
const MOST_WASTED = 400;

interface Listeners {
  /** The solver is about to be asked, which may take long. */
  asking?: () => void;
  /** All the step's candidates are confirmed. */
  settled?: (step: number) => void;
}

export class CandidateSearch {
  /** For each step, those proved able to take it so far. */
  readonly confirmed: Bitset[];
  /** For each step, who is eligible and neither confirmed nor ruled out. */
  private readonly doubtful: Bitset[];
  private readonly eligible: Bitset[];
  private readonly handovers: Handovers;

  constructor(
    private readonly solver: ProblemSolver,
    private readonly first: Assignment,
  ) {
    this.eligible = eligibleUsers(solver.problem);
    this.handovers = new Handovers(solver.problem, undefined, this.eligible);
    this.doubtful = this.eligible.map((users) => users.slice());
    this.confirmed = this.eligible.map((users) => users.slice().fill(0));
  }

  /** Finds every candidate for each of `steps`. */
  *settle(steps: readonly number[], on: Listeners): Task<void> {
    for (const component of new Set(steps.map((step) => this.solver.componentOf(step)))) {
      yield* this.harvest(this.first, component.steps);
    }
    yield* easiestFirst(steps, (step) => this.settleStep(step, on));
  }

  private *settleStep(step: number, on: Listeners): Task<void> {
    const component = this.solver.componentOf(step);
    for (let plan = this.first; ;) {
      yield* this.forceIn(plan, step);
      const users = this.nextToAskAbout(step);
      if (isEmpty(users)) break;
      on.asking?.();
      const found = yield* this.solver.find(component, { only: [{ step, users }] }, this.first);
      if (found) yield* this.harvest((plan = found), component.steps);
      else subtract(this.doubtful[step], users);
    }
    on.settled?.(step);
  }

  /**
   * First those who could share no rule's limit with the step. A plan for one of them leaves
   * the step on its own and confirms many; a plan for a sharer tends to confirm only that person.
   */
  private nextToAskAbout(step: number): Bitset {
    const loners = this.doubtful[step].slice();
    for (const { type, level, steps } of this.handovers.demandsOn([step])) {
      if (type !== 'at-most' || level !== personLevel(this.solver.problem)) continue;
      for (const other of steps) if (other !== step) subtract(loners, this.eligible[other]);
    }
    return isEmpty(loners) ? this.doubtful[step].slice() : loners;
  }

  /** Confirms who could take over one step, or all of one person's steps; the latter covers that person's equals. */
  private *harvest(plan: Assignment, steps: readonly number[]): Task<void> {
    yield;
    for (const block of blocksOf(plan, steps).values()) {
      this.confirm(plan, block);
      if (block.length > 1) for (const step of block) this.confirm(plan, [step]);
    }
  }

  private confirm(plan: Assignment, group: number[]): void {
    if (group.every((step) => isEmpty(this.doubtful[step]))) return;
    const takers = this.handovers.takers(plan, group);
    for (const step of group) {
      unite(this.confirmed[step], takers);
      subtract(this.doubtful[step], takers);
    }
  }

  /** Tries the step's doubtful people one by one, for as long as that pays. */
  private *forceIn(plan: Assignment, step: number): Task<void> {
    const chained = new ChainedHandovers(this.handovers);
    for (const user of membersOf(this.doubtful[step])) {
      if (chained.wasted > MOST_WASTED) return;
      if (!has(this.doubtful[step], user)) continue;
      const forced = chained.force(plan, step, user);
      if (forced) this.confirm(forced, [step]);
      yield;
    }
  }
}
