import { lazy, Suspense, useDeferredValue } from 'react';
import { useView } from '../../state/view/view.ts';
import { useCanvas } from '../canvas/state.ts';

const Selected = lazy(() => import('./Selected.tsx'));

/** Edits whatever is selected in the diagram. Its code is not fetched until something is. */
export function Inspector() {
  const hasItems = useView(
    ({ selection }) => selection.steps.size + selection.decisions.size + selection.rules.size > 0,
  );
  const hasArrow = useCanvas((canvas) => canvas.selectedArrow !== undefined);
  const isWanted = hasItems || hasArrow;
  // It opens in a task of its own, since the click has the diagram to redraw.
  const isOpen = useDeferredValue(isWanted) && isWanted;
  return <Suspense>{isOpen && <Selected />}</Suspense>;
}
