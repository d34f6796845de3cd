// The difference between two workflows, found by identity, so that moving one person among
// 100,000 sends one person.
import { listOf, LISTS, type ListName, type Workflow } from '../workflow.ts';

/** A stretch of the new list: items kept from the old one, or new items. */
type Piece = { from: number; to: number } | { items: object[] };

export type Head = Omit<Workflow, ListName>;

export interface Patch {
  head: Head;
  /** Only the lists that changed. */
  lists: Partial<Record<ListName, Piece[]>>;
  /** The keys of the head whose values are left out, being the same as before. */
  kept?: string[];
}

export function headOf({
  steps,
  flows,
  decisions,
  levels,
  units,
  roles,
  users,
  constraints,
  ...head
}: Workflow): Head {
  return head;
}

export function patchBetween(before: Workflow, after: Workflow): Patch {
  const changed = LISTS.filter((list) => listOf(before, list) !== listOf(after, list));
  return {
    head: headOf(after),
    lists: Object.fromEntries(
      changed.map((list) => [list, piecesOf(listOf(before, list), listOf(after, list))]),
    ),
  };
}

/** Leaves out the unchanged lists under `x-` keys too, which may name thousands of leavers. */
export function leanPatchBetween(before: Workflow, after: Workflow): Patch {
  const { head, lists } = patchBetween(before, after);
  const kept = Object.keys(head).filter(
    (key) => Array.isArray(valueIn(after, key)) && valueIn(after, key) === valueIn(before, key),
  );
  return { head: { ...head, ...Object.fromEntries(kept.map((key) => [key, null])) }, lists, kept };
}

const valueIn = (workflow: object, key: string) => (workflow as Record<string, unknown>)[key];

/** An unchanged list stays the same array, which is what the solver's caches go by. */
export function applyPatch(before: Workflow, { head, lists, kept = [] }: Patch): Workflow {
  const patched = (list: ListName) =>
    lists[list]?.flatMap((piece) =>
      'items' in piece ? piece.items : listOf(before, list).slice(piece.from, piece.to),
    );
  const all = LISTS.map((list) => [list, patched(list) ?? listOf(before, list)] as const);
  const present = all.filter(([list, items]) => list !== 'decisions' || items.length > 0);
  const unchanged = kept.map((key) => [key, valueIn(before, key)] as const);
  return { ...head, ...Object.fromEntries([...unchanged, ...present]) } as Workflow;
}

function piecesOf(before: readonly object[], after: readonly object[]): Piece[] {
  const pieces: Piece[] = [];
  let positions: Map<object, number> | undefined;
  let next = 0;
  // Most edits replace items in place or append some, and need no index of the old list.
  const find = (item: object) => {
    if (before[next] === item) return next;
    if (before.length === after.length || next === before.length) return undefined;
    return (positions ??= new Map(before.map((old, i) => [old, i]))).get(item);
  };
  for (const item of after) {
    const last = pieces.at(-1);
    const position = find(item);
    if (position === undefined) {
      if (last && 'items' in last) last.items.push(item);
      else pieces.push({ items: [item] });
    } else if (last && 'to' in last && last.to === position) last.to++;
    else pieces.push({ from: position, to: position + 1 });
    next = Math.min((position ?? next) + 1, before.length);
  }
  return pieces;
}
