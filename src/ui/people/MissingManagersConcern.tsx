import { Network } from 'lucide-react';
import { useMemo } from 'react';
import { missingManagers } from '../../model/queries/reporting-lines.ts';
import { missingManagersSentence } from '../../model/text/reporting-lines.ts';
import { counted } from '../../model/text/sentences.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { select, showPanel } from '../../state/view/view.ts';
import { Button } from '../kit/Button.tsx';
import { Popover } from '../kit/Popover.tsx';
import { useAfterVerdict } from '../shared/after-verdict.ts';
import { Concern } from '../shared/Concern.tsx';
import { Prose } from '../shared/Prose.tsx';
import { showGrouping } from './panel-state.ts';

const MOST_RULES = 3;

/** A "not their subordinate" rule is passed by anyone whose reporting line stops short. */
export function MissingManagersConcern() {
  // It looks at everyone, so it waits until the verdict has been drawn.
  const workflow = useAfterVerdict(useWorkflow());
  const gaps = useMemo(() => missingManagers(workflow), [workflow]);
  if (gaps.length === 0) return null;
  const people = new Set(gaps.flatMap(({ unmanaged }) => unmanaged.map(({ id }) => id)));
  const show = () => {
    showPanel('left');
    showGrouping('managers');
    select({ people });
  };
  const trigger = (
    <Concern
      icon={Network}
      title="A rule about reporting lines may be passing only because managers are missing."
    >
      {counted(people.size, 'missing manager')}
    </Concern>
  );
  return (
    <Popover label="Missing managers" className="concern-details" align="end" trigger={trigger}>
      {gaps.slice(0, MOST_RULES).map((gap) => (
        <p key={gap.rule.id}>
          <Prose>{missingManagersSentence(workflow, gap)}</Prose>
        </p>
      ))}
      {gaps.length > MOST_RULES && (
        <p>The same goes for {counted(gaps.length - MOST_RULES, 'other rule')}.</p>
      )}
      <Button onClick={show}>Select those without one</Button>
    </Popover>
  );
}
