import type { Staffing } from '../../model/workflow.ts';
import { withDatabase, type Database } from './connection.ts';
import {
  changedChunks,
  isSameLayout,
  parseRecord,
  staffingChunk,
  toRecord,
  type RawDocument,
  type Saved,
} from './records.ts';

function begin<Mode extends 'readonly' | 'readwrite'>(database: Database, mode: Mode) {
  const tx = database.transaction(['records', 'chunks'], mode);
  // A failure also reaches whoever awaits a request or `done`.
  tx.done.catch(() => {});
  return { tx, records: tx.objectStore('records'), chunks: tx.objectStore('chunks') };
}

// An array sorts after every string.
const chunksOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

export const readRecords = (): Promise<Map<string, unknown>> =>
  withDatabase(async (database) => {
    const { records } = begin(database, 'readonly');
    const [ids, values] = await Promise.all([records.getAllKeys(), records.getAll()]);
    return new Map(ids.map((id, i) => [id, values[i]]));
  });

export const readDocument = (id: string): Promise<RawDocument> =>
  withDatabase(async (database) => {
    const { records, chunks } = begin(database, 'readonly');
    const [record, found] = await Promise.all([records.get(id), chunks.getAll(chunksOf(id))]);
    return { record, chunks: found };
  });

/**
 * Writes `next` in one transaction, and says whether it did. Storage must still hold `base`, or one of
 * the `unconfirmed` revisions: this tab's own writes, which may have gone through though they seemed to fail.
 */
export const writeDocument = (
  id: string,
  base: Saved | undefined,
  next: Saved,
  unconfirmed: readonly string[],
): Promise<boolean> =>
  withDatabase(async (database) => {
    const { tx, records, chunks } = begin(database, 'readwrite');
    const stored = await records.get(id);
    const { revision } = Object(stored) as { revision?: string };
    const holdsBase = base ? revision === base.revision : stored === undefined;
    if (!holdsBase && !unconfirmed.some((own) => own === revision)) return false;
    const record = toRecord(next);
    const kept = holdsBase && isSameLayout(stored, record) ? base : undefined;
    const requests: Promise<unknown>[] = [tx.done];
    try {
      if (!kept) requests.push(chunks.delete(chunksOf(id)));
      for (const chunk of changedChunks(id, kept?.workflow, next.workflow)) {
        requests.push(
          chunk.items.length > 0 ? chunks.put(chunk) : chunks.delete([id, chunk.list, chunk.index]),
        );
      }
      if (next.staffing && next.staffing !== kept?.staffing) {
        requests.push(chunks.put(staffingChunk(id, next.staffing)));
      }
      requests.push(records.put(record, id));
    } catch (error) {
      // Otherwise the chunks put so far would be committed without their record.
      tx.abort();
      await Promise.allSettled(requests);
      throw error;
    }
    await Promise.all(requests);
    return true;
  });

/** Leaves the revision as it is: looking at another plan is no edit, and must not conflict with one. */
export const writeStaffing = (id: string, staffing: Staffing): Promise<void> =>
  withDatabase(async (database) => {
    const { tx, records, chunks } = begin(database, 'readwrite');
    if (await records.count(id)) await Promise.all([chunks.put(staffingChunk(id, staffing)), tx.done]);
  });

export const markDeleted = (id: string, deleted: boolean): Promise<void> =>
  withDatabase(async (database) => {
    const { tx, records } = begin(database, 'readwrite');
    const stored = await records.get(id);
    // Throws for a record that is damaged or newer. Any other keeps its version, as its chunks do.
    parseRecord(stored);
    await Promise.all([records.put({ ...(stored as object), deleted }, id), tx.done]);
  });

export const eraseDocument = (id: string): Promise<void> =>
  withDatabase(async (database) => {
    const { tx, records, chunks } = begin(database, 'readwrite');
    await Promise.all([records.delete(id), chunks.delete(chunksOf(id)), tx.done]);
  });
