import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { beforeEach, vi } from 'vitest';
import { eraseDocument, readRecords } from '../../../src/state/storage/database.ts';
import { unsaved } from '../../../src/state/storage/drafts.ts';

export const frozen = (kind, version) =>
  JSON.parse(readFileSync(`e2e/fixtures/${kind}-v${version}.json`, 'utf8'));

/** Gives each test of a file an empty IndexedDB and localStorage. */
export function withBrowserStorage() {
  beforeEach(async () => {
    vi.stubGlobal(
      'localStorage',
      Object.create({
        setItem: (key, text) => (localStorage[key] = text),
        removeItem: (key) => delete localStorage[key],
      }),
    );
    unsaved.clear();
    for (const id of (await readRecords()).keys()) await eraseDocument(id);
  });
}

/** Writes as another tab would, through a connection of its own. */
export async function store({ id, record, chunks }) {
  const database = await openDB('foureyes');
  await database.put('records', record, id);
  for (const chunk of chunks) await database.put('chunks', chunk);
  database.close();
}
