import { Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import { matchRole } from '../../model/edits/role-matches.ts';
import { type DirectoryGroup, directoryGroups, likelyGroups } from '../../model/queries/directory-groups.ts';
import { emptyRoles } from '../../model/queries/empty-roles.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { counted, listed, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Role, type Workflow } from '../../model/workflow.ts';
import { edit, toastWithUndo, useWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { Checkbox } from '../kit/fields.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import './follow-up.css';

const KINDS = { role: 'Role', title: 'Job title', unit: 'Unit' };
const MOST_ROLES = 200;

const nameOf = ({ name }: DirectoryGroup) => name;
const hintOf = ({ kind, within, size }: DirectoryGroup) =>
  `${KINDS[kind]}${within ? ` in ${within}` : ''} · ${counted(size, PERSON)}`;

export default function MatchRolesDialog({ onClose }: { onClose: () => void }) {
  const workflow = useWorkflow();
  const { groups, roles } = useMemo(() => {
    const groups = directoryGroups(workflow);
    const likelyFor = likelyGroups(groups);
    const roles = emptyRoles(workflow).slice(0, MOST_ROLES);
    return { groups, roles: roles.map((role) => ({ role, likely: likelyFor(labelOf(role)) })) };
  }, [workflow]);
  const [changed, setChanged] = useState<ReadonlyMap<Role, DirectoryGroup[]>>(new Map());
  const rows = roles.map(({ role, likely }) => ({
    role,
    likely: likely.map(({ group }) => group),
    chosen: changed.get(role) ?? likely.filter(({ isClear }) => isClear).map(({ group }) => group),
  }));
  const matched = rows.filter(({ chosen }) => chosen.length > 0);

  function apply(): void {
    const pairs = matched.flatMap(({ role, chosen }) => chosen.map((group) => ({ role, group })));
    const matchAll = (start: Workflow) =>
      pairs.reduce((next, { role, group }) => matchRole(next, role.id, group), start);
    if (edit('Match roles', matchAll)) toastWithUndo(`Matched ${counted(matched.length, 'role')}.`);
    onClose();
  }

  return (
    <Dialog
      title="Match roles to the directory"
      description={
        groups.length > 0
          ? 'Nobody holds these roles yet. Say who does: the people with a role, a job title or a unit. Later imports follow your choice.'
          : 'Nobody holds these roles yet, and the people have no roles, job titles or units to go by. Import a staff list that has them.'
      }
      size="medium"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Not now</Button>
          <Button variant="primary" disabled={matched.length === 0} onClick={apply}>
            {matched.length > 0 ? `Match ${counted(matched.length, 'role')}` : 'Match'}
          </Button>
        </>
      }
    >
      <ul className="follow-up-list">
        {rows.map((row) => (
          <RoleRow
            key={row.role.id}
            {...{ ...row, workflow, groups }}
            onChange={(chosen) => setChanged(new Map(changed).set(row.role, chosen))}
          />
        ))}
      </ul>
    </Dialog>
  );
}

interface RoleRowProps {
  workflow: Workflow;
  role: Role;
  groups: DirectoryGroup[];
  likely: DirectoryGroup[];
  chosen: DirectoryGroup[];
  onChange: (chosen: DirectoryGroup[]) => void;
}

function RoleRow({ workflow, role, groups, likely, chosen, onChange }: RoleRowProps) {
  const [isPicking, setPicking] = useState(false);
  const set = (group: DirectoryGroup, isChosen: boolean) =>
    onChange([...chosen.filter((other) => other !== group), ...(isChosen ? [group] : [])]);
  const shown = [...new Set([...likely, ...chosen])];
  return (
    <li className="role-match">
      <div>
        <strong>{labelOf(role)}</strong>
        <small className="soft">
          {listed(
            role.steps!.map((id) => labelIn(workflow.steps, id)),
            3,
          )}
        </small>
      </div>
      <div role="group" aria-label={`Who holds ${labelOf(role)}`}>
        {shown.map((group) => (
          <Checkbox
            key={group.kind + group.id}
            checked={chosen.includes(group)}
            onChange={(isChosen) => set(group, isChosen)}
            label={
              <>
                {group.name} <small className="soft">{hintOf(group)}</small>
              </>
            }
          />
        ))}
        <Popover
          label={`Who holds ${labelOf(role)}`}
          open={isPicking}
          onOpenChange={setPicking}
          trigger={
            <Button variant="ghost" icon={Plus} disabled={groups.length === 0}>
              {shown.length > 0 ? 'Another' : 'Choose'}
            </Button>
          }
        >
          <Picker
            label="Find a role, job title or unit"
            items={groups}
            textOf={nameOf}
            rowOf={(group) => ({ hint: hintOf(group), checked: chosen.includes(group) })}
            onPick={(group) => {
              set(group, true);
              setPicking(false);
            }}
          />
        </Popover>
      </div>
    </li>
  );
}
