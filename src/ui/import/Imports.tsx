import { lazy, Suspense, useEffect } from 'react';
import { addCommands } from '../../state/view/commands.ts';
import { importFiles } from './import-file.ts';
import { isBehindDialog, isTyping } from '../kit/keys.ts';
import { isMarkup, isTable } from './pasted-names.ts';
import { tableCommands } from './commands.ts';
import { pastedCells, useImport } from './store.ts';

const ImportDialog = lazy(() => import('./ImportDialog.tsx'));
const PasteCellsDialog = lazy(() => import('./PasteCellsDialog.tsx'));

/** All of importing that the first screen loads: the ways in, and a place for the dialogs. */
export function Imports() {
  const { request, isPasting } = useImport();
  useEffect(() => addCommands(tableCommands), []);
  useEffect(() => {
    addEventListener('paste', importPastedCells);
    return () => removeEventListener('paste', importPastedCells);
  }, []);
  return (
    <Suspense>
      {isPasting && <PasteCellsDialog />}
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
