// How a workflow is laid out in storage: one record with its head, and its lists in chunks,
// so that an edit rewrites only the chunks it touched. See docs/storage.md.
import * as z from 'zod/mini';
import { InputError } from '../../model/input-error.ts';
import { validateWorkflow } from '../../model/schema/validate.ts';
import { withLowestVersion } from '../../model/schema/versions.ts';
import { listOf, LISTS, type ListName, type Workflow } from '../../model/workflow.ts';
import { headOf } from '../../model/edits/patch.ts';

export const RECORD_VERSION = 1;
const CHUNK_SIZE = 1000;

const recordSchema = z.object({
  version: z.literal(RECORD_VERSION),
  /** A random mark of this write. A tab may only replace the revision it last read or wrote. */
  revision: z.string(),
  updated: z.number(),
  deleted: z.optional(z.boolean()),
  head: z.looseObject({ name: z.optional(z.string()) }),
  sizes: z.record(z.string(), z.number()),
});

export type StoredRecord = z.infer<typeof recordSchema>;

export interface Chunk {
  id: string;
  list: ListName;
  index: number;
  items: readonly object[];
}

/** All that is stored under one id, not yet trusted. */
export interface RawDocument {
  record: unknown;
  chunks: Chunk[];
}

export interface Saved {
  revision: string;
  workflow: Workflow;
}

export function toRecord({ revision, workflow }: Saved): StoredRecord {
  const sizes = Object.fromEntries(
    LISTS.map((list) => [list, listOf(workflow, list).length]),
  ) as StoredRecord['sizes'];
  return {
    version: RECORD_VERSION,
    revision,
    updated: Date.now(),
    head: headOf(withLowestVersion(workflow)),
    sizes,
  };
}

/** The chunks that differ from those of `before`. One without items is to be removed. */
export function changedChunks(id: string, before: Workflow | undefined, after: Workflow): Chunk[] {
  return LISTS.flatMap((list) => {
    const [old, now]: (readonly object[])[] = [before?.[list] ?? [], listOf(after, list)];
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

export function parseRecord(data: unknown): StoredRecord {
  const { version } = Object(data) as { version?: unknown };
  if (typeof version === 'number' && version > RECORD_VERSION) {
    throw new InputError('', 'it was saved by a newer version of Foureyes');
  }
  const parsed = recordSchema.safeParse(data);
  if (!parsed.success) throw new InputError('', 'its stored record is damaged');
  return data as StoredRecord;
}

/** The one way in for stored data. `chunks` come in the order of their keys. */
export function readStored({ record, chunks }: RawDocument): Saved {
  const { revision, head, sizes } = parseRecord(record);
  const lists = LISTS.map((list) => {
    const items = chunks.filter((chunk) => chunk.list === list).flatMap((chunk) => chunk.items);
    if (items.length !== (sizes[list] ?? 0)) {
      throw new InputError(list, `${sizes[list]} were saved but ${items.length} are in storage`);
    }
    return [list, items] as const;
  });
  return {
    revision,
    workflow: validateWorkflow({
      ...head,
      ...Object.fromEntries(lists.filter(([list, items]) => list !== 'decisions' || items.length > 0)),
    }),
  };
}
