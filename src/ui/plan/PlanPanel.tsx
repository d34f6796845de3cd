import { lazy, Suspense, useDeferredValue, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { groupBy } from '../../model/group-by.ts';
import { byId } from '../../model/queries/lookup.ts';
import { isSetUp } from '../../model/queries/set-up.ts';
import { nodesOnRoute, performersOf, planOnRoute } from '../../model/routes/on-route.ts';
import { counted, listed, PERSON } from '../../model/text/sentences.ts';
import { decisionsOf, labelOf, type Staffing, type Step } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import type { Verdict } from '../../state/results/verdict.ts';
import { useChosenRoute } from '../../state/view/route.ts';
import { PlanActions } from '../what-if/PlanActions.tsx';
import { useDrawnPlan } from '../shared/drawn-plan.ts';
import { LeftOutNotice } from './LeftOutNotice.tsx';
import { NoControlsNotice } from './NoControlsNotice.tsx';
import { PlanRow } from './PlanRow.tsx';
import { RouteChooser } from './RouteChooser.tsx';
import './plan.css';

const SetUp = lazy(() => import('../set-up/SetUp.tsx'));
const Why = lazy(() => import('../why/Why.tsx'));

/** A tall window's worth. The rows below follow once the verdict is on screen. */
const ROWS_AT_ONCE = 24;

export function PlanPanel() {
  return useWorkflow(isSetUp) ? <PlanOrWhyNot /> : <SetUp />;
}

function PlanOrWhyNot() {
  const workflow = useWorkflow(useShallow(({ steps, flows, decisions }) => ({ steps, flows, decisions })));
  const users = useWorkflow((workflow) => workflow.users);
  const { plan, exceptions, shown } = useDrawnPlan();
  const route = useChosenRoute();
  const hasSettled = useDeferredValue(plan !== undefined, false);
  const exceptionsOf = useMemo(() => groupBy(exceptions ?? [], ({ step }) => step), [exceptions]);
  const people = plan && route ? planOnRoute({ plan, exceptions }, route) : plan;
  const reached = route && nodesOnRoute(workflow, route);
  const steps = workflow.steps.filter(({ id }) => reached?.has(id) ?? true);
  const passedBy = workflow.steps.filter(({ id }) => reached?.has(id) === false);
  const planned = hasSettled ? steps : steps.slice(0, ROWS_AT_ONCE);
  // Without a plan the pins are still listed, since releasing one may be the way out.
  const rows = plan ? planned : workflow.steps.filter(({ pinned }) => pinned !== undefined);
  const hasRoutes = decisionsOf(workflow).length > 0;
  const told = (
    <p className="plan-summary">
      {shown === 'satisfiable' && people
        ? planSummary(steps, { plan: people, exceptions }, route ? 'one' : hasRoutes ? 'all' : 'none')
        : WITHOUT_PLAN[shown]}
    </p>
  );
  return (
    <div className="plan">
      {plan && hasRoutes && <RouteChooser route={route} />}
      {shown === 'unsatisfiable' ? (
        <Suspense fallback={told}>
          <Why fallback={told} />
        </Suspense>
      ) : (
        told
      )}
      {plan && <PlanActions />}
      {plan && <NoControlsNotice />}
      <LeftOutNotice />
      {!plan && rows.length > 0 && <h3 className="plan-summary">Pinned steps</h3>}
      <ul
        aria-label={plan ? 'Plan' : 'Pinned steps'}
        className="plan-rows"
        data-faded={shown === 'checking' || undefined}
      >
        {rows.map((step) => (
          <PlanRow
            key={step.id}
            step={step}
            person={byId(users).get(people?.get(step.id) ?? step.pinned ?? '')}
            exceptions={route ? undefined : exceptionsOf.get(step.id)}
          />
        ))}
      </ul>
      {plan && passedBy.length > 0 && (
        <p className="plan-passed soft">Not on this route: {listed(passedBy.map(labelOf), 6)}.</p>
      )}
    </div>
  );
}

const WITHOUT_PLAN: Record<Verdict, string> = {
  satisfiable: '',
  unsatisfiable: 'No plan gives every step to an authorised person and keeps every rule.',
  unknown: 'The check was stopped before it had an answer. There may still be a plan.',
  checking: 'Looking for a plan…',
};

function planSummary(steps: readonly Step[], staffing: Staffing, routes: 'none' | 'one' | 'all'): string {
  const performers = steps.map(({ id }) =>
    performersOf(routes === 'one' ? { plan: staffing.plan } : staffing, id),
  );
  const extent = `${counted(steps.length, 'step')} with ${counted(new Set(performers.flat()).size, PERSON)}`;
  if (routes === 'one') return `On this route the plan staffs ${extent}.`;
  if (routes === 'none') return `This plan staffs ${extent}.`;
  const varying = performers.filter(({ length }) => length > 1).length;
  const remark = varying > 0 ? ` For ${counted(varying, 'step')} the person depends on the route.` : '';
  return `This plan staffs ${extent}, whatever is decided.${remark}`;
}
