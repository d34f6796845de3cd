// An IndexedDB write that has begun when the page goes may never finish. So the last edits are
// also left in localStorage, which is written at once, and the next visit takes them up.
import { randomId, unsaved, type Draft } from './drafts.ts';
import { LATEST_ENTRY_VERSION, toDraft, toEntry, type Entry } from './journal-entry.ts';

// Release 1.0.0 takes any entry under `foureyes.journal.` that it cannot read for a damaged one, and
// offers to discard it. So later versions have keys that it does not see.
const keyFor = ({ version }: Entry) => `foureyes.journal${version === 1 ? '' : `-${version}`}.${randomId()}`;
const KEY = /^foureyes\.journal(?:-(\d+))?\./;

/** The entries that may go once all this tab's drafts are stored. */
const ownKeys = new Set<string>();

/** Says whether every unsaved edit is now in the journal. */
export function writeJournal(): boolean {
  try {
    const written = [...unsaved].map((draft) => {
      const entry = toEntry(draft);
      return { key: keyFor(entry), text: JSON.stringify(entry) };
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

export interface Leftover {
  text: string;
  discard: () => void;
}

export interface Leftovers {
  /** Entries that cannot be made into a draft. */
  damaged: Leftover[];
  /** Some are from a later release, and are left for it. */
  hasNewer: boolean;
}

/** The drafts that earlier visits left, and what else they left. */
export async function readJournal(): Promise<{ drafts: Draft[]; leftovers: Leftovers }> {
  const drafts: Draft[] = [];
  const leftovers: Leftovers = { damaged: [], hasNewer: false };
  for (const [key, text] of storedEntries()) {
    if (Number(KEY.exec(key)![1]) > LATEST_ENTRY_VERSION) {
      leftovers.hasNewer = true;
      continue;
    }
    try {
      const draft = await toDraft(JSON.parse(text) as Entry);
      if (draft) drafts.push(draft);
      ownKeys.add(key);
    } catch {
      leftovers.damaged.push({ text, discard: () => localStorage.removeItem(key) });
    }
  }
  return { drafts, leftovers };
}

function storedEntries(): [string, string][] {
  try {
    return Object.entries<string>(localStorage).filter(([key]) => KEY.test(key));
  } catch {
    return [];
  }
}
