import { TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { leftOut, type LeftOut } from '../../model/queries/left-out.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { classNoun, listed } from '../../model/text/sentences.ts';
import { labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { select, showPanel } from '../../state/view/view.ts';
import { useAfterVerdict } from '../shared/after-verdict.ts';

/** Says who cannot be used because a rule speaks of a level at which they have no unit. */
export function LeftOutNotice() {
  const parts = useWorkflow(
    useShallow(({ levels, units, roles, users, constraints }) => ({
      levels,
      units,
      roles,
      users,
      constraints,
    })),
  );
  // It looks at everyone, so it waits until the verdict has been drawn.
  const settled = useAfterVerdict(parts);
  const groups = useMemo(() => leftOut(settled), [settled]);
  return groups.map((group) => <Group key={group.level} {...group} />);
}

function Group({ level, steps, people }: LeftOut) {
  const noun = useWorkflow((workflow) => classNoun(workflow, level).one);
  const stepNames = useWorkflow((workflow) =>
    listed(
      steps.map((id) => labelIn(workflow.steps, id)),
      3,
    ),
  );
  const names = useMemo(() => listed(people.map(labelOf), 3), [people]);
  const show = () => {
    select({ people: people.map(({ id }) => id) });
    showPanel('left');
  };
  return (
    <div className="plan-notice">
      <TriangleAlert aria-hidden />
      <p>
        <button type="button" onClick={show}>
          {names}
        </button>{' '}
        {people.length === 1 ? 'is' : 'are'} left out of {stepNames}: a rule there goes by {noun}, and they
        have none.
      </p>
    </div>
  );
}
