import { lazy, Suspense } from 'react';
import { useView } from '../../state/view/view.ts';
import { usePanel } from './panel-state.ts';

const Details = lazy(() => import('./details/Details.tsx'));

/** The details of the selected people, unit or role; nothing when there is none. */
export function PeopleInspector() {
  const hasPeople = useView((view) => view.selection.people.size > 0);
  const hasOther = usePanel((panel) => !!panel.inspected);
  return <Suspense>{(hasPeople || hasOther) && <Details />}</Suspense>;
}
