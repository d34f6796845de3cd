import { lazy, Suspense, useDeferredValue } from 'react';
import { byId } from '../../model/queries/lookup.ts';
import { isSetUp } from '../../model/queries/set-up.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import type { Plan } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import type { Verdict } from '../../state/results/verdict.ts';
import { PlanActions } from '../what-if/PlanActions.tsx';
import { useDrawnPlan } from '../shared/drawn-plan.ts';
import { LeftOutNotice } from './LeftOutNotice.tsx';
import { NoControlsNotice } from './NoControlsNotice.tsx';
import { PlanRow } from './PlanRow.tsx';
import './plan.css';

const SetUp = lazy(() => import('../set-up/SetUp.tsx'));
const Why = lazy(() => import('../why/Why.tsx'));

/** A tall window's worth. The rows below follow once the verdict is on screen. */
const ROWS_AT_ONCE = 24;

export function PlanPanel() {
  return useWorkflow(isSetUp) ? <PlanOrWhyNot /> : <SetUp />;
}

function PlanOrWhyNot() {
  const steps = useWorkflow((workflow) => workflow.steps);
  const users = useWorkflow((workflow) => workflow.users);
  const { plan, shown } = useDrawnPlan();
  const hasSettled = useDeferredValue(plan !== undefined, false);
  const planned = hasSettled ? steps : steps.slice(0, ROWS_AT_ONCE);
  // Without a plan the pins are still listed, since releasing one may be the way out.
  const rows = plan ? planned : steps.filter(({ pinned }) => pinned !== undefined);
  const told = <p className="plan-summary">{summary(shown, plan)}</p>;
  return (
    <div className="plan">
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
            person={byId(users).get(plan?.get(step.id) ?? step.pinned ?? '')}
          />
        ))}
      </ul>
    </div>
  );
}

function summary(verdict: Verdict, plan: Plan = new Map()): string {
  switch (verdict) {
    case 'satisfiable':
      return `This plan staffs ${counted(plan.size, 'step')} with ${counted(new Set(plan.values()).size, PERSON)}.`;
    case 'unsatisfiable':
      return 'No plan gives every step to an authorised person and keeps every rule.';
    case 'unknown':
      return 'The check was stopped before it had an answer. There may still be a plan.';
    case 'checking':
      return 'Looking for a plan…';
  }
}
