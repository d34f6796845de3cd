// An IndexedDB write that has begun when the page goes may never finish. So the last edits are
// also left in localStorage, which is written at once, and the next visit takes them up.
import { validateWorkflow } from '../../model/schema/validate.ts';
import { listOf, LISTS, type Workflow } from '../../model/workflow.ts';
import { applyPatch, patchBetween, type Patch } from '../../model/edits/patch.ts';
import { readDocument } from './database.ts';
import { randomId, unsaved, type Draft } from './drafts.ts';
import { readStored, RECORD_VERSION, type Saved } from './records.ts';

interface Entry {
  version: number;
  id: string;
  /** The way to the latest edit from each revision that storage may hold. */
  patches: { revision: string; patch: Patch }[];
  /** Kept unless it is big and patches can stand in for it. */
  workflow?: Workflow;
}

const PREFIX = 'foureyes.journal.';
const MOST_ITEMS_KEPT_WHOLE = 5000;

/** The entries that may go once all this tab's drafts are stored. */
const ownKeys = new Set<string>();

/** Says whether every unsaved edit is now in the journal. */
export function writeJournal(): boolean {
  try {
    const written = [...unsaved].map((draft) => {
      const key = PREFIX + randomId();
      return { key, text: JSON.stringify(toEntry(draft)) };
    });
    for (const { key, text } of written) {
      localStorage.setItem(key, text);
      ownKeys.add(key);
    }
    clearJournal(written.map(({ key }) => key));
    return true;
  } catch {
    return false;
  }
}

export function clearJournal(except: string[] = []): void {
  for (const key of ownKeys) {
    if (except.includes(key)) continue;
    localStorage.removeItem(key);
    ownKeys.delete(key);
  }
}

function toEntry({ id, workflow, saved, writing }: Draft): Entry {
  const isSmall =
    LISTS.reduce((sum, list) => sum + listOf(workflow, list).length, 0) <= MOST_ITEMS_KEPT_WHOLE;
  const patches = [saved, writing]
    .filter((base) => base !== undefined)
    .map((base) => ({ revision: base.revision, patch: patchBetween(base.workflow, workflow) }));
  return { version: RECORD_VERSION, id, patches, workflow: isSmall || !saved ? workflow : undefined };
}

export interface Leftover {
  text: string;
  discard: () => void;
}

/** The drafts that earlier visits left, and the entries that cannot be made into one. */
export async function readJournal(): Promise<{ drafts: Draft[]; leftovers: Leftover[] }> {
  const [drafts, leftovers]: [Draft[], Leftover[]] = [[], []];
  for (const [key, text] of storedEntries()) {
    try {
      drafts.push(await toDraft(JSON.parse(text) as Entry));
      ownKeys.add(key);
    } catch {
      leftovers.push({ text, discard: () => localStorage.removeItem(key) });
    }
  }
  return { drafts, leftovers };
}

function storedEntries(): [string, string][] {
  try {
    return Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

async function toDraft({ version, id, patches, workflow }: Entry): Promise<Draft> {
  if (version !== RECORD_VERSION || typeof id !== 'string') throw new Error('Not a version 1 entry');
  const saved: Saved | undefined = await readDocument(id)
    .then(readStored)
    .catch(() => undefined);
  const patch = patches.find(({ revision }) => revision === saved?.revision)?.patch;
  if (saved && patch) return { id, saved, workflow: validateWorkflow(applyPatch(saved.workflow, patch)) };
  // With no `saved`, the draft can replace nothing: it becomes a copy if its id is taken.
  return { id, workflow: validateWorkflow(workflow) };
}
