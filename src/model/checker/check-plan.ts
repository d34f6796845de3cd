// The independent checker. It reads the format's definitions straight off the workflow and
// shares no logic with the solver, not even role inheritance, so one mistake cannot fool both.
import { byId } from '../queries/lookup.ts';
import type { Constraint, Plan, User, Workflow } from '../workflow.ts';

export type PlanFault =
  | { kind: 'unstaffed' | 'unauthorised' | 'pin'; step: string }
  | { kind: 'no-unit'; step: string; constraint: string }
  | { kind: 'broken'; constraint: string };

/** Everything that is wrong with a plan. A valid plan gives an empty list. */
export function checkPlan(workflow: Workflow, plan: Plan): PlanFault[] {
  const faults: PlanFault[] = [];
  const users = byId(workflow.users);
  const performers = new Map<string, User>();
  for (const step of workflow.steps) {
    const user = users.get(plan.get(step.id) ?? '');
    if (!user) {
      faults.push({ kind: 'unstaffed', step: step.id });
      continue;
    }
    performers.set(step.id, user);
    if (!mayPerform(workflow, user, step.id)) faults.push({ kind: 'unauthorised', step: step.id });
    if (step.pinned !== undefined && step.pinned !== user.id) faults.push({ kind: 'pin', step: step.id });
  }
  for (const constraint of workflow.constraints) {
    const fault = constraint.enabled === false ? undefined : checkRule(workflow, constraint, performers);
    if (fault) faults.push(fault);
  }
  return faults;
}

/** An earlier plan, less any steps that are gone, if it is still valid. */
export function keptPlan(workflow: Workflow, earlier: Plan | undefined): Plan | undefined {
  if (!earlier || checkPlan(workflow, earlier).length > 0) return undefined;
  return new Map(workflow.steps.map(({ id }) => [id, earlier.get(id)!]));
}

function mayPerform(workflow: Workflow, user: User, stepId: string): boolean {
  if (user.steps?.includes(stepId)) return true;
  const held = new Set(user.roles);
  for (const roleId of held) {
    const role = byId(workflow.roles).get(roleId);
    if (role?.steps?.includes(stepId)) return true;
    role?.inherits?.forEach((inherited) => held.add(inherited));
  }
  return false;
}

function checkRule(
  workflow: Workflow,
  rule: Constraint,
  performers: Map<string, User>,
): PlanFault | undefined {
  const level = 'level' in rule ? rule.level : undefined;
  const loads = new Map<string, number>();
  for (const step of rule.steps) {
    const user = performers.get(step);
    // An unstaffed step is a fault of its own.
    if (!user) return undefined;
    const classId = level === undefined ? user.id : unitAt(workflow, user, level);
    if (classId === undefined) return { kind: 'no-unit', step, constraint: rule.id };
    loads.set(classId, (loads.get(classId) ?? 0) + 1);
  }
  return holds(rule, loads) ? undefined : { kind: 'broken', constraint: rule.id };
}

function unitAt(workflow: Workflow, user: User, level: string): string | undefined {
  const units = byId(workflow.units);
  let unit = units.get(user.unit ?? '');
  while (unit && unit.level !== level) unit = units.get(unit.parent ?? '');
  return unit?.id;
}

/** `loads` gives how many of the rule's steps each class takes. */
function holds(rule: Constraint, loads: Map<string, number>): boolean {
  switch (rule.type) {
    case 'different':
      return loads.size === rule.steps.length;
    case 'same':
      return loads.size === 1;
    case 'at-most':
      return loads.size <= rule.count;
    case 'at-least':
      return loads.size >= rule.count;
    case 'steps-each':
      return [...loads.values()].every((load) => load >= (rule.min ?? 1) && load <= (rule.max ?? Infinity));
    case 'one-team':
      return rule.teams.some((team) => [...loads.keys()].every((user) => team.includes(user)));
  }
}
