// Workflows with static rules, and their access conflicts by the definition.
import { mayPerform } from '../../src/model/queries/authorisation.ts';
import { validateWorkflow } from '../../src/model/schema/validate.ts';

/** Gives a workflow some overlapping roles, thins out its direct grants, and adds one or two static rules. */
export function withStaticRules(workflow, random) {
  const steps = workflow.steps.map(({ id }) => id);
  if (steps.length < 2) return workflow;
  const some = (items, least, most) =>
    random.sample(items, random.between(least, Math.min(most, items.length)));
  const roles = ['p', 'q', 'r'].map((id) => ({ id, steps: some(steps, 1, 3) }));
  const users = workflow.users.map((user) => ({
    ...user,
    roles: [...(user.roles ?? []), ...some(['p', 'q', 'r'], 0, 2)],
    steps: user.steps?.filter(() => random.between(0, 1)),
  }));
  const added = some(['x', 'y'], 1, 2).map((id) => ({
    id,
    type: 'different',
    steps: some(steps, 2, random.between(2, 3)),
    static: true,
    accepted: some(users, 0, 1).map((user) => ({ user: user.id, note: 'Reviewed' })),
  }));
  return validateWorkflow({
    ...workflow,
    version: 2,
    roles: [...(workflow.roles ?? []), ...roles],
    users,
    constraints: [...workflow.constraints.slice(0, 2), ...added],
  });
}

export const plainConflicts = (workflow) =>
  workflow.constraints
    .filter((rule) => rule.type === 'different' && !rule.level && rule.enabled !== false)
    .flatMap((rule) =>
      workflow.users.map((user) => ({
        constraint: rule.id,
        user: user.id,
        steps: rule.steps.filter((step) => mayPerform(workflow, user, step)),
        static: rule.static === true,
        accepted: (rule.accepted ?? []).some((each) => each.user === user.id),
      })),
    )
    .filter(({ steps }) => steps.length > 1);

export const plainBreaches = (workflow) =>
  plainConflicts(workflow).filter((each) => each.static && !each.accepted);

/** Ada holds both sides of a static rule through two roles. */
export const payments = (changes = {}) =>
  validateWorkflow({
    format: 'wsp-workflow',
    version: 2,
    steps: [
      { id: 'vendor', name: 'Maintain vendor' },
      { id: 'pay', name: 'Release payment' },
      { id: 'file', name: 'Archive' },
    ],
    roles: [
      { id: 'clerk', name: 'Clerk', steps: ['vendor', 'file'] },
      { id: 'treasury', name: 'Treasury', steps: ['pay'] },
    ],
    users: [
      { id: 'ada', name: 'Ada', roles: ['clerk', 'treasury'] },
      { id: 'ben', name: 'Ben', roles: ['clerk'] },
      { id: 'cy', name: 'Cy', roles: ['treasury'] },
    ],
    constraints: [{ id: 'sod', type: 'different', steps: ['vendor', 'pay'], static: true }],
    ...changes,
  });
