// A thousand access conflicts usually have a handful of causes, such as one pair of roles.
import { grantOf, type Grant } from '../queries/authorisation.ts';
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

/** Those not accepted first, and then the largest. */
export function causesOf(access: Access, rule: Separation): ConflictCause[] {
  const notes = acceptanceNotes(rule);
  const granted = stepsByRole(access.roles);
  const causes = new Map<string, ConflictCause>();
  visitConflicts(access, rule, (user, steps) => {
    const accepted = notes.has(user.id);
    const roles = user.roles?.filter((role) => steps.some((step) => granted.get(role)!.has(step))).sort();
    let key = accepted ? 'accepted' : '';
    for (const step of steps) key += `${rule.steps.indexOf(step)}${user.steps?.includes(step) ? '+' : '-'}`;
    for (const role of roles ?? []) key += `/${role.length}:${role}`;
    const cause = causes.get(key);
    if (cause) return void cause.users.push(user.id);
    const holder = { id: user.id, steps: user.steps, roles };
    const held = steps.map((step) => ({ step, ...grantOf(access.roles, holder, step) }));
    causes.set(key, { held, static: rule.static === true, accepted, users: [user.id] });
  });
  return [...causes.values()].sort(
    (a, b) => Number(a.accepted) - Number(b.accepted) || b.users.length - a.users.length,
  );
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
