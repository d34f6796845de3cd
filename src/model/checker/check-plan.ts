// The independent checker. It reads the format's definitions straight off the workflow and
// shares no logic with the solver, not even role inheritance, so one mistake cannot fool both.
import { byId } from '../queries/lookup.ts';
import type { Plan, Step, User, Workflow } from '../workflow.ts';
import { checkRule, type RuleFault } from './check-rule.ts';

export type PlanFault = { kind: 'unstaffed' | 'unauthorised' | 'pin'; step: string } | RuleFault;

/** Everything that is wrong with a plan when all its steps run. A valid plan gives an empty list. */
export function checkPlan(workflow: Workflow, plan: Plan): PlanFault[] {
  const faults: PlanFault[] = [];
  const users = byId(workflow.users);
  const staffed = new Set<string>();
  for (const step of workflow.steps) {
    const user = users.get(plan.get(step.id) ?? '');
    faults.push(...checkPerformer(workflow, step, user));
    if (user) staffed.add(step.id);
  }
  for (const constraint of workflow.constraints) {
    // An unstaffed step is a fault of its own.
    if (constraint.enabled === false || !constraint.steps.every((step) => staffed.has(step))) continue;
    const fault = checkRule(workflow, constraint, plan);
    if (fault) faults.push(fault);
  }
  return faults;
}

/** What is wrong with this person taking the step, whoever takes the others. */
export function checkPerformer(workflow: Workflow, step: Step, user: User | undefined): PlanFault[] {
  if (!user) return [{ kind: 'unstaffed', step: step.id }];
  const faults: PlanFault[] = [];
  if (!holdsStep(workflow, user, step.id) || step.barred?.includes(user.id))
    faults.push({ kind: 'unauthorised', step: step.id });
  if (step.pinned !== undefined && step.pinned !== user.id) faults.push({ kind: 'pin', step: step.id });
  return faults;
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
