import { Ban } from 'lucide-react';
import { barPeople } from '../../model/edits/steps.ts';
import type { Step } from '../../model/workflow.ts';
import { edit } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { Group } from './parts.tsx';
import { PeopleTokens } from './PeopleTokens.tsx';

export function BarredField({ step }: { step: Step }) {
  const barred = new Set(step.barred);
  const toggle = (id: string) =>
    edit(barred.has(id) ? 'Lift bar' : 'Bar from step', (workflow) =>
      barPeople(workflow, step.id, [id], !barred.has(id)),
    );
  return (
    <Group label="Barred" aside={<span className="soft">whatever their roles</span>}>
      <div className="tokens">
        <PeopleTokens
          label="People barred from it"
          trigger={<Button icon={Ban}>Bar a person</Button>}
          ids={barred}
          removeLabel={(name) => `Lift the bar on ${name}`}
          onToggle={toggle}
        />
      </div>
    </Group>
  );
}
