// The cursor of an ARIA grid. Row and column 0 are the headers.
import type { KeyboardEvent } from 'react';
import { indexAfter } from './virtual-list.ts';

export interface Cell {
  row: number;
  column: number;
}

/** The cell that holds an event's target. */
export function cellAt(target: EventTarget): Cell | undefined {
  const [row, column] = ['aria-rowindex', 'aria-colindex'].map(
    (name) => Number((target as Element).closest(`[${name}]`)?.getAttribute(name)) - 1,
  );
  return Number.isNaN(row + column) ? undefined : { row, column };
}

/** Where a key takes the cursor; undefined for other keys. */
export function cellAfter(event: KeyboardEvent, { row, column }: Cell, last: Cell): Cell | undefined {
  const toCorner = event.ctrlKey || event.metaKey;
  switch (event.key) {
    case 'ArrowLeft':
      return { row, column: Math.max(0, column - 1) };
    case 'ArrowRight':
      return { row, column: Math.min(last.column, column + 1) };
    case 'Home':
      return { row: toCorner ? 1 : row, column: 1 };
    case 'End':
      return { row: toCorner ? last.row : row, column: last.column };
    default: {
      const next = indexAfter(event.key, row, last.row + 1);
      return next === undefined ? undefined : { row: next, column };
    }
  }
}
