import { create } from 'zustand';
import { hasDecisions, type Staffing } from '../../model/workflow.ts';
import { askAnalyst } from './background.ts';
import { getWorkflow } from '../document/document.ts';
import { staffingKey } from './keep-staffing.ts';
import { toast, toastError } from '../view/toasts.ts';
import { showStaffing, useVerdict } from './verdict.ts';

/** Present while another plan is being looked for. */
export const usePlanSearch = create<{ stop?: () => void }>(() => ({}));

/** The plans shown since the meaning last changed. */
let seen: { round: number; plans: Staffing[] } = { round: -1, plans: [] };

/** Shows a plan that has not been shown yet. When all have, it says so and starts over. */
export async function showAnotherPlan(): Promise<void> {
  const { verdict, plan, exceptions, round } = useVerdict.getState();
  if (verdict !== 'satisfiable' || !plan || usePlanSearch.getState().stop) return;
  const shown = { plan, exceptions };
  const earlier =
    seen.round === round ? seen.plans.filter((other) => staffingKey(other) !== staffingKey(shown)) : [];
  seen = { round, plans: [...earlier, shown] };
  const job = askAnalyst('anotherPlan', { seen: seen.plans });
  usePlanSearch.setState({ stop: job.cancel });
  const found = await job.result.catch((error) => toastError('Could not look for another plan', error));
  usePlanSearch.setState({ stop: undefined });
  if (!found) return;
  const noOther = `There is no other plan${hasDecisions(getWorkflow()) ? ', short of further exceptions for particular routes' : ''}`;
  if (found.staffing) showStaffing(found.staffing);
  else if (earlier.length === 0) toast(`${noOther}: this is the only way to staff the workflow.`);
  else {
    toast(`${noOther}: you have seen all ${seen.plans.length}. Back to the first.`);
    showStaffing(earlier[0]);
    seen.plans = [];
  }
}
