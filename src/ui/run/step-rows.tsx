import { Circle, CircleCheck, UserSearch } from 'lucide-react';
import { useState } from 'react';
import type { Act } from '../../analysis/monitor/ruling.ts';
import { isAuthorised, isBarred } from '../../model/queries/authorisation.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { labelOf, type Step, type User, type Workflow } from '../../model/workflow.ts';
import { requestAct } from '../../state/results/case.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { Person } from '../findings/parts.tsx';
import { PeoplePicker } from '../shared/PeoplePicker.tsx';
import { Button, IconButton } from '../kit/Button.tsx';
import { Popover } from '../kit/Popover.tsx';
import { RowTitle } from './RowTitle.tsx';

export function DoneStep({ workflow, act, round }: { workflow: Workflow; act: Act; round: number }) {
  return (
    <li className="run-step" data-done>
      <CircleCheck role="img" aria-label="Done" />
      <div>
        <RowTitle name={labelIn(workflow.steps, act.step)} round={round} />
        <Person workflow={workflow} id={act.user} />
      </div>
    </li>
  );
}

export function OpenStep({ step, isDue, round }: { step: Step; isDue: boolean; round: number }) {
  const [isOpen, setOpen] = useState(false);
  const roles = useWorkflow((workflow) => workflow.roles);
  const hindrance = (person: User) => {
    if (isBarred(step, person.id)) return 'barred';
    return isAuthorised(roles, person, step.id) ? undefined : 'not authorised';
  };
  const label = `Who asks to do ${labelOf(step)}?`;
  const ask = (person: User) => {
    setOpen(false);
    void requestAct({ step: step.id, user: person.id });
  };
  return (
    <li className="run-step" data-due={isDue || undefined} data-later={!isDue || undefined}>
      <Circle aria-hidden />
      <div>
        <RowTitle name={labelOf(step)} round={round} />
        {isDue && <small>Due</small>}
      </div>
      <Popover
        label={label}
        align="end"
        open={isOpen}
        onOpenChange={setOpen}
        trigger={
          isDue ? (
            <Button variant="primary" aria-label={label}>
              Who asks…
            </Button>
          ) : (
            <IconButton icon={UserSearch} label={label} />
          )
        }
      >
        <PeoplePicker
          isFirst={(person) => !hindrance(person)}
          rowOf={(person) => ({ hint: hindrance(person) })}
          onPick={ask}
        />
      </Popover>
    </li>
  );
}
