// The user's named workflows. Opening or adding one never overwrites another.
import { create } from 'zustand';
import { writeWorkflowJson } from '../../formats/json/workflow-json.ts';
import { InputError } from '../../model/input-error.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { getWorkflow, showWorkflow } from '../document/document.ts';
import { useKeptStaffing } from '../document/kept-staffing.ts';
import { eraseDocument, markDeleted, readDocument, readRecords } from './database.ts';
import { randomId, saveNow, saveSoon, titleOf, unsaved, type Draft } from './drafts.ts';
import { remember } from './preferences.ts';
import { parseRecord, readStored, toRecord, type StoredRecord } from './records.ts';
import { messageOf } from '../view/toasts.ts';

export interface LibraryEntry {
  id: string;
  title: string;
  /** Missing when it cannot be read. */
  record?: StoredRecord;
  /** Why it cannot be opened. Such a workflow is never written to. */
  problem?: string;
}

interface LibraryState {
  /** The most recently changed first. */
  entries: readonly LibraryEntry[];
  open?: Draft;
}

export const useLibrary = create<LibraryState>(() => ({ entries: [] }));

/** Faults that only showed when a workflow was read in full. */
const problems = new Map<string, string>();
let latestRequest = 0;

export const isUsable = ({ record, problem }: LibraryEntry): boolean => !problem && !record?.deleted;

export async function refreshLibrary(): Promise<readonly LibraryEntry[]> {
  const inMemory = [...unsaved];
  const records = await readRecords().catch(() => new Map<string, unknown>());
  for (const { id, workflow, saved } of inMemory)
    records.set(id, toRecord({ workflow, revision: saved?.revision ?? '' }));
  const entries = [...records]
    .map(toEntry)
    .sort((a, b) => (b.record?.updated ?? 0) - (a.record?.updated ?? 0));
  useLibrary.setState({ entries });
  return entries;
}

function toEntry([id, data]: [string, unknown]): LibraryEntry {
  try {
    const record = parseRecord(data);
    return { id, title: titleOf(record.head), record, problem: problems.get(id) };
  } catch (error) {
    const name = (data as Partial<StoredRecord> | null)?.head?.name;
    return { id, title: typeof name === 'string' ? name : 'Unreadable workflow', problem: messageOf(error) };
  }
}

export function markOpen(draft: Draft): void {
  useLibrary.setState({ open: draft });
  remember('open', draft.id);
}

export function showDraft(draft: Draft): void {
  latestRequest++;
  markOpen(draft);
  useKeptStaffing.setState({ staffing: draft.staffing });
  showWorkflow(draft.workflow);
}

/** Adds a workflow to the list and opens it. */
export function addWorkflow(workflow: Workflow, staffing?: Staffing): void {
  const draft = { id: randomId(), workflow, staffing };
  saveSoon(draft);
  showDraft(draft);
}

/** Like `addWorkflow`, but opens an identical one if there is one, so that browsing examples leaves no pile. */
export async function addOrReopen(workflow: Workflow): Promise<void> {
  for (const { id, title } of (await refreshLibrary()).filter(isUsable)) {
    const draft = title === titleOf(workflow) ? await loadDraft(id).catch(() => undefined) : undefined;
    if (draft && writeWorkflowJson(draft.workflow) === writeWorkflowJson(workflow)) return showDraft(draft);
  }
  addWorkflow(workflow);
}

export function duplicateWorkflow(): void {
  addWorkflow(
    { ...getWorkflow(), name: `${titleOf(getWorkflow())} (copy)` },
    useKeptStaffing.getState().staffing,
  );
}

export async function loadDraft(id: string): Promise<Draft> {
  const inMemory = [...unsaved].find((draft) => draft.id === id);
  if (inMemory) return inMemory;
  try {
    const saved = readStored(await readDocument(id));
    return { id, workflow: saved.workflow, staffing: saved.staffing, saved };
  } catch (error) {
    if (error instanceof InputError) problems.set(id, error.message);
    throw error;
  }
}

export async function openStored(id: string): Promise<void> {
  const request = ++latestRequest;
  const draft = await loadDraft(id);
  if (request === latestRequest) showDraft(draft);
}

/** Opens `preferred`, or else the latest workflow that can be read, or else `fallback` as a new one. */
export async function openAny(fallback: Workflow, preferred?: string): Promise<void> {
  const ids = (await refreshLibrary()).filter(isUsable).map(({ id }) => id);
  for (const id of [...ids.filter((id) => id === preferred), ...ids]) {
    const draft = await loadDraft(id).catch(() => undefined);
    if (draft) return showDraft(draft);
  }
  addWorkflow(fallback);
}

/** A deleted workflow stays in storage, and can be restored, until it is erased. */
export async function setDeleted(id: string, deleted: boolean): Promise<void> {
  await saveNow();
  if ([...unsaved].some((draft) => draft.id === id)) {
    throw new InputError('', 'it is not saved, so there would be no way back');
  }
  await markDeleted(id, deleted);
  await refreshLibrary();
}

export async function eraseWorkflow(id: string): Promise<void> {
  await eraseDocument(id);
  // There may now be room for what could not be saved.
  await saveNow();
  await refreshLibrary();
}
