// The changes worth trying where bars or the reporting line stand in the way.
import { barredHolders, mayPerform } from '../../model/queries/authorisation.ts';
import { byId } from '../../model/queries/lookup.ts';
import { directReports, firstInLine } from '../../model/queries/reporting-lines.ts';
import { isEnabled, type Constraint, type User, type Workflow } from '../../model/workflow.ts';
import type { Change } from './fix.ts';

export const barsToLift = (workflow: Workflow, stepIds: readonly string[], most: number): Change[] =>
  stepIds
    .flatMap((step) =>
      barredHolders(workflow, step).map(({ id }): Change => ({ kind: 'unbar', user: id, step })),
    )
    .slice(0, most);

function peopleFor(workflow: Workflow, stepId: string): User[] {
  const { pinned } = byId(workflow.steps).get(stepId)!;
  return workflow.users.filter(
    (user) => (pinned ?? user.id) === user.id && mayPerform(workflow, user, stepId),
  );
}

/**
 * For each `reports-to` rule, someone for its first step put under someone for its second. Those who
 * have no manager come first, then pairs within a unit.
 */
export function likelyManagers(workflow: Workflow, rules: readonly Constraint[], most: number): Change[] {
  const lacksManager = (user: User) => Number(user.manager === undefined);
  const pairs = rules.flatMap(({ type, steps }) => {
    if (type !== 'reports-to') return [];
    const lowers = peopleFor(workflow, steps[0]).sort((a, b) => lacksManager(b) - lacksManager(a));
    const uppers = peopleFor(workflow, steps[1]).slice(0, most);
    return lowers.slice(0, most).flatMap((lower) =>
      uppers.map((upper) => ({
        lower,
        upper,
        merit: 2 * lacksManager(lower) + Number(lower.unit === upper.unit),
      })),
    );
  });
  const changes: Change[] = [];
  for (const { lower, upper } of pairs.sort((a, b) => b.merit - a.merit)) {
    if (changes.length === most) break;
    const makesCircle = firstInLine(workflow.users, upper.id, new Set([lower.id])) !== undefined;
    if (!makesCircle && lower.manager !== upper.id)
      changes.push({ kind: 'manager', user: lower.id, manager: upper.id });
  }
  return changes;
}

/**
 * Whom a new person for these steps might report to; undefined if no rule asks. With no manager they
 * would fail `reports-to`, and pass `not-reports-to` only for want of one.
 */
export function managersForNewcomer(
  workflow: Workflow,
  stepIds: readonly string[],
  most: number,
): User[] | undefined {
  const rules = workflow.constraints.filter(
    (rule) =>
      isEnabled(rule) &&
      (rule.type === 'reports-to' || rule.type === 'not-reports-to') &&
      stepIds.includes(rule.steps[0]),
  );
  if (rules.length === 0) return undefined;
  const wanted = rules.flatMap(({ type, steps }) =>
    type === 'reports-to' ? peopleFor(workflow, steps[1]) : [],
  );
  const reports = directReports(workflow.users);
  const managers = workflow.users.filter(({ id }) => reports.has(id));
  return [...new Set([...wanted, ...managers, ...workflow.users])].slice(0, most);
}
