// The connection to IndexedDB. Safari's can die without an event, mostly while the tab is in the
// background: its calls then fail or never answer, and only a new connection works.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Chunk } from './records.ts';

interface Schema extends DBSchema {
  records: { key: string; value: unknown };
  chunks: { key: [id: string, list: string, index: number]; value: Chunk };
}

export type Database = IDBPDatabase<Schema>;

const OPEN_PATIENCE_MS = 8000;
const WORK_PATIENCE_MS = 15_000;
const SIGNS_OF_DEATH = ['InvalidStateError', 'UnknownError', 'TimeoutError'];

let connection: Promise<Database> | undefined;

function within<Result>(ms: number, promise: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, ms, new DOMException('it does not answer', 'TimeoutError'));
    promise.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

function drop(dead: Promise<Database>): void {
  if (connection === dead) connection = undefined;
  dead.then((database) => database.close()).catch(() => {});
}

function connect(): Promise<Database> {
  // No version is asked for, so a database that a later release has upgraded still opens.
  const opening = openDB<Schema>('foureyes', undefined, {
    upgrade(database) {
      database.createObjectStore('records');
      database.createObjectStore('chunks', { keyPath: ['id', 'list', 'index'] });
    },
    blocking: () => drop(opened),
    terminated: () => drop(opened),
  });
  const opened = within(OPEN_PATIENCE_MS, opening);
  // Some browsers never answer, and the page waits for storage before it shows anything. So after one
  // such wait, calls fail at once for a while.
  opened.catch(() =>
    within(OPEN_PATIENCE_MS, opening)
      .then((late) => late.close())
      .catch(() => {})
      .finally(() => drop(opened)),
  );
  return opened;
}

/** If the connection seems dead, `work` runs again on a new one, so it must be safe to repeat. */
export async function withDatabase<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
  for (let isRetry = false; ; isRetry = true) {
    const used = (connection ??= connect());
    const database = await used;
    try {
      return await within(WORK_PATIENCE_MS, work(database));
    } catch (error) {
      if (!SIGNS_OF_DEATH.includes((error as Error | null)?.name ?? '')) throw error;
      drop(used);
      if (isRetry) throw error;
    }
  }
}
