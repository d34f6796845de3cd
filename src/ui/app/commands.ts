import { examples, type Example } from '../../examples/examples.ts';
import type { Command } from '../../state/view/commands.ts';
import { getWorkflow, redo, undo, useDocument } from '../../state/document/document.ts';
import { addOrReopen, duplicateWorkflow } from '../../state/storage/library.ts';
import { keepGoing, stopChecking, useVerdict } from '../../state/results/verdict.ts';
import { showPanel, showTab, useView } from '../../state/view/view.ts';
import { exportCommands } from '../export/commands.ts';
import { deleteOpenWorkflow, downloadWorkflow, newWorkflow } from '../library/actions.ts';
import { showDialog } from './dialogs.tsx';

export const exampleCommand = ({ title, load }: Example): Command => ({
  title,
  group: 'Examples',
  run: async () => {
    const [workflow, { withPositions }] = await Promise.all([load(), import('../../diagram/layout.ts')]);
    await addOrReopen(withPositions(workflow));
    showTab('diagram');
  },
});

const togglePanel = (side: 'left' | 'right') => showPanel(side, !useView.getState().panels[side]);

export const appCommands: Command[] = [
  { title: 'New workflow', group: 'Workflow', run: newWorkflow },
  { title: 'All workflows…', group: 'Workflow', run: () => showDialog('library') },
  { title: 'Rename workflow…', group: 'Workflow', run: () => showDialog('details') },
  { title: 'What changed? Compare with another…', group: 'Workflow', run: () => showDialog('compare') },
  { title: 'Duplicate workflow', group: 'Workflow', run: duplicateWorkflow },
  { title: 'Delete workflow', group: 'Workflow', run: deleteOpenWorkflow },
  { title: 'Stop checking', group: 'Workflow', enabled: () => useVerdict.getState().slow, run: stopChecking },
  {
    title: 'Keep checking',
    group: 'Workflow',
    enabled: () => useVerdict.getState().verdict === 'unknown',
    run: keepGoing,
  },

  {
    title: 'Undo',
    group: 'Edit',
    keys: ['mod+z'],
    enabled: () => useDocument.getState().past.length > 0,
    run: undo,
  },
  {
    title: 'Redo',
    group: 'Edit',
    keys: ['mod+shift+z', 'mod+y'],
    enabled: () => useDocument.getState().future.length > 0,
    run: redo,
  },

  {
    title: 'Command palette',
    group: 'View',
    keys: ['mod+k'],
    whileTyping: true,
    run: () => showDialog('palette'),
  },
  { title: 'Keyboard shortcuts', group: 'View', keys: ['?'], run: () => showDialog('shortcuts') },
  { title: 'Show the diagram', group: 'View', keys: ['alt+1'], run: () => showTab('diagram') },
  { title: 'Show the rules', group: 'View', keys: ['alt+2'], run: () => showTab('rules') },
  { title: 'Show the permissions', group: 'View', keys: ['alt+3'], run: () => showTab('permissions') },
  { title: 'Show or hide the organisation', group: 'View', keys: ['['], run: () => togglePanel('left') },
  { title: 'Show or hide the results', group: 'View', keys: [']'], run: () => togglePanel('right') },

  {
    title: 'Workflow file (JSON)',
    group: 'Export',
    keys: ['mod+s'],
    whileTyping: true,
    run: () => {
      commitTyping();
      downloadWorkflow(getWorkflow());
    },
  },
  {
    title: 'Audit report',
    group: 'Export',
    run: async () => (await import('../report/export-report.ts')).exportReport(),
  },
  ...exportCommands,

  ...examples.map(exampleCommand),
];

/** A field commits its text when it loses the focus. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) field.blur();
}
