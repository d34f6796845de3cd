// The independent checker for workflows with decisions. It passes a staffing without listing the
// routes: for one rule, only who does its steps matters, and routes that agree on that are one case.
import { groupBy } from '../group-by.ts';
import { byId } from '../queries/lookup.ts';
import { untilTooManyRoutes } from '../routes/too-many-routes.ts';
import { hasDecisions, type Exception, type Staffing, type Workflow } from '../workflow.ts';
import { checkPerformer, checkPlan, type PlanFault } from './check-plan.ts';
import { checkRuleOnRoutes, type Cast } from './check-rule-on-routes.ts';
import { Prospect } from './prospect.ts';
import { RouteMachine, type History } from './route-machine.ts';

/** `foresight`: an exception for the step names something that is not a decision settled for it. */
export type StaffingFault = PlanFault | { kind: 'foresight'; step: string };

/** Work that pauses now and then, so that whoever drives it can give up. */
type Check<Result> = Generator<void, Result, void>;

/**
 * The first thing that is wrong with a staffing, on all routes or on those that agree with `history`.
 * Throws `TooManyRoutes` if it cannot tell.
 */
export function* checkStaffing(
  workflow: Workflow,
  { plan, exceptions = [] }: Staffing,
  history?: History,
): Check<StaffingFault | undefined> {
  if (!hasDecisions(workflow) && exceptions.length === 0) return checkPlan(workflow, plan)[0];
  const machine = machineOf(workflow, history);
  const casts = new Map<string, Cast>();
  const exceptionsOf = groupBy(exceptions, ({ step }) => step);

  for (const step of workflow.steps) {
    if (history && !machine().mayRun(step.id)) continue;
    const [usual, own] = [plan.get(step.id) ?? '', exceptionsOf.get(step.id) ?? []];
    const people = [...new Set([usual, ...own.map(({ user }) => user)])];
    const [fault] = people.flatMap((id) => checkPerformer(workflow, step, byId(workflow.users).get(id)));
    if (fault) return fault;
    const isEarly = ({ when }: Exception) =>
      [...when.keys()].some((decision) => !machine().isSettled(decision, step.id));
    if (own.some(isEarly)) return { kind: 'foresight', step: step.id };
    casts.set(step.id, { people, prospect: Prospect.atStart(usual, own) });
  }
  for (const rule of workflow.constraints) {
    const fault = rule.enabled !== false && (yield* checkRuleOnRoutes(workflow, rule, casts, machine));
    if (fault) return fault;
    if (rule.steps.some((step) => exceptionsOf.has(step))) yield;
  }
  return undefined;
}

/** An earlier staffing, less what is gone or no longer needed, if it is still valid. */
export function* keptStaffing(
  workflow: Workflow,
  earlier: Staffing | undefined,
): Check<Staffing | undefined> {
  if (!earlier) return undefined;
  const plan = new Map(workflow.steps.map(({ id }) => [id, earlier.plan.get(id) ?? '']));
  const exceptions = earlier.exceptions?.filter(({ step }) => plan.has(step)) ?? [];
  function* ifValid(staffing: Staffing): Check<Staffing | undefined> {
    return (yield* checkStaffing(workflow, staffing)) ? undefined : staffing;
  }
  const kept = yield* untilTooManyRoutes(ifValid({ plan }));
  return kept || exceptions.length === 0 ? kept : yield* untilTooManyRoutes(ifValid({ plan, exceptions }));
}

const machines = new WeakMap<Workflow['steps'], { source: Workflow; machine: RouteMachine }>();

/** Most rules hold whatever is decided, so the machine is built only when one asks for it. */
function machineOf(workflow: Workflow, history: History | undefined): () => RouteMachine {
  const known = history ? undefined : machines.get(workflow.steps);
  const isCurrent = known?.source.flows === workflow.flows && known.source.decisions === workflow.decisions;
  let machine = isCurrent ? known.machine : undefined;
  return () => {
    machine ??= new RouteMachine(workflow, history);
    if (!history) machines.set(workflow.steps, { source: workflow, machine });
    return machine;
  };
}
