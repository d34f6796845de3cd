import { holdersOf } from '../../../model/access/holders.ts';
import { labelIn } from '../../../model/queries/lookup.ts';
import { stepsByRole } from '../../../model/queries/roles.ts';
import { counted } from '../../../model/text/sentences.ts';
import { labelOf, type Step, type Workflow } from '../../../model/workflow.ts';
import { aside, markup, paragraph, people, table, type Content } from '../html.ts';
import type { PartWriter } from '../part.ts';

const MOST_ROLES = 20;

export const holdersPart: PartWriter = (workflow) => {
  if (workflow.steps.length === 0) return {};
  const content = [
    paragraph(
      'Everyone who may do each step, under each role or grant that brings it. Where a list is cut short, the export of people and permissions (CSV) has every name.',
    ),
    table(
      'holders',
      ['Step', 'Through', 'Who', 'People'],
      workflow.steps.flatMap((step) => rowsOf(workflow, step)),
    ),
  ];
  return { sections: [{ title: 'Who holds which step', content }] };
};

function rowsOf(workflow: Workflow, step: Step): Content[][] {
  const granted = stepsByRole(workflow.roles);
  const members = new Map(
    workflow.roles
      .filter(({ id }) => granted.get(id)!.has(step.id))
      .map((role) => [role.id, { role, users: [] as string[] }]),
  );
  const direct: string[] = [];
  for (const user of holdersOf(workflow, step.id)) {
    for (const role of new Set(user.roles)) members.get(role)?.users.push(user.id);
    if (user.steps?.includes(step.id)) direct.push(user.id);
  }
  const roles = [...members.values()].sort((a, b) => b.users.length - a.users.length);
  const row = (through: Content, users: string[]): Content[] => [
    through,
    people(workflow, users),
    users.length,
  ];
  const rest = roles.slice(MOST_ROLES);
  const rows = [
    ...roles.slice(0, MOST_ROLES).map(({ role, users }) => {
      const source =
        !role.steps?.includes(step.id) && role.inherits!.find((id) => granted.get(id)!.has(step.id))!;
      return row(
        [labelOf(role), source !== false && aside(`Inherited from ${labelIn(workflow.roles, source)}`)],
        users,
      );
    }),
    ...(rest.length > 0
      ? [row(counted(rest.length, 'other role'), [...new Set(rest.flatMap(({ users }) => users))])]
      : []),
    ...(direct.length > 0 ? [row('Direct grant', direct)] : []),
  ];
  if (rows.length === 0) rows.push(row('No role or grant', []));
  if (step.barred?.length) rows.push([markup`<i>Barred</i>`, people(workflow, step.barred), '']);
  return rows.map((cells, i) => [i === 0 && markup`<b>${labelOf(step)}</b>`, ...cells]);
}
