// The oracle for tiny workflows. It tries people step by step and shares nothing with the solver.
import { mayPerform } from '../../src/model/queries/authorisation.ts';
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import type { Plan, Workflow } from '../../src/model/workflow.ts';

/** Every valid plan, each once. */
export function* allPlans(workflow: Workflow, partial: Plan = new Map()): Generator<Plan> {
  if (checkPlan(workflow, partial).some(({ kind }) => kind !== 'unstaffed')) return;
  const step = workflow.steps.find(({ id }) => !partial.has(id));
  if (!step) {
    yield partial;
    return;
  }
  for (const user of workflow.users) yield* allPlans(workflow, new Map(partial).set(step.id, user.id));
}

export const isSatisfiable = (workflow: Workflow): boolean => !allPlans(workflow).next().done;

export const authorisedUsers = (workflow, stepId) =>
  workflow.users.filter((user) => mayPerform(workflow, user, stepId));
