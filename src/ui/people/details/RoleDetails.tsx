import { useMemo } from 'react';
import { roleAndHeirs, setInheritance, setMembership } from '../../../model/edits/roles.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { labelOf, type Role, type User } from '../../../model/workflow.ts';
import { edit, useWorkflow } from '../../../state/document/document.ts';
import { PeoplePicker } from '../../shared/PeoplePicker.tsx';
import { Picker } from '../../kit/Picker.tsx';
import { removeRole } from '../actions.ts';
import { ROLES_ID } from '../panel-state.ts';
import { DetailsFrame, NameField, NoteField } from './DetailsFrame.tsx';
import { StepsField } from './StepsField.tsx';
import { TokenField } from './TokenField.tsx';

export function RoleDetails({ role }: { role: Role }) {
  return (
    <DetailsFrame noun="role" owner={ROLES_ID} onDelete={() => removeRole(role.id)}>
      <NameField list="roles" item={role} />
      <StepsField list="roles" holders={[role]} />
      <Members roleId={role.id} />
      <Inheritance role={role} />
      <NoteField list="roles" item={role} />
    </DetailsFrame>
  );
}

function Members({ roleId }: { roleId: string }) {
  const users = useWorkflow((workflow) => workflow.users);
  const members = useMemo(() => users.filter(({ roles }) => roles?.includes(roleId)), [users, roleId]);
  // The picker keeps the people as they were when it opened.
  const holds = ({ id }: User) => byId(users).get(id)?.roles?.includes(roleId) ?? false;
  const change = ({ id }: User, isMember: boolean) =>
    edit(isMember ? 'Give role' : 'Take role', (workflow) => setMembership(workflow, roleId, [id], isMember));
  return (
    <TokenField label="Members" items={members} onRemove={(user) => change(user, false)}>
      <PeoplePicker
        isFirst={holds}
        rowOf={(user) => ({ checked: holds(user) })}
        onPick={(user) => change(user, !holds(user))}
      />
    </TokenField>
  );
}

function Inheritance({ role }: { role: Role }) {
  const roles = useWorkflow((workflow) => workflow.roles);
  const others = useMemo(() => roles.filter(({ id }) => id !== role.id), [roles, role.id]);
  const heirs = useMemo(() => roleAndHeirs(roles, role.id), [roles, role.id]);
  const inherits = ({ id }: Role) => role.inherits?.includes(id) ?? false;
  const change = ({ id }: Role, on: boolean) =>
    edit('Change inheritance', (workflow) => setInheritance(workflow, role.id, id, on));
  if (others.length === 0) return null;
  return (
    <TokenField
      label="Inherits from"
      items={others.filter(inherits)}
      onRemove={(other) => change(other, false)}
    >
      <Picker
        label="Find a role"
        items={others}
        textOf={labelOf}
        rowOf={(other) => ({
          checked: inherits(other),
          ...(heirs.has(other.id) && { disabled: true, hint: 'Inherits from this role' }),
        })}
        onPick={(other) => change(other, !inherits(other))}
      />
    </TokenField>
  );
}
