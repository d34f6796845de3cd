import { withField, withMembers } from '../../model/edits/membership.ts';
import { IdMaker } from '../../model/ids.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import { listed } from '../../model/text/sentences.ts';
import { labelOf, type Role, type Workflow } from '../../model/workflow.ts';
import { noticeOf, type Imported } from '../shared/imported.ts';
import type { Activity } from './model.ts';
import { folded } from './xml.ts';

const keyOf = (name: string) => folded(name).normalize('NFC').toLowerCase();

/** Grants each step to its roles, which are matched by id or name in any letter case. It takes no grant away. */
export function mergeRoles(workflow: Workflow, chosen: Activity[]): Imported {
  const roleNamed = roleFinder(workflow);
  const grants = new Map<Role, Set<string>>();
  for (const { id, roles } of chosen) {
    for (const role of roles.map(roleNamed))
      grants.set(role, (grants.get(role) ?? new Set<string>()).add(id));
  }
  const roles = [...new Set([...workflow.roles, ...grants.keys()])].map((role) =>
    withField(role, 'steps', withMembers(role.steps, grants.get(role) ?? new Set(), true)),
  );
  const granted = chosen.flatMap((activity) =>
    activity.roleSource ? `${labelOf(activity)}: ${listed(activity.roles, 6)} (${activity.roleSource})` : [],
  );

  const holders = new Map(chosen.map(({ id }) => [id, [] as Role[]]));
  for (const role of workflow.roles) role.steps?.forEach((step) => holders.get(step)?.push(role));
  const unheld = chosen.filter(({ id, roles }) => roles.length === 0 && holders.get(id)!.length === 0);
  const leftOver = chosen.flatMap((activity) => {
    const isNew = (name: string) => !stepsByRole(workflow.roles).get(roleNamed(name).id)?.has(activity.id);
    const others = holders.get(activity.id)!.filter((role) => !grants.get(role)?.has(activity.id));
    if (others.length === 0 || !activity.roles.some(isNew)) return [];
    return `${labelOf(activity)}: still granted to ${listed(others.map(labelOf), 6)}`;
  });
  return {
    workflow: { ...workflow, roles },
    notices: [
      ...noticeOf('info', 'The steps are granted to the roles that the model names.', granted),
      ...noticeOf('info', 'The model names no role for these steps.', unheld.map(labelOf)),
      ...noticeOf(
        'warning',
        'The model gives these steps to another role than before. The earlier grants are kept; revoke those that no longer apply.',
        leftOver,
      ),
    ],
  };
}

/** Finds a role of the workflow, or makes one. An exact spelling wins, as two roles may differ only in case. */
function roleFinder(workflow: Workflow): (name: string) => Role {
  const exact = new Map<string, Role>();
  const loose = new Map<string, Role>();
  for (const spelling of [(role: Role) => role.id, labelOf]) {
    for (const role of workflow.roles.toReversed()) {
      exact.set(spelling(role), role);
      loose.set(keyOf(spelling(role)), role);
    }
  }
  const ids = new IdMaker(workflow.roles);
  return (name) => {
    if (!loose.has(keyOf(name))) loose.set(keyOf(name), { id: ids.fromName(name, 'role'), name });
    return exact.get(name) ?? loose.get(keyOf(name))!;
  };
}
