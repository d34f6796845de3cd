// Every lasting tie between stores starts here; importing a store subscribes to nothing.
// Listeners run in this order, so what tidies a store comes before what reads it.
import { purchaseOrder } from '../../examples/purchase-order.ts';
import { forgetRemovedAbsentees } from '../../state/results/absence.ts';
import { cancelOutdatedAnalyses } from '../../state/results/background.ts';
import { warnOfNewBreaches } from '../../state/results/breaches.ts';
import { resetOutdatedCase } from '../../state/results/case.ts';
import { dropNeedlessExceptions } from '../../state/results/drop-exceptions.ts';
import { startExplaining } from '../../state/results/explanation.ts';
import { keepShownStaffing } from '../../state/results/keep-staffing.ts';
import { startFindingStuck } from '../../state/results/stuck.ts';
import { startChecking } from '../../state/results/verdict.ts';
import { warmUpAfterOpening } from '../../state/results/warm-up.ts';
import { startAutosave } from '../../state/storage/autosave.ts';
import { forgetOutdatedRoutes } from '../../state/view/route.ts';
import { endOutdatedPreviews } from '../../state/view/spotlight.ts';
import { keepSelectionValid } from '../../state/view/view.ts';
import { forgetLayoutOnOpen } from '../canvas/positions.ts';
import { keepCanvasStateValid, returnFocusAfterDraft } from '../canvas/state.ts';
import { reportUnreadable } from '../library/actions.ts';
import { keepPeoplePanelInStep } from '../people/panel-state.ts';
import { drawPlanAfterVerdict } from '../shared/drawn-plan.ts';

/** Resolves once a workflow is open. */
export async function startStores(): Promise<void> {
  forgetRemovedAbsentees();
  keepSelectionValid();
  forgetOutdatedRoutes();
  keepCanvasStateValid();
  keepPeoplePanelInStep();
  forgetLayoutOnOpen();
  returnFocusAfterDraft();

  cancelOutdatedAnalyses();
  endOutdatedPreviews();
  resetOutdatedCase();
  drawPlanAfterVerdict();

  reportUnreadable(await startAutosave(purchaseOrder));
  keepShownStaffing();
  startChecking();
  warmUpAfterOpening();
  startExplaining();
  dropNeedlessExceptions();
  startFindingStuck();
  warnOfNewBreaches();
}
