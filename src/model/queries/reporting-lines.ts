// Who reports to whom, for edits and for display. Lines may be very long, so nothing here recurses.
import { groupBy } from '../group-by.ts';
import { isEnabled, type Constraint, type User, type Workflow } from '../workflow.ts';
import { mayPerform } from './authorisation.ts';
import { byId } from './lookup.ts';

/** A person's manager, that person's manager, and so on to the top. */
export function* managersAbove(users: readonly User[], id: string): Generator<User> {
  const people = byId(users);
  for (let at = people.get(id)?.manager; at !== undefined; at = people.get(at)!.manager)
    yield people.get(at)!;
}

/** The first of `among` met on the way up from `id`, who counts too. */
export function firstInLine(
  users: readonly User[],
  id: string,
  among: ReadonlySet<string>,
): string | undefined {
  if (among.has(id)) return id;
  for (const manager of managersAbove(users, id)) if (among.has(manager.id)) return manager.id;
  return undefined;
}

const reportsOf = new WeakMap<readonly User[], ReadonlyMap<string | undefined, User[]>>();

/** By manager's id, their direct reports. Those who have no manager are under `undefined`. */
export function directReports(users: readonly User[]): ReadonlyMap<string | undefined, User[]> {
  if (!reportsOf.has(users))
    reportsOf.set(
      users,
      groupBy(users, ({ manager }) => manager),
    );
  return reportsOf.get(users)!;
}

/** A `not-reports-to` rule that some people pass only because their reporting line is not recorded to the top. */
export interface MissingManagers {
  rule: Constraint;
  /** Those with no manager, other than the head of the organisation, whose line the rule depends on. */
  unmanaged: User[];
  /** Those who may do the rule's first step, and are one of the `unmanaged` or below one. */
  passing: User[];
}

/**
 * One person rightly has no manager: the head, taken to be whoever has more people below them than anyone
 * else. Any other line stops short, and might in truth lead to whoever does the rule's second step.
 */
export function missingManagers(
  workflow: Pick<Workflow, 'users' | 'roles' | 'steps' | 'constraints'>,
): MissingManagers[] {
  const rules = workflow.constraints.filter((rule) => rule.type === 'not-reports-to' && isEnabled(rule));
  if (rules.length === 0) return [];
  const lines = linesThatStopShort(workflow.users);
  return rules.flatMap((rule) => {
    const [lower, upper] = rule.steps;
    const uppers = new Set(workflow.users.filter((user) => mayPerform(workflow, user, upper)));
    const affected = lines
      // If all who may do the second step are in this line, nobody above its top could matter.
      .filter((line) => line.filter((user) => uppers.has(user)).length < uppers.size)
      .map((line) => ({ top: line[0], passing: line.filter((user) => mayPerform(workflow, user, lower)) }))
      .filter(({ passing }) => passing.length > 0);
    if (affected.length === 0) return [];
    return {
      rule,
      unmanaged: affected.map(({ top }) => top),
      passing: affected.flatMap((line) => line.passing),
    };
  });
}

/** Each line is its top person, then everyone below them. */
function linesThatStopShort(users: readonly User[]): User[][] {
  const reports = directReports(users);
  const lines = (reports.get(undefined) ?? []).map((top) => {
    const line = [top];
    for (const { id } of line) for (const report of reports.get(id) ?? []) line.push(report);
    return line;
  });
  const most = lines.reduce((size, line) => Math.max(size, line.length), 0);
  const largest = lines.filter(({ length }) => length === most);
  return largest.length === 1 ? lines.filter((line) => line !== largest[0]) : lines;
}
