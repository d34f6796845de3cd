import { hasDecisions, listOf, LISTS, type Workflow } from '../workflow.ts';

const COSMETIC = new Set(['name', 'note', 'position']);

/** True only if both have the same valid plans: they differ at most in names, notes, positions, and flows where no decision makes them matter. */
export function sameMeaning(a: Workflow, b: Workflow): boolean {
  return LISTS.every(
    (list) => (list === 'flows' && !hasDecisions(a)) || sameItems(listOf(a, list), listOf(b, list)),
  );
}

function sameItems(a: readonly object[], b: readonly object[]): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => item === b[i] || sameFields(item, b[i])));
}

function sameFields(a: object, b: object): boolean {
  const valueOf = (item: object, key: string) => (item as Record<string, unknown>)[key];
  return Object.keys({ ...a, ...b }).every(
    (key) =>
      COSMETIC.has(key) ||
      valueOf(a, key) === valueOf(b, key) ||
      (key === 'outcomes' && sameItems(valueOf(a, key) as object[], valueOf(b, key) as object[])),
  );
}
