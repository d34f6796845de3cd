import { labelOf, type Unit, type Workflow } from '../workflow.ts';

const indexes = new WeakMap<object, ReadonlyMap<string, unknown>>();

// Undo history keeps old lists alive, and an index is several times the size of its list.
const LONG_LIST = 1000;
const MOST_LONG_INDEXES = 8;
const longLists: object[] = [];

/** A list's items by id. Kept for the next call, since lists are immutable. */
export function byId<Item extends { id: string }>(items: readonly Item[]): ReadonlyMap<string, Item> {
  const known = indexes.get(items);
  if (known) return known as ReadonlyMap<string, Item>;
  const index = new Map<string, Item>();
  for (const item of items) index.set(item.id, item);
  indexes.set(items, index);
  if (items.length >= LONG_LIST) longLists.push(items);
  if (longLists.length > MOST_LONG_INDEXES) indexes.delete(longLists.shift()!);
  return index;
}

export function labelIn(items: readonly { id: string; name?: string }[], id: string): string {
  return labelOf(byId(items).get(id) ?? { id });
}

/** A unit and its ancestors, widest first; empty for no unit. */
export function unitPath(workflow: Pick<Workflow, 'units'>, unitId: string | undefined): Unit[] {
  const unit = unitId === undefined ? undefined : byId(workflow.units).get(unitId);
  return unit ? [...unitPath(workflow, unit.parent), unit] : [];
}
