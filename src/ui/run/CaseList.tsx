import { useEffect, useRef } from 'react';
import { isAct, type CaseEvent, type CaseOrder } from '../../analysis/monitor/case-order.ts';
import { byId } from '../../model/queries/lookup.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { listed } from '../../model/text/sentences.ts';
import { labelOf, type Workflow } from '../../model/workflow.ts';
import { OpenDecision, TakenDecision } from './decision-rows.tsx';
import { DoneStep, OpenStep } from './step-rows.tsx';

interface CaseListProps {
  workflow: Workflow;
  done: readonly CaseEvent[];
  order: CaseOrder;
}

const idOf = (event: CaseEvent) => (isAct(event) ? event.step : event.decision);

/** What has happened, then what is due, then the steps that may still come. */
export function CaseList({ workflow, done, order }: CaseListProps) {
  const list = useFocusOnDue(done);
  const graph = flowGraph(workflow);
  const due = order.due;
  const times = new Map<string, number>();
  const rounds = done.map((event) =>
    times.set(idOf(event), (times.get(idOf(event)) ?? 0) + 1).get(idOf(event))!,
  );
  const roundOf = (id: string) => (times.get(id) ?? 0) + 1;
  const stepsOf = (ids: readonly string[]) => ids.flatMap((id) => byId(workflow.steps).get(id) ?? []);
  const notBegun = stepsOf(graph.parts.flat()).filter(({ id }) => !times.has(id) && !due.steps.includes(id));
  const passedBy = notBegun.filter(({ id }) => !order.mayCome(id));
  const openSteps = (ids: readonly string[], isDue: boolean) =>
    stepsOf(ids).map((step) => <OpenStep key={step.id} step={step} isDue={isDue} round={roundOf(step.id)} />);
  return (
    <div ref={list} className="findings">
      <ol aria-label="Steps of the case">
        {done.map((event, i) =>
          isAct(event) ? (
            <DoneStep key={i} workflow={workflow} act={event} round={rounds[i]} />
          ) : (
            <TakenDecision key={i} workflow={workflow} decided={event} round={rounds[i]} />
          ),
        )}
        {openSteps(due.steps, true)}
        {due.decisions.map((id) => (
          <OpenDecision key={`${roundOf(id)} ${id}`} decision={graph.decision(id)!} round={roundOf(id)} />
        ))}
        {openSteps(
          notBegun.map(({ id }) => id).filter((id) => order.mayCome(id)),
          false,
        )}
      </ol>
      {passedBy.length > 0 && (
        <p className="run-passed soft">Not on this route: {listed(passedBy.map(labelOf), 6)}.</p>
      )}
    </div>
  );
}

/** The control that had the keyboard has just become a finished row, so what is due takes over. */
function useFocusOnDue(done: readonly CaseEvent[]) {
  const list = useRef<HTMLDivElement>(null);
  const before = useRef(done);
  useEffect(() => {
    const hasGrown = done.length > before.current.length;
    before.current = done;
    if (!hasGrown) return;
    const row = list.current?.querySelector('[data-due]');
    row?.scrollIntoView({ block: 'nearest' });
    const panel = list.current?.closest('[role=tabpanel]');
    const isLost = document.activeElement === document.body || document.activeElement?.closest('.popover');
    if (isLost) (row ?? panel)?.querySelector<HTMLElement>('button:enabled, input')?.focus();
  }, [done]);
  return list;
}
