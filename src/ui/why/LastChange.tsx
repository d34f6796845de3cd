import { Undo2 } from 'lucide-react';
import { useMemo, type MouseEvent } from 'react';
import type { Fix } from '../../analysis/fixes/fix.ts';
import { newRulesOff } from '../../analysis/fixes/new-rules-off.ts';
import { sameMeaning } from '../../model/queries/meaning.ts';
import type { Workflow } from '../../model/workflow.ts';
import { undo, useDocument } from '../../state/document/document.ts';
import { getAbsent } from '../../state/results/absence.ts';
import { lastSatisfiable } from '../../state/results/explanation.ts';
import { getLastStaffing } from '../../state/results/verdict.ts';
import { focusPanelOf } from '../findings/focus.ts';
import { Section } from '../findings/parts.tsx';
import { FixItem } from './Fixes.tsx';

/** The way back from the edit that has just turned the verdict red, other than what `fixes` offer already. */
export function LastChange({ workflow, fixes }: { workflow: Workflow; fixes: Fix[] }) {
  const lastStep = useDocument(({ past }) => past.at(-1));
  const earlier = lastSatisfiable();
  const rulesOff = useMemo(() => {
    const staffing = getLastStaffing();
    return earlier && staffing && newRulesOff(earlier, workflow, staffing, getAbsent());
  }, [earlier, workflow]);
  const isListed = fixes.some(({ changes }) => JSON.stringify(changes) === JSON.stringify(rulesOff?.changes));
  const fix = !isListed && rulesOff;
  const culprit = earlier && lastStep && sameMeaning(earlier, lastStep.workflow) ? lastStep.label : undefined;
  if (culprit === undefined && !fix) return null;
  const goBack = ({ currentTarget }: MouseEvent) => {
    focusPanelOf(currentTarget);
    undo();
  };
  return (
    <Section title="It worked before your last change">
      <ul className="fixes">
        {culprit !== undefined && (
          <li>
            <button type="button" className="fix" onClick={goBack}>
              <span className="fix-change">
                <Undo2 aria-hidden />
                <span>Undo “{culprit}”</span>
              </span>
            </button>
          </li>
        )}
        {fix && <FixItem workflow={workflow} fix={fix} />}
      </ul>
    </Section>
  );
}
