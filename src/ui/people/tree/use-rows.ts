import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useWorkflow } from '../../../state/document/document.ts';
import { usePanel } from '../panel-state.ts';
import { useDrag } from './drag.ts';
import { contentsOf, rowsOf, type Row } from './rows.ts';

/** A larger organisation starts with its units closed. */
const MOST_PEOPLE_SHOWN_OPEN = 200;

export function useRows(): Row[] {
  const staff = useWorkflow(useShallow(({ users, units, roles }) => ({ users, units, roles })));
  const query = usePanel((panel) => panel.query.trim());
  const toggled = usePanel((panel) => (query ? panel.toggledInSearch : panel.toggled));
  const draft = usePanel((panel) => panel.draft);
  const offersNoUnit = useDrag(({ cargo }) => cargo?.kind === 'people');
  const contents = useMemo(() => contentsOf(staff, query), [staff, query]);
  const startsOpen = !!query || staff.users.length <= MOST_PEOPLE_SHOWN_OPEN;
  return useMemo(
    () => rowsOf(contents, { isOpen: (id) => toggled.get(id) ?? startsOpen, draft, offersNoUnit }),
    [contents, toggled, startsOpen, draft, offersNoUnit],
  );
}
