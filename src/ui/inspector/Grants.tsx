// Who may do some steps. These are the grants of the Permissions grid, seen from the step.
import { IdCard, Plus } from 'lucide-react';
import { memo, useMemo } from 'react';
import { authorisedCounts, grantOf } from '../../model/queries/authorisation.ts';
import { setGrants, type Grantees } from '../../model/edits/grants.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { counted, listed, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Role, type User } from '../../model/workflow.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { Picker, type PickerRow } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { Group, Token } from './parts.tsx';
import { PeoplePicker, PersonAvatar } from '../shared/PeoplePicker.tsx';

const MOST_TOKENS = 6;

export const Grants = memo(function Grants({ steps: selected }: { steps: ReadonlySet<string> }) {
  const users = useWorkflow((workflow) => workflow.users);
  const roles = useWorkflow((workflow) => workflow.roles);
  const steps = useMemo(() => [...selected], [selected]);
  const holders = useMemo(() => users.filter((user) => holdsAll(user, steps)), [users, steps]);
  const granting = roles.filter((role) => holdsAll(role, steps));
  const more = Math.max(granting.length - MOST_TOKENS, 0) + Math.max(holders.length - MOST_TOKENS, 0);

  const grant = (grantees: Grantees, isGranted: boolean) =>
    void edit(isGranted ? 'Grant' : 'Revoke', (workflow) => setGrants(workflow, steps, grantees, isGranted));
  const rowOf = (holder: User | Role): PickerRow => {
    const through = steps.length === 1 ? grantOf(roles, holder, steps[0]).through : [];
    const hint =
      through.length > 0
        ? `may, as ${listed(
            through.map((id) => labelIn(roles, id)),
            2,
          )}`
        : undefined;
    return { checked: holdsAll(holder, steps), hint };
  };
  const token = (list: keyof Grantees, holder: User | Role) => (
    <Token
      key={`${list} ${holder.id}`}
      text={labelOf(holder)}
      icon={list === 'roles' ? <IdCard aria-hidden /> : <PersonAvatar person={holder} />}
      removeLabel={`Revoke from ${labelOf(holder)}`}
      onRemove={() => grant({ [list]: [holder.id] }, false)}
    />
  );
  const current = (person: User) => byId(users).get(person.id) ?? person;

  return (
    <Group
      label={steps.length === 1 ? 'Who may do it' : 'Who may do them all'}
      aside={steps.length === 1 && <Headcount step={steps[0]} />}
    >
      <div className="tokens">
        {granting.slice(0, MOST_TOKENS).map((role) => token('roles', role))}
        {holders.slice(0, MOST_TOKENS).map((person) => token('users', person))}
        {more > 0 && <span className="soft">and {more.toLocaleString('en')} more</span>}
        <Popover
          label="People who may do it"
          trigger={
            <Button icon={Plus} aria-label="Choose people">
              People
            </Button>
          }
        >
          <PeoplePicker
            isFirst={(person) => holdsAll(person, steps)}
            rowOf={(person) => rowOf(current(person))}
            onPick={(person) => grant({ users: [person.id] }, !holdsAll(current(person), steps))}
          />
        </Popover>
        {roles.length > 0 && (
          <Popover
            label="Roles that may do it"
            trigger={
              <Button icon={Plus} aria-label="Choose roles">
                Roles
              </Button>
            }
          >
            <Picker
              label="Find a role"
              items={roles}
              textOf={labelOf}
              rowOf={rowOf}
              onPick={(role) => grant({ roles: [role.id] }, !holdsAll(role, steps))}
            />
          </Popover>
        )}
      </div>
    </Group>
  );
});

const holdsAll = (holder: User | Role, steps: readonly string[]) =>
  steps.every((id) => holder.steps?.includes(id));

function Headcount({ step }: { step: string }) {
  const count = useWorkflow((workflow) => authorisedCounts(workflow).get(step) ?? 0);
  return <span className="soft">{count === 0 ? 'Nobody yet' : counted(count, PERSON)}</span>;
}
