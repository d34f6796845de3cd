import { InputError, quote } from '../input-error.ts';
import { labelIn } from '../queries/lookup.ts';
import { inheritanceOrder } from '../queries/roles.ts';
import type { Role, User, Workflow } from '../workflow.ts';
import { changeItems, mapChanged, withField, withMembers } from './membership.ts';
import { IdMaker } from '../ids.ts';
import { assertExist } from './organisation.ts';

export function addRole(workflow: Workflow, name: string): { workflow: Workflow; id: string } {
  const id = new IdMaker(workflow.roles).fromName(name, 'role');
  return { workflow: { ...workflow, roles: [...workflow.roles, { id, name }] }, id };
}

/** Gives people a role, or takes it from them. */
export function setMembership(
  workflow: Workflow,
  roleId: string,
  userIds: Iterable<string>,
  isMember: boolean,
): Workflow {
  assertExist(workflow, 'roles', [roleId]);
  const role = new Set([roleId]);
  const users = changeItems(workflow.users, userIds, (user) =>
    withField(user, 'roles', withMembers(user.roles, role, isMember)),
  );
  return withField(workflow, 'users', users);
}

/** The role and all that inherit from it at any depth: those it cannot inherit from without a cycle. */
export function roleAndHeirs(roles: readonly Role[], roleId: string): Set<string> {
  const heirs = new Set([roleId]);
  for (const role of inheritanceOrder(roles)) {
    if (role.inherits?.some((id) => heirs.has(id))) heirs.add(role.id);
  }
  return heirs;
}

export function setInheritance(
  workflow: Workflow,
  heirId: string,
  fromId: string,
  inherits: boolean,
): Workflow {
  assertExist(workflow, 'roles', [heirId, fromId]);
  if (inherits && roleAndHeirs(workflow.roles, heirId).has(fromId)) {
    const [heir, from] = [heirId, fromId].map((id) => quote(labelIn(workflow.roles, id)));
    throw new InputError('', `${heir} cannot inherit from ${from}: the roles would inherit in a cycle`);
  }
  const roles = changeItems(workflow.roles, [heirId], (role) =>
    withField(role, 'inherits', withMembers(role.inherits, new Set([fromId]), inherits)),
  );
  return withField(workflow, 'roles', roles);
}

export interface RoleDeletion {
  workflow: Workflow;
  /** The people who held the role and the roles that inherited from it. They lose what it granted. */
  members: User[];
  heirs: Role[];
}

export function deleteRole(workflow: Workflow, id: string): RoleDeletion {
  assertExist(workflow, 'roles', [id]);
  const gone = new Set([id]);
  const kept = workflow.roles.filter((role) => role.id !== id);
  const roles = kept.map((role) => withField(role, 'inherits', withMembers(role.inherits, gone, false)));
  const users = mapChanged(workflow.users, (user) =>
    withField(user, 'roles', withMembers(user.roles, gone, false)),
  );
  return {
    workflow: { ...workflow, roles, users },
    members: users.filter((user, i) => user !== workflow.users[i]),
    heirs: roles.filter((role, i) => role !== kept[i]),
  };
}
