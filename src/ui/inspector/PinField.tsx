import { Pin } from 'lucide-react';
import { mayPerform } from '../../model/queries/authorisation.ts';
import { pinStep } from '../../model/edits/steps.ts';
import { byId } from '../../model/queries/lookup.ts';
import { labelOf, type Step } from '../../model/workflow.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { Button } from '../kit/Button.tsx';
import { PinPopover } from '../what-if/PinPopover.tsx';
import { Group, Token } from './parts.tsx';
import { PersonAvatar } from '../shared/PeoplePicker.tsx';

export function PinField({ step }: { step: Step }) {
  const pinned = useWorkflow(({ users }) => byId(users).get(step.pinned ?? ''));
  const release = () => edit('Release pin', (workflow) => pinStep(workflow, step.id, undefined));
  const mayNot = useWorkflow((workflow) => !!pinned && !mayPerform(workflow, pinned, step.id));
  const warning = mayNot && (
    <span className="inspector-warning">
      {step.barred?.includes(step.pinned!) ? 'Barred from' : 'Not authorised for'} this step
    </span>
  );
  return (
    <Group label="Pinned to" aside={warning}>
      <div className="tokens">
        {pinned && (
          <Token
            text={labelOf(pinned)}
            icon={<PersonAvatar person={pinned} />}
            removeLabel="Release the pin"
            onRemove={release}
          />
        )}
        <PinPopover step={step} trigger={<Button icon={Pin}>{pinned ? 'Change' : 'Pin a person'}</Button>} />
      </div>
    </Group>
  );
}
