import { Pin } from 'lucide-react';
import { memo, useMemo } from 'react';
import { pinStep } from '../../model/edits/steps.ts';
import { labelIn, unitPath } from '../../model/queries/lookup.ts';
import { plainestExceptions } from '../../model/routes/plainest-exceptions.ts';
import { exceptionPhrase } from '../../model/text/routes.ts';
import { hasDecisions, labelOf, type Exception, type Step, type User } from '../../model/workflow.ts';
import { edit, useWorkflow } from '../../state/document/document.ts';
import { hoverPerson, select, useView } from '../../state/view/view.ts';
import { Avatar } from '../kit/Avatar.tsx';
import { IconButton } from '../kit/Button.tsx';
import { unitTint } from '../../diagram/tints.ts';
import { RowActions } from '../what-if/PlanActions.tsx';

interface PlanRowProps {
  step: Step;
  person: User | undefined;
  /** The step's own. */
  exceptions: readonly Exception[] | undefined;
}

const MOST_EXCEPTIONS = 3;

export const PlanRow = memo(function PlanRow({ step, person, exceptions }: PlanRowProps) {
  const units = useWorkflow((workflow) => workflow.units);
  const isLit = useView((view) => !!person && view.hoveredPerson === person.id);
  const isSelected = useView((view) => view.selection.steps.has(step.id));
  const name = person ? labelOf(person) : '…';
  const hasRoutes = useWorkflow(hasDecisions);
  const pinLabel = `Pin ${name} to ${labelOf(step)}`;
  const isPinned = step.pinned !== undefined;
  const togglePin = () =>
    edit(isPinned ? 'Release pin' : 'Pin', (workflow) =>
      pinStep(workflow, step.id, isPinned ? undefined : person?.id),
    );
  return (
    <li
      className="plan-row"
      data-lit={isLit || undefined}
      onPointerEnter={() => hoverPerson(person?.id)}
      onPointerLeave={() => hoverPerson(undefined)}
    >
      <button
        type="button"
        className="plan-step"
        aria-current={isSelected}
        title={unitPath({ units }, person?.unit).map(labelOf).join(' › ')}
        onClick={() => select({ steps: [step.id] })}
      >
        <Avatar name={name} tint={unitTint(units, person?.unit)} />
        <span className="plan-text">
          <strong>{labelOf(step)}</strong>
          <span className="soft truncate">
            {name}
            {person?.unit !== undefined && ` · ${labelIn(units, person.unit)}`}
          </span>
        </span>
      </button>
      <RowActions step={step} person={person} />
      <IconButton
        icon={Pin}
        label={pinLabel}
        title={hasRoutes ? `${pinLabel} on every route` : pinLabel}
        aria-pressed={isPinned}
        disabled={!person}
        onClick={togglePin}
      />
      {exceptions && <Exceptions exceptions={exceptions} />}
    </li>
  );
});

function Exceptions({ exceptions }: { exceptions: readonly Exception[] }) {
  const workflow = useWorkflow();
  const plainest = useMemo(() => plainestExceptions(workflow, exceptions), [workflow, exceptions]);
  const hidden = plainest.length - MOST_EXCEPTIONS;
  return (
    <div className="plan-exceptions">
      {plainest.slice(0, MOST_EXCEPTIONS).map((exception, i) => (
        <p key={i}>or {exceptionPhrase(workflow, exception)}</p>
      ))}
      {hidden > 0 && <p>and {hidden.toLocaleString('en')} more: choose a route to see its person</p>}
    </div>
  );
}
