import { Shuffle, Square, UserMinus, UserSearch } from 'lucide-react';
import { useState } from 'react';
import { labelOf, type Step, type User } from '../../model/workflow.ts';
import { markAbsent, toggleAbsent, useAbsence } from '../../state/results/absence.ts';
import { showAnotherPlan, usePlanSearch } from '../../state/results/other-plans.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Popover } from '../kit/Popover.tsx';
import { useVerdict } from '../../state/results/verdict.ts';
import { PeoplePicker } from '../shared/PeoplePicker.tsx';
import { PinPopover } from './PinPopover.tsx';
import './what-if.css';

/** The what-if questions about the plan as a whole. */
export function PlanActions() {
  const stop = usePlanSearch((search) => search.stop);
  return (
    <div className="plan-actions">
      <Button
        icon={stop ? Square : Shuffle}
        title={stop && 'Stop looking'}
        onClick={stop ?? (() => void showAnotherPlan())}
      >
        Another plan
      </Button>
      <Popover label="Mark people absent" trigger={<Button icon={UserMinus}>Mark absent…</Button>}>
        <AbsencePicker />
      </Popover>
    </div>
  );
}

function plannedPeople(): string[] {
  const { plan, exceptions = [] } = useVerdict.getState();
  return [...(plan?.values() ?? []), ...exceptions.map(({ user }) => user)];
}

function AbsencePicker() {
  const absent = useAbsence((absence) => absence.absent);
  const [first] = useState(() => new Set([...absent, ...plannedPeople()]));
  return (
    <PeoplePicker
      isFirst={({ id }) => first.has(id)}
      rowOf={({ id }) => ({ checked: absent.includes(id) })}
      onPick={({ id }) => toggleAbsent([id])}
    />
  );
}

/** The what-if questions about one step of the plan. */
export function RowActions({ step, person }: { step: Step; person: User | undefined }) {
  return (
    <span className="row-actions">
      {person && (
        <IconButton
          icon={UserMinus}
          label={`Mark ${labelOf(person)} absent`}
          onClick={() => markAbsent([person.id])}
        />
      )}
      <PinPopover
        step={step}
        trigger={<IconButton icon={UserSearch} label={`Who else can take ${labelOf(step)}?`} />}
      />
    </span>
  );
}
