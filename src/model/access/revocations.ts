// Taking roles and grants from people, and what that costs them.
import { changeItems, withField, withMembers } from '../edits/membership.ts';
import { groupBy } from '../group-by.ts';
import { byId } from '../queries/lookup.ts';
import type { User, Workflow } from '../workflow.ts';
import { conflictsOfPerson, isBreach, staticRulesOf } from './conflicts.ts';
import { stepsHeldBy } from './holders.ts';

/** A person's role, or their direct grant of a step. */
export type Entitlement = { role: string } | { step: string };
export type Revocation = { user: string } & Entitlement;

/** The revocations that end every breach, or why there are none. A missing part ran out of time. */
export type CleanUp =
  | {
      revocations: Revocation[];
      /** Those whose absence alone stops the process afterwards, but did not before. */
      newKeyPeople?: string[];
      /** Those who may afterwards start a case that cannot finish, but could finish one before. */
      newlyStuck?: string[];
    }
  | {
      revocations: null;
      /** With these people's breaches left standing there would be a clean-up. They are as few as were found. */
      blockers?: Blocker[];
    };

/** A staffing needs someone for steps that they cannot keep without a breach. */
export interface Blocker {
  user: string;
  steps: string[];
  /** The static rules that they breach. */
  constraints: string[];
}

export function revoke(workflow: Workflow, revocations: readonly Revocation[]): Workflow {
  const byUser = groupBy(revocations, ({ user }) => user);
  const users = changeItems(workflow.users, byUser.keys(), (user) => without(user, byUser.get(user.id)!));
  return withField(workflow, 'users', users);
}

function without(user: User, taken: readonly Entitlement[]): User {
  const roles = new Set(taken.flatMap((each) => ('role' in each ? each.role : [])));
  const steps = new Set(taken.flatMap((each) => ('step' in each ? each.step : [])));
  const lesser = withField(user, 'roles', withMembers(user.roles, roles, false));
  return withField(lesser, 'steps', withMembers(user.steps, steps, false));
}

export interface Loss {
  user: string;
  taken: Entitlement[];
  /** The static rules that they breached. */
  constraints: string[];
  /** The steps of those rules that they no longer hold. */
  steps: string[];
  /** The other steps that go with the roles taken. */
  besides: string[];
}

export function lossesOf(workflow: Workflow, revocations: readonly Revocation[]): Loss[] {
  const rules = staticRulesOf(workflow);
  return [...groupBy(revocations, ({ user }) => user)].map(([id, own]) => {
    const user = byId(workflow.users).get(id)!;
    const taken = own.map(({ user, ...entitlement }) => entitlement);
    const breaches = conflictsOfPerson(workflow, user, rules).filter(isBreach);
    const breached = new Set(breaches.flatMap(({ steps }) => steps));
    const kept = stepsHeldBy(workflow, without(user, taken));
    const lost = [...stepsHeldBy(workflow, user)].filter((step) => !kept.has(step));
    return {
      user: id,
      taken,
      constraints: breaches.map(({ constraint }) => constraint),
      steps: lost.filter((step) => breached.has(step)),
      besides: lost.filter((step) => !breached.has(step)),
    };
  });
}

/** People who lose the same for the same reason, the largest group first. */
export function groupLosses(losses: Loss[]): (Omit<Loss, 'user'> & { users: string[] })[] {
  const groups = groupBy(losses, ({ user, ...loss }) => JSON.stringify(loss));
  return [...groups.values()]
    .map((group) => ({ ...group[0], users: group.map(({ user }) => user) }))
    .sort((a, b) => b.users.length - a.users.length);
}
