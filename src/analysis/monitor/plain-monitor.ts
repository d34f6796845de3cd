// The monitor for a workflow without decisions, where every step is done once.
import { InputError, quote } from '../../model/input-error.ts';
import { intersect, isEmpty, setOf } from '../../solver/bitset.ts';
import type { Component } from '../../solver/components.ts';
import type { Assignment } from '../../solver/problem.ts';
import type { Core } from '../../solver/question.ts';
import { plainSolution } from '../../solver/solution.ts';
import type { Task } from '../../solver/task.ts';
import { stepsAtFault } from '../shared/excerpt.ts';
import { Handovers } from '../shared/handovers.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { isAct, type CaseEvent } from './case-order.ts';
import {
  neverAllowed,
  personalDenial,
  stepIndex,
  type Act,
  type Denial,
  type ReferenceMonitor,
  type Ruling,
  type TrustedPast,
} from './ruling.ts';

export class PlainMonitor implements ReferenceMonitor {
  private readonly handovers: Handovers;
  /** The last way found to finish a case. It often serves for the next request too. */
  private latest: Assignment;

  constructor(
    private readonly solver: IncrementalSolver,
    private readonly past?: TrustedPast,
  ) {
    this.handovers = new Handovers(solver.problem);
    this.latest = new Int32Array(solver.problem.stepIds.length).fill(-1);
  }

  *rule(done: readonly CaseEvent[], request: Act, report?: (soFar: Ruling) => void): Task<Ruling> {
    const { solver } = this;
    const fixed = new Int32Array(solver.problem.stepIds.length).fill(-1);
    const history: { act: Act; fixed: Assignment }[] = [];
    for (const [i, act] of done.entries()) {
      if (!isAct(act)) throw new InputError(`done[${i}]`, `no decision has the id ${quote(act.decision)}`);
      const fault = this.take(fixed, act);
      if (fault && this.past && 'constraint' in fault)
        return { ...fault, allowed: false, reason: 'breaks-rule' };
      if (fault) throw neverAllowed(i, act, fault);
      history.push({ act, fixed: fixed.slice() });
    }
    const denial = this.take(fixed, request);
    const failure = denial ? undefined : yield* this.finish(fixed);
    if (!denial && !failure)
      return { allowed: true, ...solver.staffing(plainSolution(solver.problem, this.latest)) };

    // The request is not to blame if the case was stranded before it.
    const isStranded = !this.past && history.length > 0 && (yield* this.finish(history.at(-1)!.fixed));
    for (const [i, earlier] of isStranded ? history.entries() : []) {
      if (yield* this.finish(earlier.fixed))
        throw neverAllowed(i, earlier.act, { reason: 'strands', steps: [], each: false });
    }
    return denial
      ? { allowed: false, ...denial }
      : yield* this.stranded(fixed, failure!.component, failure!.core, report);
  }

  /** Enters the act in `fixed`, unless it is plain why it cannot be. */
  private take(fixed: Assignment, act: Act): Denial | undefined {
    const { problem } = this.solver;
    const step = stepIndex(this.solver, act.step);
    if (fixed[step] >= 0) return { reason: 'already-done' };
    const denial = personalDenial(this.solver, step, act.user);
    if (denial) return denial;
    const user = problem.userIndex(act.user);
    const broken = this.handovers
      .demandsOn([step])
      .find((rule) =>
        isEmpty(this.handovers.narrow(setOf(problem.userIds.length, [user]), rule, fixed, [step])),
      );
    if (broken) return { reason: 'breaks-rule', constraint: broken.id };
    fixed[step] = user;
    return undefined;
  }

  /** Leaves a plan that keeps `fixed` in `latest`, or gives the reason why there is none. */
  private *finish(fixed: Assignment): Task<{ component: Component; core: Core } | undefined> {
    const { problem, components } = this.solver;
    const next = this.latest.slice();
    for (const component of components) {
      const taken = component.steps.filter((s) => fixed[s] >= 0);
      if (next[component.steps[0]] >= 0 && taken.every((s) => next[s] === fixed[s])) continue;
      const only = taken.map((s) => ({ step: s, users: setOf(problem.userIds.length, [fixed[s]]) }));
      const { assignment, core } = yield* this.solver.ask(component, { only });
      if (core) return { component, core };
      for (const s of component.steps) next[s] = assignment[s];
    }
    this.latest = next;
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
