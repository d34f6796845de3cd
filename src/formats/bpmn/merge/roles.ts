import { withField, withMembers } from '../../../model/edits/membership.ts';
import { IdMaker } from '../../../model/ids.ts';
import { stepsByRole } from '../../../model/queries/roles.ts';
import { listed } from '../../../model/text/sentences.ts';
import { labelOf, type Role, type Workflow } from '../../../model/workflow.ts';
import { doubtOf, noticeOf, type Imported } from '../../shared/imported.ts';
import type { Activity, RoleName } from '../model.ts';
import { folded } from '../xml.ts';
import type { Chosen } from './steps.ts';

export const keyOf = (name: string): string => folded(name).normalize('NFC').toLowerCase();

const fullName = ({ name, within }: RoleName) => (within ? `${name} (${within})` : name);

/** Grants each step to its roles, which are matched by id or name in any letter case. It takes no grant away. */
export function mergeRoles(workflow: Workflow, chosen: Chosen[], joinLanes: boolean): Imported {
  const roleNamed = roleFinder(workflow);
  const namesOf = ({ roles }: Activity) => [
    ...new Set(roles.map((role) => (joinLanes ? role.name : fullName(role)))),
  ];
  const grants = new Map<Role, Set<string>>();
  for (const { activity, steps } of chosen) {
    for (const role of namesOf(activity).map(roleNamed))
      grants.set(role, new Set([...(grants.get(role) ?? []), ...steps]));
  }
  const roles = [...new Set([...workflow.roles, ...grants.keys()])].map((role) =>
    withField(role, 'steps', withMembers(role.steps, grants.get(role) ?? new Set(), true)),
  );
  const activities = chosen.map(({ activity }) => activity);
  const granted = activities.flatMap((activity) =>
    activity.roles.length > 0
      ? `${labelOf(activity)}: ${listed(namesOf(activity), 6)} (${activity.roleSource})`
      : [],
  );

  const holders = new Map(chosen.map(({ steps }) => [steps[0], [] as Role[]]));
  for (const role of workflow.roles) role.steps?.forEach((step) => holders.get(step)?.push(role));
  const unheld = chosen.filter(
    ({ activity, steps }) => !activity.roleSource && holders.get(steps[0])!.length === 0,
  );
  const leftOver = chosen.flatMap(({ activity, steps: [step] }) => {
    const isNew = (name: string) => !stepsByRole(workflow.roles).get(roleNamed(name).id)?.has(step);
    const isOnlyForPeople = activity.roles.length === 0 && activity.people.length > 0 && !activity.assignee;
    const others = holders.get(step)!.filter((role) => !grants.get(role)?.has(step));
    if (others.length === 0 || !(isOnlyForPeople || namesOf(activity).some(isNew))) return [];
    return `${labelOf(activity)}: still granted to ${listed(others.map(labelOf), 6)}`;
  });
  const namesakes = [
    ...new Set(activities.flatMap(({ roles }) => roles.filter(({ within }) => within).map(fullName))),
  ];
  return {
    workflow: { ...workflow, roles },
    notices: [
      ...noticeOf('info', 'The steps are granted to the roles that the model names.', granted),
      ...noticeOf(
        'info',
        'The model names no role for these steps.',
        unheld.map(({ activity }) => labelOf(activity)),
      ),
      ...(joinLanes
        ? noticeOf('info', 'Lanes of one name are taken as one role.', namesakes)
        : doubtOf(
            'Lanes of one name stand under different lanes or pools, and are taken as different roles.',
            namesakes,
          )),
      ...doubtOf(
        'The model gives these steps to others than before. The earlier grants are kept; revoke those that no longer apply.',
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
