import { create } from 'zustand';
import type { Plan } from '../../model/workflow.ts';
import { askAnalyst } from './background.ts';
import { toast, toastError } from '../view/toasts.ts';
import { showPlan, useVerdict } from './verdict.ts';

/** Present while another plan is being looked for. */
export const usePlanSearch = create<{ stop?: () => void }>(() => ({}));

/** The plans shown since the meaning last changed. */
let seen: { round: number; plans: Plan[] } = { round: -1, plans: [] };

const samePlan = (a: Plan, b: Plan) => [...a].every(([step, user]) => b.get(step) === user);

/** Shows a plan that has not been shown yet. When all have, it says so and starts over. */
export async function showAnotherPlan(): Promise<void> {
  const { verdict, plan, round } = useVerdict.getState();
  if (verdict !== 'satisfiable' || !plan || usePlanSearch.getState().stop) return;
  const earlier = seen.round === round ? seen.plans.filter((other) => !samePlan(other, plan)) : [];
  seen = { round, plans: [...earlier, plan] };
  const job = askAnalyst('anotherPlan', { seen: seen.plans });
  usePlanSearch.setState({ stop: job.cancel });
  const found = await job.result.catch((error) => toastError('Could not look for another plan', error));
  usePlanSearch.setState({ stop: undefined });
  if (!found) return;
  if (found.plan) showPlan(found.plan);
  else if (earlier.length === 0) toast('There is no other plan: this is the only way to staff the workflow.');
  else {
    toast(`There is no other plan: you have seen all ${seen.plans.length}. Back to the first.`);
    showPlan(earlier[0]);
    seen.plans = [];
  }
}
