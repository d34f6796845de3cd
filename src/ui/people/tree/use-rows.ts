import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useWorkflow } from '../../../state/document/document.ts';
import { grouping, usePanel } from '../panel-state.ts';
import { useDrag } from './drag.ts';
import { linesOf, reportingRows } from './reporting-rows.ts';
import { contentsOf, rowsOf, type Row } from './rows.ts';

/** A larger organisation starts with its units closed, and with only the top managers open. */
const MOST_PEOPLE_SHOWN_OPEN = 200;

export function useRows(): Row[] {
  const staff = useWorkflow(useShallow(({ users, units, roles }) => ({ users, units, roles })));
  const query = usePanel((panel) => panel.query.trim());
  const toggled = usePanel((panel) => (query ? panel.toggledInSearch : panel.toggled));
  const draft = usePanel((panel) => panel.draft);
  const offersNoUnit = useDrag(({ cargo }) => cargo?.kind === 'people');
  const byManager = grouping.useChoice() === 'managers';
  const source = useMemo(() => (byManager ? linesOf : contentsOf)(staff, query), [byManager, staff, query]);
  const startsOpen = !!query || staff.users.length <= MOST_PEOPLE_SHOWN_OPEN;
  return useMemo(() => {
    const isOpen = (id: string, depth?: number) => toggled.get(id) ?? (startsOpen || depth === 0);
    return 'tops' in source ? reportingRows(source, isOpen) : rowsOf(source, { isOpen, draft, offersNoUnit });
  }, [source, toggled, startsOpen, draft, offersNoUnit]);
}
