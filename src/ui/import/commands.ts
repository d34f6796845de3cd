import { emptyRoles } from '../../model/queries/empty-roles.ts';
import type { Command } from '../../state/view/commands.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { download } from '../kit/download.ts';
import { showImportDialog } from './store.ts';

const loadWriters = () => import('../../formats/table/write-csv.ts');

export const tableCommands: Command[] = [
  { title: 'Paste cells from a spreadsheet…', group: 'People', run: () => showImportDialog('paste') },
  {
    title: 'Match empty roles to the directory…',
    group: 'People',
    enabled: () => emptyRoles(getWorkflow()).length > 0,
    run: () => showImportDialog('roles'),
  },
  {
    title: 'Plan as CSV',
    group: 'Export',
    enabled: () => useVerdict.getState().verdict === 'satisfiable',
    async run() {
      // Taken together before the wait, while the plan is still this workflow's.
      const [workflow, { plan, exceptions }] = [getWorkflow(), useVerdict.getState()];
      download(
        `${workflow.name ?? ''} plan`,
        'csv',
        (await loadWriters()).writePlanCsv(workflow, { plan: plan!, exceptions }),
      );
    },
  },
  {
    title: 'People and permissions as CSV',
    group: 'Export',
    async run() {
      const workflow = getWorkflow();
      download(
        `${workflow.name ?? ''} permissions`,
        'csv',
        (await loadWriters()).writePermissionsCsv(workflow),
      );
    },
  },
];
