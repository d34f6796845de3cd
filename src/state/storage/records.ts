// How a workflow is laid out in storage: one record with its head, and its lists in chunks,
// so that an edit rewrites only the chunks it touched. See docs/storage.md.
import * as z from 'zod/mini';
import { headOf } from '../../model/edits/patch.ts';
import { InputError } from '../../model/input-error.ts';
import { latestVersionOf, migrate, type Migrations } from '../../model/schema/migrations.ts';
import { validateWorkflow } from '../../model/schema/validate.ts';
import { withLowestVersion } from '../../model/schema/versions.ts';
import { listOf, LISTS, type ListName, type Staffing, type Workflow } from '../../model/workflow.ts';
import { readStaffing, toStoredStaffing } from './stored-staffing.ts';

export interface Chunk {
  id: string;
  list: ListName | 'staffing';
  index: number;
  items: readonly object[];
}

/** All that is stored under one id, not yet trusted. */
export interface RawDocument {
  record: unknown;
  chunks: Chunk[];
}

/** A step gets the record's fields and its `chunks`, of which there are none when it is only being listed. */
const MIGRATIONS: Migrations<{ version?: unknown; sizes?: object; chunks: Chunk[] }> = [
  (version1) => ({ ...version1, sizes: { decisions: 0, ...version1.sizes } }),
];

export const LATEST_RECORD_VERSION = latestVersionOf(MIGRATIONS);
const CHUNK_SIZE = 1000;

const recordSchema = z.object({
  version: z.literal(LATEST_RECORD_VERSION),
  /** A random mark of this write. A tab may only replace a revision that it read or wrote. */
  revision: z.string(),
  updated: z.number(),
  deleted: z.optional(z.boolean()),
  head: z.looseObject({ name: z.optional(z.string()) }),
  sizes: z.record(z.enum(LISTS), z.number()),
});

export type StoredRecord = z.infer<typeof recordSchema>;

export interface Saved {
  revision: string;
  workflow: Workflow;
  staffing?: Staffing;
}

/**
 * In the lowest version that can hold the workflow. A tab of an older release can then go on with
 * whatever it understands, and leaves the rest alone as "newer".
 */
export function toRecord({ revision, workflow }: Saved) {
  const head = headOf(withLowestVersion(workflow));
  const version = head.version === 1 ? 1 : 2;
  const lists = LISTS.filter((list) => version > 1 || list !== 'decisions');
  const sizes = Object.fromEntries(lists.map((list) => [list, listOf(workflow, list).length]));
  return { version, revision, updated: Date.now(), head, sizes };
}

/** Whether the chunks under a stored record can be mixed with those written for `next`. */
export function isSameLayout(stored: unknown, next: ReturnType<typeof toRecord>): boolean {
  const { version, head } = Object(stored) as { version?: unknown; head?: { version?: unknown } };
  return version === next.version && head?.version === next.head.version;
}

/** The chunks that differ from those of `before`. One without items is to be removed. */
export function changedChunks(id: string, before: Workflow | undefined, after: Workflow): Chunk[] {
  const tidy = withLowestVersion(after);
  return LISTS.flatMap((list) => {
    const [old, now]: (readonly object[])[] = [before?.[list] ?? [], listOf(tidy, list)];
    const count = old === now ? 0 : Math.ceil(Math.max(old.length, now.length) / CHUNK_SIZE);
    return Array.from({ length: count }, (_, index) => ({
      id,
      list,
      index,
      items: chunkOf(now, index),
    })).filter(({ index, items }) => !sameItems(items, chunkOf(old, index)));
  });
}

const chunkOf = (items: readonly object[], index: number) =>
  items.slice(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE);

const sameItems = (a: object[], b: object[]) => a.length === b.length && a.every((item, i) => item === b[i]);

/** A chunk, and not a key of the record, so that an older release passes it by and keeps it. */
export const staffingChunk = (id: string, staffing: Staffing): Chunk => ({
  id,
  list: 'staffing',
  index: 0,
  items: [toStoredStaffing(staffing)],
});

/** The one way in for stored data, whatever its version. */
function toLatest(raw: RawDocument): { record: StoredRecord; chunks: Chunk[] } {
  const { chunks, ...record } = migrate({ ...(raw.record as object), chunks: raw.chunks }, MIGRATIONS);
  if (typeof record.version === 'number' && record.version > LATEST_RECORD_VERSION) {
    throw new InputError('', 'it was saved by a newer version of Foureyes');
  }
  if (!recordSchema.safeParse(record).success) throw new InputError('', 'its stored record is damaged');
  return { record: record as StoredRecord, chunks };
}

/** For listing. What it gives is migrated, so it must not be written back without its chunks. */
export const parseRecord = (record: unknown): StoredRecord => toLatest({ record, chunks: [] }).record;

/** `chunks` come in the order of their keys. */
export function readStored(raw: RawDocument): Saved {
  const { record, chunks } = toLatest(raw);
  const itemsOf = (list: Chunk['list']) =>
    chunks.filter((chunk) => chunk.list === list).flatMap((chunk) => chunk.items);
  const lists = LISTS.map((list) => [list, itemsOf(list)] as const);
  for (const [list, { length }] of lists) {
    if (length !== record.sizes[list]) {
      throw new InputError(list, `${record.sizes[list]} were saved but ${length} are in storage`);
    }
  }
  // A version 1 workflow may not even have an empty list of decisions.
  const present = lists.filter(([list, items]) => items.length > 0 || list !== 'decisions');
  return {
    revision: record.revision,
    workflow: validateWorkflow({ ...record.head, ...Object.fromEntries(present) }),
    staffing: readStaffing(itemsOf('staffing')[0]),
  };
}
