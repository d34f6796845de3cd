import { type FileKind, recognise } from '../../formats/shared/recognise.ts';
import { titleOf } from '../../model/directory.ts';
import { emptyRoles } from '../../model/queries/empty-roles.ts';
import { stepsToSetUp } from '../../model/queries/set-up.ts';
import type { Workflow } from '../../model/workflow.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { assertFileSize } from '../../model/schema/limits.ts';
import { previewLog } from '../../state/results/log.ts';
import { addWorkflow } from '../../state/storage/library.ts';
import { dismissToast, toast, toastError } from '../../state/view/toasts.ts';
import { openFile } from '../../worker/open/open-file.ts';
import { previewImport, showImportDialog } from './store.ts';

type Kind = FileKind | 'log';

const OPENING_BYTES = 65_536;
const NOTICEABLE_MS = 300;

// Steps have to be there before a table can grant them.
const ORDER: Kind[] = ['workflow', 'benchmark', 'bpmn', 'workbook', 'table', 'log'];

let queue = Promise.resolve();

/** Takes files one after another, behind any that are still being imported. */
export function importFiles(files: Iterable<File>): void {
  const recognising = Promise.all([...files].map(recogniseFile));
  queue = queue.then(async () => {
    const sorted = (await recognising).flat().sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
    let hasMerged = false;
    for (const [i, { file, kind }] of sorted.entries()) {
      // A whole workflow opens as a document of its own. Anything else is merged into the open one.
      if (kind === 'workflow' || kind === 'benchmark') await openAsDocument(file);
      else if (kind === 'log') await previewLog(file);
      else {
        const before = getWorkflow();
        await previewImport(file, sorted.length - i - 1);
        hasMerged ||= getWorkflow() !== before;
      }
    }
    if (hasMerged && awaitsMatching(getWorkflow())) showImportDialog('roles');
  });
}

/** A step is open only because its role is empty, and there is a directory to fill it from. */
function awaitsMatching(workflow: Workflow): boolean {
  const open = new Set(stepsToSetUp(workflow).map(({ id }) => id));
  return (
    workflow.users.some((user) => user.roles ?? user.unit ?? titleOf(user)) &&
    emptyRoles(workflow).some(({ steps }) => steps!.some((id) => open.has(id)))
  );
}

async function recogniseFile(file: File): Promise<{ file: File; kind: Kind }[]> {
  try {
    const opening = new Uint8Array(await file.slice(0, OPENING_BYTES).arrayBuffer());
    const kind = recognise(opening);
    const mayBeLog = kind === 'table' || kind === 'bpmn';
    // A log is streamed, and has limits of its own.
    if (mayBeLog && (await import('../../formats/log/sniff.ts')).startsLikeLog(opening))
      return [{ file, kind: 'log' }];
    assertFileSize(file.size);
    return [{ file, kind }];
  } catch (error) {
    toastError(`Could not open ${file.name}`, error);
    return [];
  }
}

async function openAsDocument(file: File): Promise<void> {
  let notice = 0;
  const timer = setTimeout(() => (notice = toast(`Opening ${file.name}…`)), NOTICEABLE_MS);
  try {
    const workflow = await openFile(file);
    addWorkflow({ ...workflow, name: workflow.name ?? file.name.replace(/\.\w+$/, '') });
  } catch (error) {
    toastError(`Could not open ${file.name}`, error);
  } finally {
    clearTimeout(timer);
    dismissToast(notice);
  }
}
