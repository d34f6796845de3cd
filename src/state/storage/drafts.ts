// The workflows this tab holds in memory: the open one, and any whose edits are not yet stored.
// They are written one at a time, and stay here for as long as writing fails.
import { create } from 'zustand';
import { labelOf, type Staffing, type Workflow } from '../../model/workflow.ts';
import { messageOf } from '../view/toasts.ts';
import { writeDocument, writeStaffing } from './database.ts';
import type { Saved } from './records.ts';

export interface Draft {
  id: string;
  workflow: Workflow;
  staffing?: Staffing;
  /** What storage held when this tab last read or wrote it. */
  saved?: Saved;
  /** A write that has begun, and may or may not outlive the page. */
  writing?: Saved;
  /** The revisions of all writes since `saved`. One that seemed to fail may have gone through. */
  unconfirmed?: string[];
}

/** As opposed to only another staffing. */
export const hasEdits = ({ workflow, saved, writing }: Draft): boolean =>
  workflow !== saved?.workflow || writing !== undefined;

interface SaveState {
  status: 'saved' | 'saving' | 'failed';
  /** Why the last write failed. */
  reason?: string;
}

const SAVE_DELAY_MS = 200;

export const useSaveState = create<SaveState>(() => ({ status: 'saved' }));

export const unsaved = new Set<Draft>();

/** `forked` is told when a draft has been given a new id and name, because another tab changed the original. */
export const draftEvents: { forked?: (draft: Draft) => void; allSaved?: () => void } = {};

// Not randomUUID, which a page served over plain HTTP does not have.
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (n) => n.toString(36)).join('');

export const titleOf = ({ name }: { name?: string }): string => labelOf({ id: 'Untitled workflow', name });

let timer: ReturnType<typeof setTimeout> | undefined;
let queue = Promise.resolve();

export function saveSoon(draft: Draft): void {
  unsaved.add(draft);
  if (useSaveState.getState().status === 'saved') useSaveState.setState({ status: 'saving' });
  timer ??= setTimeout(() => void saveNow(), SAVE_DELAY_MS);
}

/** Never rejects: the outcome is in `useSaveState`. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  return (queue = queue.then(saveAll));
}

async function saveAll(): Promise<void> {
  let reason: string | undefined;
  // One that is too big must not keep the others from being saved.
  for (const draft of [...unsaved]) await save(draft).catch((error) => (reason = reasonFor(error)));
  useSaveState.setState({ reason, status: reason ? 'failed' : unsaved.size > 0 ? 'saving' : 'saved' });
  if (unsaved.size === 0) draftEvents.allSaved?.();
}

async function save(draft: Draft): Promise<void> {
  const { id, workflow, staffing, saved } = draft;
  if (hasEdits(draft)) {
    const next = (draft.writing = { revision: randomId(), workflow, staffing });
    (draft.unconfirmed ??= []).push(next.revision);
    if (!(await writeDocument(id, saved, next, draft.unconfirmed))) {
      fork(draft);
      return save(draft);
    }
    draft.saved = next;
    draft.writing = draft.unconfirmed = undefined;
  } else if (saved && staffing && staffing !== saved.staffing) {
    await writeStaffing(id, staffing);
    draft.saved = { ...saved, staffing };
  }
  if (draft.workflow === workflow && draft.staffing === staffing) unsaved.delete(draft);
}

function fork(draft: Draft): void {
  draft.id = randomId();
  draft.saved = undefined;
  draft.workflow = { ...draft.workflow, name: `${titleOf(draft.workflow)} (conflicting copy)` };
  draftEvents.forked?.(draft);
}

function reasonFor(error: unknown): string {
  if (error instanceof Error && error.name === 'QuotaExceededError') return 'the browser’s storage is full';
  return `the browser’s storage is unavailable (${messageOf(error).replace(/\.$/, '')})`;
}
