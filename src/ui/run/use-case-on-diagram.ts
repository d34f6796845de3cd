import { useEffect } from 'react';
import { isAct, type CaseOrder } from '../../analysis/monitor/case-order.ts';
import { byId } from '../../model/queries/lookup.ts';
import type { Workflow } from '../../model/workflow.ts';
import { useCase } from '../../state/results/case.ts';
import { chooseRoute } from '../../state/view/route.ts';
import { showPreview, type Preview } from '../../state/view/spotlight.ts';
import { endIfShown } from '../findings/use-previewing.ts';

/** While a case is under way, the cards show who has done what, and what is due or what a denial is about. */
export function useCaseOnDiagram(workflow: Workflow, order: CaseOrder): void {
  const { done, request } = useCase();
  useEffect(() => {
    if (done.length === 0 && !request) return;
    // A route chosen in the Plan tab would pass for the one that this case takes.
    chooseRoute(undefined);
    const plan = new Map(done.filter(isAct).map(({ step, user }) => [step, user]));
    const { steps, decisions } = order.due;
    const preview: Preview = { steps: [...steps, ...decisions], staffing: { plan, workflow } };
    const ruling = request?.ruling;
    if (ruling?.allowed === false && ruling.reason !== 'not-due') {
      const rules = 'constraint' in ruling ? [ruling.constraint] : [];
      const ruled = rules.flatMap((id) => byId(workflow.constraints).get(id)!.steps);
      const stranded = ruling.reason === 'strands' ? ruling.steps : [request!.act.step];
      Object.assign(preview, { kind: 'conflict', rules, steps: [...stranded, ...ruled] });
    }
    showPreview(preview);
    return () => endIfShown(preview);
  }, [workflow, done, request, order]);
}
