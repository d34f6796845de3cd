import { useCallback, useEffect, useState } from 'react';
import { counted } from '../../model/text/sentences.ts';
import { emptyWorkflow, type Workflow } from '../../model/workflow.ts';
import { edit, getWorkflow, toastWithUndo, useWorkflow } from '../../state/document/document.ts';
import { previewLog } from '../../state/results/log.ts';
import { addWorkflow } from '../../state/storage/library.ts';
import { messageOf } from '../../state/view/toasts.ts';
import { type Contents, type ImportSession, openImportSession } from '../../worker/import/import-session.ts';
import { ImportConsequences } from '../compare/ImportConsequences.tsx';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { Checkbox } from '../kit/fields.tsx';
import { BpmnPreview } from './BpmnPreview.tsx';
import { EncodingSelect } from './EncodingSelect.tsx';
import { RefusalBox, Working } from './parts.tsx';
import type { ImportRequest } from './store.ts';
import { TableOrRulesPreview } from './TableOrRulesPreview.tsx';
import type { Target } from './use-preview.ts';
import './import.css';

const BLANK = emptyWorkflow();

export default function ImportDialog({ file, waiting, onClose }: ImportRequest) {
  const [failure, setFailure] = useState<string>();
  const onError = useCallback((error: unknown) => setFailure(messageOf(error)), []);
  const [encoding, setEncoding] = useState<string>();
  const { read, progress } = useContents(file, encoding, onError);
  const [isNew, setNew] = useState(false);
  const base = useWorkflow((workflow) => (isNew ? BLANK : workflow));
  const [merged, setMerged] = useState<() => Promise<Workflow | undefined>>();
  const onReady = useCallback<Target['onReady']>((next) => setMerged(() => next), []);
  // Only once a workbook has been read does it show itself to be an event log.
  const isLog = read?.contents.kind === 'log';
  useEffect(() => void (isLog && previewLog(file).then(onClose)), [isLog, file, onClose]);
  if (read?.contents.kind === 'log') return null;

  async function apply(): Promise<void> {
    setMerged(undefined);
    const workflow = await merged?.();
    // If the workflow has changed meanwhile, a fresh preview is on its way.
    if (!workflow || (!isNew && getWorkflow() !== base)) return;
    if (isNew) addWorkflow({ ...workflow, name: workflow.name ?? file.name.replace(/\.\w+$/, '') });
    else if (edit(`Import ${file.name}`, () => workflow) && waiting === 0) {
      toastWithUndo(`Imported ${file.name}.`);
    }
    onClose();
  }

  const footer = (
    <>
      {read && !failure && (
        <Checkbox
          className="import-as-new"
          label="Import into a new workflow"
          checked={isNew}
          onChange={setNew}
        />
      )}
      {waiting > 0 && <span className="soft">{counted(waiting, 'more file')} to come</span>}
      <Button onClick={onClose}>{waiting > 0 ? 'Skip' : 'Cancel'}</Button>
      <Button variant="primary" disabled={!merged || !!failure} onClick={() => void apply().catch(onError)}>
        Import
      </Button>
    </>
  );
  const encodingSelect = read && 'encodings' in read.contents && (
    <EncodingSelect options={read.contents.encodings ?? []} value={encoding} onChange={setEncoding} />
  );
  const target = read && { session: read.session, base, onError, onReady };
  return (
    <Dialog
      title={`Import ${file.name}`}
      description={`Nothing changes until you import, and ${isNew ? 'the open workflow stays as it is' : 'one undo takes it all back'}.`}
      size={failure || read?.contents.kind === 'undecoded' ? 'medium' : 'wide'}
      footer={footer}
      onClose={onClose}
    >
      {failure ? (
        <RefusalBox message={failure} />
      ) : !target ? (
        <Working label="Reading the file" done={progress} />
      ) : read.contents.kind === 'undecoded' ? (
        <RefusalBox message={read.contents.message}>{encodingSelect}</RefusalBox>
      ) : read.contents.kind === 'table' ? (
        <TableOrRulesPreview key={String(isNew)} target={target} sheets={read.contents.sheets}>
          {encodingSelect}
        </TableOrRulesPreview>
      ) : (
        <BpmnPreview key={String(isNew)} target={target} activities={read.contents.activities} />
      )}
      {read && merged && !failure && base.steps.length > 0 && (
        <ImportConsequences session={read.session} base={base} preview={merged} />
      )}
    </Dialog>
  );
}

/** Reads the file in a worker that lives as long as the dialog. */
function useContents(file: File, encoding: string | undefined, onError: (error: unknown) => void) {
  const [read, setRead] = useState<{ session: ImportSession; contents: Contents }>();
  const [progress, setProgress] = useState<number>();
  useEffect(() => {
    const session = openImportSession();
    let isOpen = true;
    session.read(file, setProgress, encoding).then(
      (contents) => setRead({ session, contents }),
      (error) => isOpen && onError(error),
    );
    return () => {
      isOpen = false;
      session.close();
      setRead(undefined);
    };
  }, [file, encoding, onError]);
  return { read, progress };
}
