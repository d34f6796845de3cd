import type { Role, Workflow } from '../workflow.ts';
import { inheritanceOrder } from './roles.ts';

/** The roles that bring steps but that nobody holds, directly or through another role. */
export function emptyRoles({ roles, users }: Pick<Workflow, 'roles' | 'users'>): Role[] {
  const held = new Set<string>();
  for (const user of users) for (const id of user.roles ?? []) held.add(id);
  for (const role of inheritanceOrder(roles).toReversed()) {
    if (held.has(role.id)) for (const id of role.inherits ?? []) held.add(id);
  }
  return roles.filter((role) => !held.has(role.id) && role.steps?.length);
}
