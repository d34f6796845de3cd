import { LISTS, type Workflow } from '../workflow.ts';

const COSMETIC = new Set(['name', 'note', 'position']);

/** True only if both have the same valid plans: they differ in names, notes, positions and flows at most. */
export function sameMeaning(a: Workflow, b: Workflow): boolean {
  return LISTS.every((list) => list === 'flows' || sameItems(a[list], b[list]));
}

function sameItems(a: readonly object[], b: readonly object[]): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => item === b[i] || sameFields(item, b[i])));
}

function sameFields(a: object, b: object): boolean {
  const valueOf = (item: object, key: string) => (item as Record<string, unknown>)[key];
  return Object.keys({ ...a, ...b }).every((key) => COSMETIC.has(key) || valueOf(a, key) === valueOf(b, key));
}
