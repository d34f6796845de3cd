import { Ban } from 'lucide-react';
import { barPeople } from '../../model/edits/steps.ts';
import { byId } from '../../model/queries/lookup.ts';
import { labelOf, type Step } from '../../model/workflow.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { Popover } from '../kit/Popover.tsx';
import { PeoplePicker, PersonAvatar } from '../shared/PeoplePicker.tsx';
import { Group, Token } from './parts.tsx';

const MOST_TOKENS = 6;

export function BarredField({ step }: { step: Step }) {
  const users = useWorkflow((workflow) => workflow.users);
  const barred = new Set(step.barred);
  const toggle = (id: string) =>
    edit(barred.has(id) ? 'Lift bar' : 'Bar from step', (workflow) =>
      barPeople(workflow, step.id, [id], !barred.has(id)),
    );
  const people = [...barred].slice(0, MOST_TOKENS).map((id) => byId(users).get(id)!);
  return (
    <Group label="Barred" aside={<span className="soft">whatever their roles</span>}>
      <div className="tokens">
        {people.map((person) => (
          <Token
            key={person.id}
            text={labelOf(person)}
            icon={<PersonAvatar person={person} />}
            removeLabel={`Lift the bar on ${labelOf(person)}`}
            onRemove={() => toggle(person.id)}
          />
        ))}
        {barred.size > people.length && (
          <span className="soft">and {(barred.size - people.length).toLocaleString('en')} more</span>
        )}
        <Popover label="People barred from it" trigger={<Button icon={Ban}>Bar a person</Button>}>
          <PeoplePicker
            isFirst={({ id }) => barred.has(id)}
            rowOf={({ id }) => ({ checked: barred.has(id) })}
            onPick={({ id }) => toggle(id)}
          />
        </Popover>
      </div>
    </Group>
  );
}
