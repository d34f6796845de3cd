import { Play, RotateCcw, StepBack } from 'lucide-react';
import { useEffect, useMemo, type MouseEvent } from 'react';
import { nextSteps } from '../../analysis/monitor/next-steps.ts';
import { byId } from '../../model/queries/lookup.ts';
import { resetCase, stepBack, useCase } from '../../state/results/case.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { showPreview, type Preview } from '../../state/view/spotlight.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { focusPanelOf } from '../findings/focus.ts';
import { endIfShown } from '../findings/use-previewing.ts';
import { Button } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { RequestResult } from './RequestResult.tsx';
import { DoneStep, OpenStep } from './rows.tsx';
import '../findings/findings.css';
import './run.css';

export default function RunPanel() {
  const workflow = useWorkflow();
  const { steps, flows } = workflow;
  const { done, request } = useCase();
  const isUnsatisfiable = useVerdict(({ shown }) => shown === 'unsatisfiable');
  const { next, later } = useMemo(() => {
    const finished = new Set(done.map(({ step }) => step));
    const suggested = new Set(nextSteps({ steps, flows }, finished));
    const open = steps.filter(({ id }) => !finished.has(id));
    return {
      next: open.filter(({ id }) => suggested.has(id)),
      later: open.filter(({ id }) => !suggested.has(id)),
    };
  }, [steps, flows, done]);

  // While a case is under way, the cards show who has done what, and what a denial is about.
  useEffect(() => {
    if (done.length === 0 && !request) return;
    const plan = new Map(done.map(({ step, user }) => [step, user]));
    const preview: Preview = { steps: next.map(({ id }) => id), staffing: { plan, workflow } };
    if (request?.ruling?.allowed === false) {
      const { ruling, act } = request;
      const rules = 'constraint' in ruling ? [ruling.constraint] : [];
      const ruled = rules.flatMap((id) => byId(workflow.constraints).get(id)!.steps);
      const stranded = ruling.reason === 'strands' ? ruling.steps : [act.step];
      Object.assign(preview, { kind: 'conflict', rules, steps: [...stranded, ...ruled] });
    }
    showPreview(preview);
    return () => endIfShown(preview);
  }, [workflow, done, request, next]);

  if (steps.length === 0 || isUnsatisfiable) {
    return (
      <EmptyState icon={Play} title="No case can be run">
        {isUnsatisfiable
          ? 'The workflow cannot be staffed, so every request would be denied. The Plan tab says why.'
          : 'Add steps and people, then step through a case here.'}
      </EmptyState>
    );
  }
  const thenRefocus = (action: () => void) => (event: MouseEvent) => {
    action();
    if (useCase.getState().done.length === 0) focusPanelOf(event.currentTarget);
  };
  return (
    <>
      <div className="run-head">
        <RequestResult workflow={workflow} />
      </div>
      <div className="findings">
        <ol aria-label="Steps of the case">
          {done.map((act) => (
            <DoneStep key={act.step} workflow={workflow} act={act} />
          ))}
          {[...next, ...later].map((step) => (
            <OpenStep key={step.id} step={step} isNext={flows.length > 0 && next.includes(step)} />
          ))}
        </ol>
      </div>
      <div className="run-foot">
        <span className="soft">
          {done.length} of {steps.length} done
        </span>
        <Button icon={StepBack} disabled={done.length === 0} onClick={thenRefocus(stepBack)}>
          Step back
        </Button>
        <Button icon={RotateCcw} disabled={done.length === 0 && !request} onClick={thenRefocus(resetCase)}>
          Reset
        </Button>
      </div>
    </>
  );
}
