import type { Command } from '../../state/view/commands.ts';
import { showPanel, showTab, useView } from '../../state/view/view.ts';
import { remove } from './actions.ts';
import {
  currentUnit,
  focusInPanel,
  openDialog,
  SEARCH_ID,
  showGrouping,
  startAdding,
  type Cargo,
} from './panel-state.ts';

const selected = (): Cargo => ({ kind: 'people', ids: [...useView.getState().selection.people] });
const enabled = () => useView.getState().selection.people.size > 0;

function showTree(choice: 'units' | 'managers'): void {
  showPanel('left');
  showGrouping(choice);
}

const commands: Omit<Command, 'group'>[] = [
  { title: 'Find a person', keys: ['shift+p'], run: () => focusInPanel(SEARCH_ID) },
  { title: 'Add a person', keys: ['p'], run: () => startAdding('person', currentUnit()) },
  { title: 'Paste a list of names…', run: () => openDialog({ kind: 'paste', unit: currentUnit() }) },
  { title: 'Add a department or other unit', run: () => startAdding('unit') },
  { title: 'Add a role', run: () => startAdding('role') },
  { title: 'Show people by unit', run: () => showTree('units') },
  { title: 'Show people by manager', run: () => showTree('managers') },
  { title: 'Edit the levels…', run: () => openDialog({ kind: 'levels' }) },
  { title: 'Edit permissions', run: () => showTab('permissions') },
  {
    title: 'Move the selected people to…',
    keys: ['m'],
    enabled,
    run: () => openDialog({ kind: 'move', cargo: selected() }),
  },
  { title: 'Delete the selected people', enabled, run: () => remove(selected()) },
  { title: 'Rename a person or unit', keys: ['F2'] },
  { title: 'Edit the details of a person, unit or role', keys: ['enter'] },
  { title: 'Add a person to the selection', keys: ['space'] },
  { title: 'Open the menu of a person or unit', keys: ['shift+F10'] },
];

export const peopleCommands = commands.map((command): Command => ({ ...command, group: 'People' }));
