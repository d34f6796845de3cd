import { CircleCheck, UserMinus } from 'lucide-react';
import { useWorkflow } from '../../../state/document/document.ts';
import { useAbsence } from '../../../state/results/absence.ts';
import { useDrawnPlan } from '../../shared/drawn-plan.ts';
import { grouping } from '../panel-state.ts';

/** What the marks beside people mean, for as long as there are any. */
export function TreeKey() {
  const hasPlan = useDrawnPlan(({ plan }) => !!plan?.size);
  const hasAbsent = useAbsence(({ absent }) => absent.length > 0);
  const byManager = grouping.useChoice() === 'managers';
  const lacksLines = useWorkflow(
    ({ users }) => byManager && users.every(({ manager }) => manager === undefined),
  );
  return (
    <div className="people-key">
      {lacksLines && (
        <p>Nobody has a manager yet. Drag people onto theirs, or import a staff list that names them.</p>
      )}
      {hasPlan && (
        <span>
          <span className="people-mark">
            <CircleCheck aria-hidden />
          </span>
          In the plan
        </span>
      )}
      {hasAbsent && (
        <span>
          <span className="people-mark" data-mark="left-out">
            <UserMinus aria-hidden />
          </span>
          Marked absent
        </span>
      )}
    </div>
  );
}
