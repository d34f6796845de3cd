// The plan follows the verdict by one frame. Redrawing every card and row takes many times longer
// than the verdict's badge, which should not wait for it.
import { create } from 'zustand';
import { forgetExplanation } from '../../state/results/explanation.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { afterFrame } from '../kit/after-frame.ts';

function latest() {
  const { plan, exceptions, shown } = useVerdict.getState();
  return { plan, exceptions, shown };
}

export const useDrawnPlan = create(latest);

function catchUp(): void {
  useDrawnPlan.setState(latest());
  // An old conflict stays until then, so that the canvas does not flash during a quick check.
  if (latest().shown !== 'unsatisfiable') forgetExplanation();
}

export function drawPlanAfterVerdict(): void {
  useVerdict.subscribe(({ plan, exceptions, shown, verdict }, before) => {
    if (plan === before.plan && exceptions === before.exceptions && shown === before.shown) return;
    // Only an answer is put off: another document's plan must go at once.
    if (verdict === 'checking') catchUp();
    else afterFrame(catchUp);
  });
}
