import { assertFileSize } from '../schema/limits.ts';
import type { Workflow } from '../workflow.ts';
import { changeItems, withField, withMembers } from './membership.ts';
import { assertExist } from './organisation.ts';

/** Who gains or loses a grant, by id. */
export interface Grantees {
  users?: Iterable<string>;
  roles?: Iterable<string>;
}

/** Gives or takes away direct grants of these steps. What comes through a role stays. */
export function setGrants(
  workflow: Workflow,
  stepIds: readonly string[],
  { users = [], roles = [] }: Grantees,
  granted: boolean,
): Workflow {
  const [steps, userIds, roleIds] = [new Set(stepIds), new Set(users), new Set(roles)];
  if (granted) {
    assertExist(workflow, 'steps', steps);
    // Refused before it is built: every step for everyone can run to a hundred million grants.
    const bytesEach = [...steps].reduce((bytes, id) => bytes + `"${id}", `.length, 0);
    assertFileSize(bytesEach * (userIds.size + roleIds.size), 'with so many grants, the workflow');
  }
  const change = <Holder extends { steps?: string[] }>(holder: Holder) =>
    withField(holder, 'steps', withMembers(holder.steps, steps, granted));
  const withUsers = withField(workflow, 'users', changeItems(workflow.users, userIds, change));
  return withField(withUsers, 'roles', changeItems(workflow.roles, roleIds, change));
}
