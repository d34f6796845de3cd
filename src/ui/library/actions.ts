import { writeWorkflowJson } from '../../formats/json/workflow-json.ts';
import { emptyWorkflow, type Workflow } from '../../model/workflow.ts';
import {
  addWorkflow,
  loadDraft,
  openAny,
  openStored,
  refreshLibrary,
  setDeleted,
  useLibrary,
} from '../../state/storage/library.ts';
import { readDocument } from '../../state/storage/database.ts';
import { titleOf } from '../../state/storage/drafts.ts';
import type { Leftovers } from '../../state/storage/journal.ts';
import { toast, toastError } from '../../state/view/toasts.ts';
import { showTab } from '../../state/view/view.ts';
import { download } from '../kit/download.ts';

export interface Named {
  id: string;
  title: string;
}

export function newWorkflow(): void {
  addWorkflow(emptyWorkflow());
  showTab('diagram');
}

export function downloadWorkflow(workflow: Workflow): void {
  download(workflow.name, 'json', writeWorkflowJson(workflow));
}

/** As a workflow file if it can be read, and otherwise exactly as it is stored. */
export async function downloadStored({ id, title }: Named): Promise<void> {
  const draft = await loadDraft(id).catch(() => undefined);
  if (draft) downloadWorkflow(draft.workflow);
  else download(`${title} stored record`, 'json', JSON.stringify(await readDocument(id), undefined, 2));
}

/** Runs an action on a stored workflow, reports a failure, and says whether it worked. */
export async function attempt(
  verb: string,
  entry: Named,
  action: (entry: Named) => Promise<void>,
): Promise<boolean> {
  try {
    await action(entry);
    return true;
  } catch (error) {
    toastError(`Could not ${verb} “${entry.title}”`, error);
    await refreshLibrary();
    return false;
  }
}

export const open = (entry: Named) => attempt('open', entry, ({ id }) => openStored(id));

export const restore = (entry: Named) => attempt('restore', entry, ({ id }) => setDeleted(id, false));

export async function moveToDeleted({ id }: Named): Promise<void> {
  await setDeleted(id, true);
  if (id !== useLibrary.getState().open?.id) return;
  await openAny(emptyWorkflow());
  await refreshLibrary();
}

export async function deleteOpenWorkflow(): Promise<void> {
  const { id, workflow } = useLibrary.getState().open!;
  const entry = { id, title: titleOf(workflow) };
  if (!(await attempt('delete', entry, moveToDeleted))) return;
  const run = () => void restore(entry).then((restored) => restored && open(entry));
  toast(`Deleted “${entry.title}”. It can be restored from All workflows.`, {
    action: { label: 'Undo', run },
  });
}

/** On arrival, says what could not be brought back, so that nothing is missing in silence. */
export function reportUnreadable({ damaged, hasNewer }: Leftovers): void {
  for (const entry of useLibrary.getState().entries.filter(({ problem }) => problem)) {
    toast(`“${entry.title}” cannot be opened: ${entry.problem}. It is kept as it is.`, {
      tone: 'error',
      action: { label: 'Download', run: () => void attempt('download', entry, downloadStored) },
    });
  }
  if (hasNewer)
    toast('A newer version of Foureyes left unsaved edits here. They are kept until it runs again.');
  if (damaged.length === 0) return;
  const run = () => {
    download('unsaved edits', 'jsonl', damaged.map(({ text }) => text).join('\n'));
    damaged.forEach(({ discard }) => discard());
  };
  toast('The last edits of an earlier visit could not be applied to the stored workflow.', {
    tone: 'error',
    action: { label: 'Download', run },
  });
}
