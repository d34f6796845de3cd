// The independent checker. It reads the format's definitions straight off the workflow and
// shares no logic with the solver, not even role inheritance, so one mistake cannot fool both.
import { byId } from '../queries/lookup.ts';
import type { Plan, User, Workflow } from '../workflow.ts';
import { checkRule, type RuleFault } from './check-rule.ts';

export type PlanFault = { kind: 'unstaffed' | 'unauthorised' | 'pin'; step: string } | RuleFault;

/** Everything that is wrong with a plan. A valid plan gives an empty list. */
export function checkPlan(workflow: Workflow, plan: Plan): PlanFault[] {
  const faults: PlanFault[] = [];
  const users = byId(workflow.users);
  const staffed = new Set<string>();
  for (const step of workflow.steps) {
    const user = users.get(plan.get(step.id) ?? '');
    if (!user) {
      faults.push({ kind: 'unstaffed', step: step.id });
      continue;
    }
    staffed.add(step.id);
    if (!holdsStep(workflow, user, step.id) || step.barred?.includes(user.id))
      faults.push({ kind: 'unauthorised', step: step.id });
    if (step.pinned !== undefined && step.pinned !== user.id) faults.push({ kind: 'pin', step: step.id });
  }
  for (const constraint of workflow.constraints) {
    // An unstaffed step is a fault of its own.
    if (constraint.enabled === false || !constraint.steps.every((step) => staffed.has(step))) continue;
    const fault = checkRule(workflow, constraint, plan);
    if (fault) faults.push(fault);
  }
  return faults;
}

/** An earlier plan, less any steps that are gone, if it is still valid. */
export function keptPlan(workflow: Workflow, earlier: Plan | undefined): Plan | undefined {
  if (!earlier || checkPlan(workflow, earlier).length > 0) return undefined;
  return new Map(workflow.steps.map(({ id }) => [id, earlier.get(id)!]));
}

function holdsStep(workflow: Workflow, user: User, stepId: string): boolean {
  if (user.steps?.includes(stepId)) return true;
  const held = new Set(user.roles);
  for (const roleId of held) {
    const role = byId(workflow.roles).get(roleId);
    if (role?.steps?.includes(stepId)) return true;
    role?.inherits?.forEach((inherited) => held.add(inherited));
  }
  return false;
}
