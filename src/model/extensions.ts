// What Foureyes keeps under `x-` keys, so that a file with them is still version 1.
// Validation does not look at such keys, so whoever reads one checks each item and leaves the rest alone.
import { withField } from './edits/membership.ts';

type Key = `x-${string}`;
type Extended = Record<Key, unknown>;

/** Keys that any tool may add anywhere. Validation lets them pass, and they are written back. */
export const isExtensionKey = (key: string): boolean => key.startsWith('x-') || key === '$schema';

const NONE: readonly never[] = [];

/** Access to a list under `key`. An empty list leaves no key behind. */
export function extensionList<Holder extends object, Item>(
  key: Key,
  isItem: (item: unknown) => item is Item,
) {
  const checked = new WeakMap<object, readonly Item[]>();
  const allIn = (holder: Holder): readonly unknown[] => {
    const value = (holder as Extended)[key];
    return Array.isArray(value) ? value : value === undefined ? NONE : [value];
  };
  return {
    /** The same array for as long as the list is unchanged. */
    read: (holder: Holder): readonly Item[] => {
      const all = allIn(holder);
      // Every person may have a list of text, which is quicker to check than to remember.
      if (all.every((item) => typeof item === 'string' && isItem(item))) return all;
      if (!checked.has(all)) checked.set(all, all.filter(isItem));
      return checked.get(all)!;
    },
    write: <Own extends Holder>(holder: Own, items: readonly Item[]): Own => {
      const old = allIn(holder);
      const isAllOurs = old.length === 0 || checked.get(old)?.length === old.length;
      const all = isAllOurs ? items : [...old.filter((item) => !isItem(item)), ...items];
      if (typeof items[0] === 'object') checked.set(all, items);
      return withField(holder as Own & Extended, key, (all.length > 0 ? all : undefined) as never);
    },
  };
}

export function extensionText<Holder extends object>(key: Key) {
  return {
    read: (holder: Holder): string | undefined => {
      const value = (holder as Extended)[key];
      return typeof value === 'string' ? value : undefined;
    },
    write: (holder: Holder, text: string | undefined): Holder =>
      withField(holder as Holder & Extended, key, text as never),
  };
}
