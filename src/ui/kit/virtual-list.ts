// Every long list in the page is windowed by this one hook.
import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, type RefObject } from 'react';

export type { VirtualItem } from '@tanstack/react-virtual';

interface ListOptions {
  count: number;
  /** In pixels. Items that differ in size take it as an estimate, and pass `measureElement` as their ref. */
  size: number;
  /** An index that stays in the page when scrolled away, since it has the focus. */
  kept: number;
  /** The extent of a sticky header before the first item. */
  header?: number;
  horizontal?: boolean;
}

/** The result keeps its identity. The limit of 200,000 people keeps a list under the tallest element allowed. */
export function useVirtualList(scroller: RefObject<HTMLElement | null>, options: ListOptions) {
  const { count, size, kept, header = 0, horizontal = false } = options;
  const rangeExtractor = useCallback(
    (range: Range) => {
      const indexes = defaultRangeExtractor(range);
      if (kept < 0 || kept >= range.count || indexes.includes(kept)) return indexes;
      return kept < range.startIndex ? [kept, ...indexes] : [...indexes, kept];
    },
    [kept],
  );
  return useVirtualizer({
    count,
    horizontal,
    rangeExtractor,
    getScrollElement: () => scroller.current,
    estimateSize: () => size,
    // The library lays the list out again when this function changes, but not when the estimate does.
    // eslint-disable-next-line react-hooks/exhaustive-deps
    getItemKey: useCallback((index: number) => index, [size]),
    paddingStart: header,
    scrollPaddingStart: header,
    overscan: horizontal ? 1 : 4,
  });
}

const MOVES = new Map(
  Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 15, PageUp: -15, End: Infinity, Home: -Infinity }),
);

/** Where a key takes the cursor of a list; undefined for other keys. */
export function indexAfter(key: string, index: number, count: number): number | undefined {
  const move = MOVES.get(key);
  return move === undefined ? undefined : Math.max(0, Math.min(count - 1, index + move));
}
