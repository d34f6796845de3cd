// The paper's reference monitor: a request is allowed only if the case can still be finished afterwards.
import { InputError, quote } from '../../model/input-error.ts';
import type { Plan, Workflow } from '../../model/workflow.ts';
import { has, intersect, isEmpty, setOf } from '../../solver/bitset.ts';
import type { Component } from '../../solver/components.ts';
import type { Assignment } from '../../solver/problem.ts';
import type { Core } from '../../solver/question.ts';
import type { Task } from '../../solver/task.ts';
import { stepsAtFault } from '../shared/excerpt.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { Handovers } from '../shared/handovers.ts';

/** A person doing a step, or asking to. */
export interface Act {
  step: string;
  user: string;
}

export type Denial =
  | { reason: 'already-done' | 'absent' | 'not-authorised' | 'out-of-time' }
  | { reason: 'pinned'; to: string }
  | { reason: 'no-unit' | 'breaks-rule'; constraint: string }
  /** Either `each` of the later `steps` would have nobody left, or they could not all be staffed together. */
  | { reason: 'strands'; steps: string[]; each: boolean };

/** `plan` is one way to finish the case. */
export type Ruling = { allowed: true; plan: Plan } | ({ allowed: false } & Denial);

export const OUT_OF_TIME: Ruling = { allowed: false, reason: 'out-of-time' };

/** Judges requests in any number of cases of one workflow, one request at a time. */
export class ReferenceMonitor {
  private readonly solver: IncrementalSolver;
  private readonly handovers: Handovers;
  /** The last way found to finish a case. It often serves for the next request too. */
  private latest: Assignment;

  constructor(workflow: Workflow, absent: readonly string[] = []) {
    this.solver = new IncrementalSolver(workflow, absent);
    this.handovers = new Handovers(this.solver.problem);
    this.latest = new Int32Array(workflow.steps.length).fill(-1);
  }

  /** `done` is what has been allowed so far. `report` gets a denial whose list of steps may yet shrink. */
  *rule(done: readonly Act[], request: Act, report?: (soFar: Ruling) => void): Task<Ruling> {
    const { problem } = this.solver;
    const fixed = new Int32Array(problem.stepIds.length).fill(-1);
    for (const act of done) {
      const step = this.stepIndex(act.step);
      const fault = this.plainDenial(fixed, step, act.user);
      if (fault) {
        const what = `${quote(act.user)} doing ${quote(act.step)}`;
        throw new InputError(`done[${done.indexOf(act)}]`, `${what} was never allowed (${fault.reason})`);
      }
      fixed[step] = problem.userIndex(act.user);
    }
    const step = this.stepIndex(request.step);
    const denial = this.plainDenial(fixed, step, request.user);
    if (denial) return { allowed: false, ...denial };
    fixed[step] = problem.userIndex(request.user);

    const next = this.latest.slice();
    for (const component of this.solver.components) {
      const taken = component.steps.filter((s) => fixed[s] >= 0);
      if (next[component.steps[0]] >= 0 && taken.every((s) => next[s] === fixed[s])) continue;
      const only = taken.map((s) => ({ step: s, users: setOf(problem.userIds.length, [fixed[s]]) }));
      const { assignment, core } = yield* this.solver.ask(component, { only });
      if (core) return yield* this.stranded(fixed, component, core, report);
      for (const s of component.steps) next[s] = assignment[s];
    }
    this.latest = next;
    return { allowed: true, plan: this.solver.plan(next) };
  }

  private stepIndex(id: string): number {
    const step = this.solver.problem.stepIds.indexOf(id);
    if (step < 0) throw new InputError('step', `no step has the id ${quote(id)}`);
    return step;
  }

  private plainDenial(fixed: Assignment, step: number, userId: string): Denial | undefined {
    const { problem, absent } = this.solver;
    const user = problem.userIndex(userId);
    if (fixed[step] >= 0) return { reason: 'already-done' };
    if (absent.includes(userId)) return { reason: 'absent' };
    if (user < 0 || !has(problem.authorised[step], user)) return { reason: 'not-authorised' };
    const pinned = problem.pins[step];
    if (pinned >= 0 && pinned !== user) return { reason: 'pinned', to: problem.userIds[pinned] };
    for (const rule of this.handovers.demandsOn([step])) {
      if (!has(problem.partitions[rule.level].placed, user))
        return { reason: 'no-unit', constraint: rule.id };
      if (isEmpty(this.handovers.narrow(setOf(problem.userIds.length, [user]), rule, fixed, [step]))) {
        return { reason: 'breaks-rule', constraint: rule.id };
      }
    }
    return undefined;
  }

  private *stranded(
    fixed: Assignment,
    component: Component,
    core: Core,
    report?: (soFar: Ruling) => void,
  ): Task<Ruling> {
    const { problem } = this.solver;
    const denial = (steps: number[], each: boolean): Ruling => ({
      allowed: false,
      reason: 'strands',
      steps: this.solver.stepIds(steps),
      each,
    });
    const later = component.steps.filter((step) => fixed[step] < 0);
    const hopeless = later.filter((step) => isEmpty(this.handovers.takers(fixed, [step])));
    if (hopeless.length > 0) return denial(hopeless, true);

    const involved = later.filter((step) => core.rules.some(({ steps }) => steps.includes(step)));
    report?.(denial(involved, false));
    const authorised = problem.authorised.map((users, step) =>
      fixed[step] < 0 ? users : intersect(setOf(problem.userIds.length, [fixed[step]]), users),
    );
    const taken = component.steps.filter((step) => fixed[step] >= 0);
    return denial(yield* stepsAtFault({ ...problem, authorised }, involved, taken), false);
  }
}
