import { TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { setMembership } from '../../../model/edits/roles.ts';
import { counted, PERSON } from '../../../model/text/sentences.ts';
import { labelOf, type Role, type User } from '../../../model/workflow.ts';
import { edit, useWorkflow } from '../../../state/document/document.ts';
import { Picker } from '../../kit/Picker.tsx';
import { remove } from '../actions.ts';
import { NO_UNIT, TREE_ID, type Cargo } from '../panel-state.ts';
import { shareOf, tally } from '../tally.ts';
import { whyLeftOut } from '../wording.ts';
import { DetailsFrame, NameField, NoteField } from './DetailsFrame.tsx';
import { ManagerField } from './ManagerField.tsx';
import { PlaceField } from './PlaceField.tsx';
import { StepsField } from './StepsField.tsx';
import { TokenField } from './TokenField.tsx';

/** One person, or what several can have changed together. */
export function PeopleDetails({ people }: { people: readonly User[] }) {
  const only = people.length === 1 ? people[0] : undefined;
  const roles = useWorkflow((workflow) => workflow.roles);
  const leftOut = useWorkflow((workflow) => only && whyLeftOut(workflow, only));
  const ids = useMemo(() => people.map(({ id }) => id), [people]);
  const places = useMemo(() => new Set(people.map(({ unit }) => unit ?? NO_UNIT)), [people]);
  const held = useMemo(() => tally(people, (user) => user.roles), [people]);
  const cargo: Cargo = { kind: 'people', ids };
  const share = ({ id }: Role) => shareOf(held.get(id), people.length);
  const allHold = ({ id }: Role) => held.get(id) === people.length;
  const setRole = ({ id }: Role, isMember: boolean) =>
    edit(isMember ? 'Give role' : 'Take role', (workflow) => setMembership(workflow, id, ids, isMember));
  return (
    <DetailsFrame noun={only ? 'person' : 'people'} owner={TREE_ID} onDelete={() => remove(cargo)}>
      {only ? <NameField list="users" item={only} /> : <strong>{counted(people.length, PERSON)}</strong>}
      <PlaceField label="Unit" places={places} cargo={cargo} />
      {leftOut && (
        <p className="details-warning">
          <TriangleAlert aria-hidden />
          {leftOut}
        </p>
      )}
      <ManagerField people={people} />
      {roles.length > 0 && (
        <TokenField
          label="Roles"
          items={roles.filter(({ id }) => held.has(id))}
          entryOf={(role) => ({ detail: share(role) })}
          onRemove={(role) => setRole(role, false)}
        >
          <Picker
            label="Find a role"
            items={roles}
            textOf={labelOf}
            rowOf={(role) => ({ checked: allHold(role), hint: share(role) })}
            onPick={(role) => setRole(role, !allHold(role))}
          />
        </TokenField>
      )}
      <StepsField list="users" holders={people} />
      {only && <NoteField list="users" item={only} />}
    </DetailsFrame>
  );
}
