// Ties the open workflow to storage: loads it, saves each edit, and sees to the page's leaving.
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { edit, useDocument } from '../document/document.ts';
import { useKeptStaffing } from '../document/kept-staffing.ts';
import { loadDraft, markOpen, openAny, refreshLibrary, showDraft, useLibrary } from './library.ts';
import { draftEvents, saveNow, saveSoon, titleOf, unsaved, useSaveState, type Draft } from './drafts.ts';
import { clearJournal, readJournal, writeJournal, type Leftovers } from './journal.ts';
import { askToPersist, recallPersistence } from './persistence.ts';
import { recall } from './preferences.ts';
import { toast } from '../view/toasts.ts';

/** Resolves once a workflow is open, with the journal entries that could not be taken up. */
export async function startAutosave(firstWorkflow: Workflow): Promise<Leftovers> {
  draftEvents.forked = announceFork;
  const { drafts, leftovers } = await readJournal();
  draftEvents.allSaved = clearJournal;
  const wasOpen = drafts.find(({ id }) => id === recall('open'));
  drafts.forEach(saveSoon);
  await saveNow();
  if (wasOpen) showDraft(wasOpen);
  else await openAny(firstWorkflow, recall('open'));

  await refreshLibrary();
  recallPersistence();

  useDocument.subscribe(({ workflow }) => keep(workflow));
  useKeptStaffing.subscribe(({ staffing }) => keepStaffing(staffing));
  addEventListener('focus', () => void catchUp());
  addEventListener('pagehide', writeJournal);
  addEventListener('beforeunload', (event) => {
    // The browser asks before leaving only when work is at risk.
    if (!writeJournal() || useSaveState.getState().status === 'failed') event.preventDefault();
  });
  document.addEventListener('visibilitychange', () => void saveNow());
  return leftovers;
}

function keep(workflow: Workflow): void {
  const { open } = useLibrary.getState();
  if (!open || open.workflow === workflow) return;
  open.workflow = workflow;
  saveSoon(open);
  askToPersist();
}

function keepStaffing(staffing: Staffing | undefined): void {
  const { open } = useLibrary.getState();
  if (!open || open.staffing === staffing) return;
  open.staffing = staffing;
  saveSoon(open);
}

function announceFork(draft: Draft): void {
  const { workflow } = draft;
  if (draft === useLibrary.getState().open) {
    markOpen(draft);
    edit('Rename workflow', () => workflow);
  }
  toast(`Another tab changed this workflow too. Both are kept: yours is now “${titleOf(workflow)}”.`, {
    tone: 'error',
  });
}

/** On coming back to this tab, takes up what another has saved, so that the next edit need not make a copy. */
async function catchUp(): Promise<void> {
  const { open } = useLibrary.getState();
  const before = open?.saved;
  if (!open || unsaved.has(open)) return;
  const revision = (await refreshLibrary()).find(({ id }) => id === open.id)?.record?.revision;
  if (revision === undefined || revision === before?.revision) return;
  const newer = await loadDraft(open.id).catch(() => undefined);
  if (!newer || open !== useLibrary.getState().open || open.workflow !== before?.workflow) return;
  showDraft(newer);
  toast('Showing the changes made in another tab.');
}
