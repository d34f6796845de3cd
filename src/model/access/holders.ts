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
  const listFor = (step: string) => grantees.get(step) ?? grantees.set(step, []).get(step)!;
  const listsByRole = new Map<string, number[][]>();
  const listsFor = (role: string) =>
    listsByRole.get(role) ??
    listsByRole.set(role, Array.from(stepsByRole(roles).get(role)!, listFor)).get(role)!;
  const add = (list: number[], position: number) => {
    if (list.length === 0 || list[list.length - 1] !== position) list.push(position);
  };
  for (let position = 0; position < users.length; position++) {
    const user = users[position];
    if (user.steps) for (const step of user.steps) add(listFor(step), position);
    if (user.roles) for (const role of user.roles) for (const list of listsFor(role)) add(list, position);
  }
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
