// The independent checker for workflows with decisions. It passes a staffing without listing the
// routes: for one rule, only who does its steps matters, and routes that agree on that are one case.
import { groupBy } from '../group-by.ts';
import { byId } from '../queries/lookup.ts';
import { unlessTooManyRoutes } from '../routes/too-many-routes.ts';
import { hasDecisions, type Exception, type Staffing, type Workflow } from '../workflow.ts';
import { checkPerformer, checkPlan, type PlanFault } from './check-plan.ts';
import { checkRuleOnRoutes, type Cast } from './check-rule-on-routes.ts';
import { Prospect } from './prospect.ts';
import { RouteMachine, type History } from './route-machine.ts';

/** `foresight`: an exception for the step names something that is not a decision settled for it. */
export type StaffingFault = PlanFault | { kind: 'foresight'; step: string };

/**
 * Everything that is wrong with a staffing, on all routes or on those that agree with `history`.
 * Throws `TooManyRoutes` if it cannot tell.
 */
export function checkStaffing(
  workflow: Workflow,
  { plan, exceptions = [] }: Staffing,
  history?: History,
): StaffingFault[] {
  if (!hasDecisions(workflow) && exceptions.length === 0) return checkPlan(workflow, plan);
  const machine = machineOf(workflow, history);
  const faults: StaffingFault[] = [];
  const casts = new Map<string, Cast>();
  const exceptionsOf = groupBy(exceptions, ({ step }) => step);

  for (const step of workflow.steps) {
    if (history && !machine().mayRun(step.id)) continue;
    const [usual, own] = [plan.get(step.id) ?? '', exceptionsOf.get(step.id) ?? []];
    const people = [...new Set([usual, ...own.map(({ user }) => user)])];
    const found = people.flatMap((id) => checkPerformer(workflow, step, byId(workflow.users).get(id)));
    const isEarly = ({ when }: Exception) =>
      [...when.keys()].some((decision) => !machine().isSettled(decision, step.id));
    faults.push(...found, ...(own.some(isEarly) ? [{ kind: 'foresight' as const, step: step.id }] : []));
    casts.set(step.id, { people, prospect: Prospect.atStart(usual, own) });
  }
  if (faults.length > 0) return faults;
  return workflow.constraints.flatMap((rule) =>
    rule.enabled === false ? [] : (checkRuleOnRoutes(workflow, rule, casts, machine) ?? []),
  );
}

/** An earlier staffing, less what is gone or no longer needed, if it is still valid. */
export function keptStaffing(workflow: Workflow, earlier: Staffing | undefined): Staffing | undefined {
  if (!earlier) return undefined;
  const plan = new Map(workflow.steps.map(({ id }) => [id, earlier.plan.get(id) ?? '']));
  const exceptions = earlier.exceptions?.filter(({ step }) => plan.has(step)) ?? [];
  const isValid = (staffing: Staffing) =>
    unlessTooManyRoutes(() => checkStaffing(workflow, staffing).length === 0);
  return [{ plan }, ...(exceptions.length > 0 ? [{ plan, exceptions }] : [])].find(isValid);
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
