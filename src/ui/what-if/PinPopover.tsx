import { lazy, Suspense, useState, type ReactElement } from 'react';
import { pinStep } from '../../model/edits/steps.ts';
import { labelOf, type Step, type User } from '../../model/workflow.ts';
import { edit } from '../../state/document/document.ts';
import { Popover } from '../kit/Popover.tsx';

const PinList = lazy(() => import('./PinList.tsx'));

export function PinPopover({ step, trigger }: { step: Step; trigger: ReactElement }) {
  const [isOpen, setOpen] = useState(false);
  const pin = (person: User) => {
    edit('Pin', (workflow) => pinStep(workflow, step.id, person.id));
    setOpen(false);
  };
  return (
    <Popover
      label={`Pin a person to ${labelOf(step)}`}
      open={isOpen}
      onOpenChange={setOpen}
      trigger={trigger}
    >
      <Suspense>
        <PinList step={step} onPick={pin} />
      </Suspense>
    </Popover>
  );
}
