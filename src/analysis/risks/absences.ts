// Absences that stop the process. One must take someone from every plan found so far, so only such
// sets are put to the solver, and each plan that survives one rules out many more.
import { fullSet, remove } from '../../solver/bitset.ts';
import type { Component } from '../../solver/components.ts';
import type { Assignment } from '../../solver/problem.ts';
import { within, type Task } from '../../solver/task.ts';
import type { ProblemSolver } from '../shared/problem-solver.ts';
import { Handovers } from '../shared/handovers.ts';
import { PlanPool } from '../shared/plan-pool.ts';
import { easiestFirst, finding, type Finding, type Report } from '../shared/scheduling.ts';
import { interchangeabilityKey } from '../shared/interchangeable.ts';

const LARGEST_ABSENCE = 3;
/** Spare crews are only a short cut. */
const SPARE_CREWS_MS = 500;

export interface BlockingAbsence {
  /** A smallest set whose absence leaves no valid plan; null if none has been found. */
  users: string[] | null;
  /** Any absence of this many people is proved to leave a valid plan. */
  survives: number;
}

export class AbsenceSearch {
  private readonly pools = new Map<Component, PlanPool>();
  private readonly handovers: Handovers;
  private readonly keyOf: (user: number) => string;

  /** With decisions `solver` has one unfolding, and `otherwise` looks for the people of a staffing that needs another. */
  constructor(
    private readonly solver: ProblemSolver,
    private readonly first: Assignment,
    private readonly otherwise?: (absent: number[]) => Task<Iterable<number> | undefined>,
  ) {
    this.handovers = new Handovers(solver.problem);
    this.keyOf = interchangeabilityKey(solver.problem);
  }

  /** The people whose absence alone leaves no valid plan. */
  *keyPeople(report: Report<Finding<string[]>>): Task<string[]> {
    const { components, problem } = this.solver;
    const suspects: { component: Component; user: number }[] = [];
    for (const component of components) {
      const pool = new PlanPool(this.handovers, component.steps);
      this.pools.set(component, pool);
      yield* this.remember(pool, this.first, []);
      for (const user of pool.crews[0]) suspects.push({ component, user });
    }
    const key = new Set<number>();
    const ids = () => [...key].sort((a, b) => a - b).map((user) => problem.userIds[user]);
    let done = 0;
    const blocks = this.blocks.bind(this);
    yield* easiestFirst(suspects, function* ({ component, user }) {
      if (!key.has(user) && (yield* blocks(component, [user]))) key.add(user);
      report(finding(ids(), ++done, suspects.length + 1));
    });
    return ids();
  }

  /** To be run after `keyPeople`, with its result. */
  *smallestAbsence(keyPeople: string[], report: Report<Finding<BlockingAbsence>>): Task<BlockingAbsence> {
    if (keyPeople.length > 0) return { users: keyPeople.slice(0, 1), survives: 0 };
    const { problem } = this.solver;
    const components: Component[] = [];
    for (const component of this.solver.components)
      if (!(yield* within(this.hasSpareCrews(component), SPARE_CREWS_MS))) components.push(component);
    const extend = this.extend.bind(this);
    for (let size = 2; size <= LARGEST_ABSENCE; size++) {
      report(finding({ users: null, survives: size - 1 }, size - 1, LARGEST_ABSENCE));
      const found: { users?: number[] } = {};
      // Components are staffed independently, so an absence that stops the whole stops one of them.
      yield* easiestFirst(components, function* (component) {
        found.users ??= yield* extend(component, [], size, []);
      });
      if (found.users) return { users: found.users.map((user) => problem.userIds[user]), survives: size - 1 };
    }
    return { users: null, survives: LARGEST_ABSENCE };
  }

  /**
   * Whether there are more plans with nobody in common than an absence could hit. Handing over one
   * person's steps at a time misses them where people come in pairs, as a manager and a report do.
   */
  private *hasSpareCrews(component: Component): Task<boolean> {
    const pool = this.pools.get(component)!;
    if (countDisjoint(pool.crews) > LARGEST_ABSENCE) return true;
    const users = fullSet(this.solver.problem.userIds.length);
    for (let plan: Assignment | undefined = this.first, spare = 0; spare < LARGEST_ABSENCE; spare++) {
      for (const step of component.steps) remove(users, plan[step]);
      const only = component.steps.map((step) => ({ step, users }));
      plan = yield* this.solver.find(component, { only }, this.first);
      if (!plan) return false;
      pool.add(plan);
    }
    return true;
  }

  /** Adds up to `more` people to `absent` so that no plan is left. Adding one of the `cleared` is known not to. */
  private *extend(
    component: Component,
    absent: number[],
    more: number,
    cleared: number[],
  ): Task<number[] | undefined> {
    if (yield* this.blocks(component, absent)) return absent;
    if (more === 0) return undefined;
    yield;
    const tried = [...cleared];
    const surviving = () => this.survivors(component, absent).sort((a, b) => a.size - b.size);
    for (const user of surviving()[0]) {
      if (countDisjoint(surviving()) > more) return undefined;
      if (tried.some((other) => this.keyOf(user) === this.keyOf(other))) continue;
      const found = yield* this.extend(component, [...absent, user], more - 1, tried);
      if (found) return found;
      tried.push(user);
    }
    return undefined;
  }

  private survivors(component: Component, absent: number[]): Set<number>[] {
    return this.pools.get(component)!.crews.filter((crew) => !absent.some((user) => crew.has(user)));
  }

  private *blocks(component: Component, absent: number[]): Task<boolean> {
    if (this.survivors(component, absent).length > 0) return false;
    const assignment = yield* this.solver.find(component, { absent }, this.first);
    if (assignment) yield* this.remember(this.pools.get(component)!, assignment, absent);
    const crew = assignment ? undefined : this.otherwise && (yield* this.otherwise(absent));
    if (crew) this.pools.get(component)!.crews.push(new Set(crew));
    return !assignment && !crew;
  }

  /** Pools a plan with enough variants of it that, where people are plentiful, no absence hits them all. */
  private *remember(pool: PlanPool, assignment: Assignment, absent: number[]): Task<void> {
    pool.add(assignment);
    for (let plan = assignment, round = 0; round < LARGEST_ABSENCE; round++) {
      yield;
      const next = pool.rotated(plan, absent);
      if (next.every((user, step) => user === plan[step])) return;
      pool.add((plan = next));
    }
  }
}

/** A lower bound on the absence that hits every crew. */
function countDisjoint(crews: Set<number>[]): number {
  const taken = new Set<number>();
  let count = 0;
  for (const crew of crews) {
    if ([...crew].some((user) => taken.has(user))) continue;
    for (const user of crew) taken.add(user);
    count++;
  }
  return count;
}
