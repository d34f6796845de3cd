// A thousand access conflicts usually have a handful of causes, such as one pair of roles.
import type { Grant } from '../queries/authorisation.ts';
import { stepsByRole } from '../queries/roles.ts';
import { acceptanceNotes, visitConflicts, type Separation } from './conflicts.ts';
import type { Access } from './holders.ts';

export type HeldStep = Grant & { step: string };

/** People who hold the same steps of a rule in the same way. */
export interface ConflictCause {
  held: HeldStep[];
  static: boolean;
  accepted: boolean;
  users: string[];
}

/** A trie over what makes up a cause. Joining that into a key for each person took most of the time. */
interface Branch {
  next?: Map<unknown, Branch>;
  cause?: ConflictCause;
}

function follow(branch: Branch, key: unknown): Branch {
  const next = (branch.next ??= new Map<unknown, Branch>());
  return next.get(key) ?? next.set(key, {}).get(key)!;
}

/** Those not accepted first, and then the largest. */
export function causesOf(access: Access, rule: Separation): ConflictCause[] {
  const notes = acceptanceNotes(rule);
  const granted = stepsByRole(access.roles);
  const rolesFor = new Map(
    rule.steps.map((step) => [
      step,
      new Set(access.roles.map(({ id }) => id).filter((id) => granted.get(id)!.has(step))),
    ]),
  );
  const causes: ConflictCause[] = [];
  const root: Branch = {};
  visitConflicts(access, rule, (user, steps) => {
    const accepted = notes.has(user.id);
    let branch = follow(follow(root, accepted), steps);
    const held = steps.map((step) => {
      const direct = user.steps?.includes(step) ?? false;
      const bringing = rolesFor.get(step)!;
      let through = user.roles?.filter((role) => bringing.has(role)) ?? [];
      if (through.length > 1) through = [...new Set(through)].sort();
      branch = through.reduce(follow, follow(branch, direct));
      return { step, direct, through };
    });
    if (branch.cause) branch.cause.users.push(user.id);
    else causes.push((branch.cause = { held, static: rule.static === true, accepted, users: [user.id] }));
  });
  return causes.sort((a, b) => Number(a.accepted) - Number(b.accepted) || b.users.length - a.users.length);
}

export interface ConflictCount {
  rule: Separation;
  /** Everyone in conflict with it, accepted or not. */
  people: number;
  breaches: number;
}

/** The rules with most breaches first, and then those with most people. */
export function conflictCounts(access: Access, rules: Separation[]): ConflictCount[] {
  const counts = rules.map((rule) => {
    const notes = acceptanceNotes(rule);
    const count = { rule, people: 0, breaches: 0 };
    visitConflicts(access, rule, ({ id }) => {
      count.people++;
      if (rule.static && !notes.has(id)) count.breaches++;
    });
    return count;
  });
  return counts.sort((a, b) => b.breaches - a.breaches || b.people - a.people);
}
