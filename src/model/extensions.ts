// Lists that Foureyes keeps under `x-` keys, so that a file with them is still version 1.
// Validation does not look at such keys, so whoever reads one checks each item and leaves the rest alone.
import type { Workflow } from './workflow.ts';

type Key = `x-${string}`;
type Extended = Workflow & Record<Key, unknown>;

const NONE: readonly unknown[] = [];

export function extensionItems(workflow: Workflow, key: Key): readonly unknown[] {
  const value = (workflow as Extended)[key];
  return Array.isArray(value) ? value : value === undefined ? NONE : [value];
}

/** An empty list leaves no key behind. */
export function withExtensionItems(workflow: Workflow, key: Key, items: readonly unknown[]): Workflow {
  const extended = { ...workflow, [key]: items } as Extended;
  if (items.length === 0) delete extended[key];
  return extended;
}
