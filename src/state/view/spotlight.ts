// The spotlight rests on the conflict, if there is one, and is lent to whatever the user points at.
import { create } from 'zustand';
import type { Conflict } from '../../analysis/conflict/conflict.ts';
import type { Route, Staffing, Workflow } from '../../model/workflow.ts';
import { useVerdict } from '../results/verdict.ts';
import { pointAtRoute, showFailingRoute } from './route.ts';
import { setSpotlight, type Spotlight } from './view.ts';

export interface Preview extends Partial<Spotlight> {
  /** A plan for the cards to show meanwhile, with the workflow whose people it names. */
  staffing?: Staffing & { workflow: Workflow };
  /** A route to light meanwhile. */
  route?: Route;
}

export const usePreview = create<{ preview?: Preview }>(() => ({}));

let resting: Spotlight | undefined;

export function showConflict(conflict: Conflict | undefined): void {
  const { constraints: rules = [], steps = [], pins = [], route, failsWhen, foresight } = conflict ?? {};
  // Every new step starts with nobody authorised. Its card says so, and dimming the rest would hinder drawing.
  resting =
    rules.length + pins.length > 0
      ? { kind: 'conflict', rules, steps: [...steps, ...(foresight?.decisions ?? [])], pins }
      : undefined;
  // A conflict that no outcome escapes has no route to blame.
  showFailingRoute(resting && failsWhen?.size ? route : undefined);
  if (!usePreview.getState().preview) setSpotlight(resting);
}

export function showPreview(preview: Preview): void {
  const { kind = 'preview', rules = [], steps = [], pins = [] } = preview;
  usePreview.setState({ preview });
  pointAtRoute(preview.route);
  setSpotlight({ kind, rules, steps, pins });
}

export function endPreview(): void {
  if (!usePreview.getState().preview) return;
  usePreview.setState({ preview: undefined });
  pointAtRoute(undefined);
  setSpotlight(resting);
}

export function endOutdatedPreviews(): void {
  useVerdict.subscribe(({ round }, before) => {
    if (round !== before.round) endPreview();
  });
}
