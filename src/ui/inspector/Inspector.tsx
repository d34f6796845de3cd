import { lazy, Suspense } from 'react';
import { useView } from '../../state/view/view.ts';
import { useCanvas } from '../canvas/state.ts';

const Selected = lazy(() => import('./Selected.tsx'));

/** Edits whatever is selected in the diagram. Its code is not fetched until something is. */
export function Inspector() {
  const hasItems = useView(
    ({ selection }) => selection.steps.size + selection.decisions.size + selection.rules.size > 0,
  );
  const hasArrow = useCanvas((canvas) => canvas.selectedArrow !== undefined);
  return <Suspense>{(hasItems || hasArrow) && <Selected />}</Suspense>;
}
