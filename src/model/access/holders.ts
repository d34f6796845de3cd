// Who holds each step: those with a grant of it, direct or through a role, who are not barred from it.
import { stepsByRole } from '../queries/roles.ts';
import { byId } from '../queries/lookup.ts';
import { isBarred, stepsOf } from '../queries/authorisation.ts';
import type { User, Workflow } from '../workflow.ts';

export type Access = Pick<Workflow, 'steps' | 'roles' | 'users'>;

type Grantees = ReadonlyMap<string, readonly number[]>;

// Only the latest is kept: the undo history keeps old lists of people alive.
let latest: { users: Access['users']; roles: Access['roles']; grantees: Grantees } | undefined;

function granteesOf({ users, roles }: Access): Grantees {
  if (latest?.users === users && latest.roles === roles) return latest.grantees;
  const grantees = new Map<string, number[]>();
  const granted = stepsByRole(roles);
  users.forEach((user, position) => {
    const add = (step: string) => {
      const list = grantees.get(step);
      if (!list) grantees.set(step, [position]);
      else if (list[list.length - 1] !== position) list.push(position);
    };
    user.steps?.forEach(add);
    user.roles?.forEach((role) => granted.get(role)!.forEach(add));
  });
  latest = { users, roles, grantees };
  return grantees;
}

/** Positions in `users`, rising. */
export function holderPositions(access: Access, step: string): readonly number[] {
  const granted = granteesOf(access).get(step) ?? [];
  const item = byId(access.steps).get(step);
  return item?.barred ? granted.filter((position) => !isBarred(item, access.users[position].id)) : granted;
}

export const holdersOf = (access: Access, step: string): User[] =>
  holderPositions(access, step).map((position) => access.users[position]);

export function stepsHeldBy(access: Pick<Access, 'steps' | 'roles'>, user: User): Set<string> {
  const held = stepsOf(access.roles, user);
  for (const step of held) if (isBarred(byId(access.steps).get(step)!, user.id)) held.delete(step);
  return held;
}
