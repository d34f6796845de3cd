// The monitor for a workflow with decisions: a request is allowed if the routes that agree with
// the case, and run the step, have a staffing that keeps what was done.
import { InputError } from '../../model/input-error.ts';
import { isEmpty, setOf } from '../../solver/bitset.ts';
import type { Assignment, Problem } from '../../solver/problem.ts';
import type { Condition } from '../../solver/routes/bdd.ts';
import { toStaffing } from '../../solver/routes/exceptions.ts';
import type { RouteSpace } from '../../solver/routes/route-space.ts';
import { staffRoutes } from '../../solver/routes/staff-routes.ts';
import { Unfolding } from '../../solver/routes/unfolding.ts';
import { checked } from '../../solver/solve.ts';
import type { Task } from '../../solver/task.ts';
import { Handovers } from '../shared/handovers.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { isAct, type CaseEvent } from './case-order.ts';
import { historyOf, routesAgreeing } from './case-routes.ts';
import { withActs } from './rounds.ts';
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

const isDone = ({ pins, stepIds }: Problem, acts: readonly Act[], step: number) =>
  pins[step] >= 0 && acts.some((act) => act.step === stepIds[step]);

export class RouteMonitor implements ReferenceMonitor {
  private readonly space: RouteSpace;
  /** The last way found to finish a case, which is a good guess at the next. */
  private latest?: Assignment;

  constructor(
    private readonly solver: IncrementalSolver,
    private readonly past?: TrustedPast,
  ) {
    this.space = solver.routes!.space;
  }

  *rule(done: readonly CaseEvent[], request: Act): Task<Ruling> {
    for (const [i, event] of done.entries()) {
      const fault = isAct(event) && this.plainDenial(done.slice(0, i), event);
      if (fault && this.past && 'constraint' in fault)
        return { ...fault, allowed: false, reason: 'breaks-rule' };
      if (fault) throw neverAllowed(i, event, fault);
    }
    const denial = this.plainDenial(done, request);
    const ruling: Ruling = denial ? { allowed: false, ...denial } : yield* this.judge([...done, request]);
    if (ruling.allowed || !(yield* this.isStranded(done))) return ruling;

    // The request is not to blame if the case was stranded before it.
    for (const [i, event] of done.entries()) {
      const soFar = done.slice(0, i + 1);
      if (!(yield* this.isStranded(soFar))) continue;
      if (!isAct(event))
        throw new InputError(`done[${i}]`, 'no route has these outcomes beside what was done before');
      throw neverAllowed(i, event, (yield* this.judge(soFar)) as Denial);
    }
    return ruling;
  }

  private plainDenial(before: readonly CaseEvent[], act: Act): Denial | undefined {
    const { graph } = this.space;
    const step = stepIndex(this.solver, act.step);
    if (!graph.comesRound(act.step) && before.some((event) => isAct(event) && event.step === act.step))
      return { reason: 'already-done' };
    return personalDenial(this.solver, step, act.user);
  }

  /** Outcomes alone strand nothing: a workflow that cannot be staffed is no fault of the case. */
  private *isStranded(events: readonly CaseEvent[]): Task<boolean> {
    const { space } = this;
    if (!space.isPossible(routesAgreeing(space, historyOf(space.graph, events)))) return true;
    return !this.past && events.some(isAct) && !(yield* this.judge(events)).allowed;
  }

  private *judge(events: readonly CaseEvent[]): Task<Ruling> {
    yield;
    const { space, solver } = this;
    const history = historyOf(space.graph, events);
    const within = routesAgreeing(space, history);
    if (!space.isPossible(within)) return { allowed: false, reason: 'strands', steps: [], each: false };
    const acts = events.filter(isAct);
    const mayComeAgain = (step: string) =>
      space.graph.loopOf(step)?.some((id) => space.graph.decision(id) && !history.final.includes(id));
    const lapsed = this.past?.lapsed.filter(({ step }) => mayComeAgain(step));
    const problem = withActs(solver.problem, acts, lapsed);
    const hint = this.latest && problem.pins.map((user, step) => this.latest![step] ?? user);
    const answer = yield* staffRoutes(problem, space, { within, hint, wantsCause: true });
    if (answer.assignment) {
      this.latest = answer.assignment.slice(0, solver.problem.stepIds.length);
      const staffing = toStaffing(answer.unfolding, answer.assignment);
      return { allowed: true, ...checked(solver.present, staffing, history) };
    }
    const constraint = this.brokenRule(problem, within, acts);
    if (constraint !== undefined) return { allowed: false, reason: 'breaks-rule', constraint };
    const { steps, instances } = answer.refutation;
    const later = steps.filter((step) => !isDone(problem, acts, step));
    if (later.length === 0) return { allowed: false, reason: 'breaks-rule', constraint: instances[0].id };
    return { allowed: false, reason: 'strands', steps: solver.stepIds(later), each: later.length === 1 };
  }

  /** A rule on the last act's step that, on some route, nobody could keep any more. */
  private brokenRule(problem: Problem, within: Condition, acts: readonly Act[]): string | undefined {
    const step = stepIndex(this.solver, acts.at(-1)!.step);
    const rules = problem.rules.filter(({ steps }) => steps.includes(step));
    const unfolded = new Unfolding({ ...problem, rules }, this.space, within).problem();
    const handovers = new Handovers(unfolded);
    const fixed = problem.pins.map((user, each) => (isDone(problem, acts, each) ? user : -1));
    const asker = () => setOf(problem.userIds.length, [fixed[step]]);
    return unfolded.rules.find(
      (rule) =>
        !rule.isMerged &&
        rule.steps.includes(step) &&
        isEmpty(handovers.narrow(asker(), rule, fixed, [step])),
    )?.id;
  }
}
