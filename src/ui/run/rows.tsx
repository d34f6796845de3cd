import { Circle, CircleCheck } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { Act } from '../../analysis/monitor/monitor.ts';
import { isAuthorised } from '../../model/queries/authorisation.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { labelOf, type Step, type User, type Workflow } from '../../model/workflow.ts';
import { requestAct } from '../../state/results/case.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Person } from '../findings/parts.tsx';
import { PeoplePicker } from '../shared/PeoplePicker.tsx';
import { Button } from '../kit/Button.tsx';
import { Popover } from '../kit/Popover.tsx';

export function DoneStep({ workflow, act }: { workflow: Workflow; act: Act }) {
  const row = useRef<HTMLLIElement>(null);
  // The button that had the keyboard has just become this row, so the next step's takes over.
  useEffect(() => {
    const lost = document.activeElement === document.body || document.activeElement?.closest('.popover');
    if (lost) row.current?.closest('[role=tabpanel]')?.querySelector('button')?.focus();
  }, []);
  return (
    <li ref={row} className="run-step" data-done>
      <CircleCheck role="img" aria-label="Done" />
      <div>
        <span className="truncate">{labelIn(workflow.steps, act.step)}</span>
        <Person workflow={workflow} id={act.user} />
      </div>
    </li>
  );
}

export function OpenStep({ step, isNext }: { step: Step; isNext: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const roles = useWorkflow((workflow) => workflow.roles);
  const may = (person: User) => isAuthorised(roles, person, step.id);
  const label = `Who asks to do ${labelOf(step)}?`;
  const ask = (person: User) => {
    setOpen(false);
    void requestAct({ step: step.id, user: person.id });
  };
  return (
    <li className="run-step" data-next={isNext || undefined}>
      <Circle aria-hidden />
      <div>
        <span>{labelOf(step)}</span>
        {isNext && <small>Next</small>}
      </div>
      <Popover
        label={label}
        align="end"
        open={isOpen}
        onOpenChange={setOpen}
        trigger={
          <Button variant={isNext ? 'primary' : 'secondary'} aria-label={label}>
            Who asks…
          </Button>
        }
      >
        <PeoplePicker
          isFirst={may}
          rowOf={(person) => (may(person) ? {} : { hint: 'not authorised' })}
          onPick={ask}
        />
      </Popover>
    </li>
  );
}
