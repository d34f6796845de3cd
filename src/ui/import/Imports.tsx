import { lazy, Suspense, useEffect } from 'react';
import { addCommands } from '../../state/view/commands.ts';
import { importFiles } from './import-file.ts';
import { isBehindDialog, isTyping } from '../kit/keys.ts';
import { isMarkup, isTable } from './pasted-names.ts';
import { tableCommands } from './commands.ts';
import { pastedCells, showImportDialog, useImport } from './store.ts';

const ImportDialog = lazy(() => import('./ImportDialog.tsx'));
const DIALOGS = {
  paste: lazy(() => import('./PasteCellsDialog.tsx')),
  roles: lazy(() => import('./MatchRolesDialog.tsx')),
  doubts: lazy(() => import('./DoubtsDialog.tsx')),
  leavers: lazy(() => import('./LeaversDialog.tsx')),
};

const close = () => showImportDialog(undefined);

/** All of importing that the first screen loads: the ways in, and a place for the dialogs. */
export function Imports() {
  const { request, dialog } = useImport();
  const Shown = dialog && DIALOGS[dialog];
  useEffect(() => addCommands(tableCommands), []);
  useEffect(() => {
    addEventListener('paste', importPastedCells);
    return () => removeEventListener('paste', importPastedCells);
  }, []);
  return (
    <Suspense>
      {Shown && !request && <Shown onClose={close} />}
      {request && <ImportDialog key={request.id} {...request} />}
    </Suspense>
  );
}

function importPastedCells(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (isTyping(event) || isBehindDialog() || isMarkup(text) || !isTable(text)) return;
  event.preventDefault();
  importFiles([pastedCells(text)]);
}
