import { Lightbulb, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useDocument, useWorkflow } from '../../state/document/document.ts';
import { recall, remember } from '../../state/storage/preferences.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { useView } from '../../state/view/view.ts';
import { IconButton } from '../kit/Button.tsx';

/** The one thing a newcomer would not guess. It stays with the first workflow, until a rule is added. */
export function Hint() {
  const [isShown, setShown] = useState(() => recall('hint-dismissed') === undefined);
  const canDraw = useWorkflow((workflow) => workflow.steps.length > 1);
  const isOnDiagram = useView((view) => view.tab === 'diagram');
  const isBroken = useVerdict(({ shown }) => shown === 'unsatisfiable');
  useEffect(
    () =>
      useDocument.subscribe(({ workflow, opened }, before) => {
        if (opened !== before.opened) setShown(false);
        else if (workflow.constraints.length > before.workflow.constraints.length) dismiss(setShown);
      }),
    [],
  );
  if (!isShown || !canDraw || !isOnDiagram || isBroken) return null;
  return (
    <div className="hint" role="note">
      <Lightbulb aria-hidden />
      <p>To add a rule, drag from a step’s dot to another step.</p>
      <IconButton icon={X} label="Dismiss the hint" onClick={() => dismiss(setShown)} />
    </div>
  );
}

function dismiss(setShown: (isShown: boolean) => void): void {
  remember('hint-dismissed', 'yes');
  setShown(false);
}
