import { Play, RotateCcw, StepBack } from 'lucide-react';
import { useMemo, type MouseEvent } from 'react';
import { CaseOrder, isAct } from '../../analysis/monitor/case-order.ts';
import { isSetUp } from '../../model/queries/set-up.ts';
import { resetCase, stepBack, useCase } from '../../state/results/case.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { focusPanelOf } from '../findings/focus.ts';
import { Button } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { CaseList } from './CaseList.tsx';
import { RequestResult } from './RequestResult.tsx';
import { useCaseOnDiagram } from './use-case-on-diagram.ts';
import '../findings/findings.css';
import './run.css';

export default function RunPanel() {
  const workflow = useWorkflow();
  const { done, request } = useCase();
  const isUnsatisfiable = useVerdict(({ shown }) => shown === 'unsatisfiable');
  const order = useMemo(() => new CaseOrder(workflow, done), [workflow, done]);
  useCaseOnDiagram(workflow, order);

  if (!isSetUp(workflow) || isUnsatisfiable) {
    return (
      <EmptyState icon={Play} title="No case can be run">
        {isSetUp(workflow)
          ? 'The workflow cannot be staffed, so every request would be denied. The Plan tab says why.'
          : 'Finish the list in the Plan tab, then step through a case here.'}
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
        <RequestResult workflow={workflow} isOver={order.due.isOver} />
      </div>
      <CaseList workflow={workflow} done={done} order={order} />
      <div className="run-foot">
        <span className="soft truncate">{done.filter(isAct).length} done</span>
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
