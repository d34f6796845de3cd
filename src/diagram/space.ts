import type { Position } from '../model/workflow.ts';
import { boundsOf, grown, overlaps, type Box } from './boxes.ts';
import { snapped } from './sizes.ts';

const CELL = 192;
const SEARCH_STEP = 24;
const SEARCH_RINGS = 20;

/** The offsets at which a free spot is sought, nearest first. */
const offsets = Array.from({ length: (2 * SEARCH_RINGS + 1) ** 2 }, (_, i) => ({
  x: ((i % (2 * SEARCH_RINGS + 1)) - SEARCH_RINGS) * SEARCH_STEP,
  y: (Math.floor(i / (2 * SEARCH_RINGS + 1)) - SEARCH_RINGS) * SEARCH_STEP,
})).sort((a, b) => a.x ** 2 + a.y ** 2 - b.x ** 2 - b.y ** 2);

/** The boxes taken on a diagram, hashed by cell so that a look-up reads only its neighbours. */
export class Space {
  private readonly cells = new Map<number, Box[]>();
  private bounds: Box | undefined;

  constructor(boxes: readonly Box[] = []) {
    for (const box of boxes) this.take(box);
  }

  take(box: Box): void {
    this.bounds = this.bounds ? boundsOf([this.bounds, box]) : box;
    someCell(box, (key) => {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
      return false;
    });
  }

  isTaken(box: Box): boolean {
    return someCell(box, (key) => this.cells.get(key)?.some((other) => overlaps(box, other)) ?? false);
  }

  /** Takes the free spot nearest to `wanted`, or one below everything when there is none nearby. */
  takeNear(wanted: Box, margin: number): Position {
    const start = snapped(wanted);
    const at = (offset: Position) => ({ ...wanted, x: start.x + offset.x, y: start.y + offset.y });
    const offset = offsets.find((offset) => !this.isTaken(grown(at(offset), margin)));
    const { y, height } = this.bounds ?? wanted;
    const spot = snapped(offset ? at(offset) : { x: start.x, y: y + height + margin });
    this.take({ ...wanted, ...spot });
    return spot;
  }
}

function someCell({ x, y, width, height }: Box, test: (key: number) => boolean): boolean {
  const [left, top] = [Math.floor(x / CELL), Math.floor(y / CELL)];
  // Counted from zero, as adding one to a huge coordinate would change nothing.
  const columns = Math.floor((x + width) / CELL) - left;
  const rows = Math.floor((y + height) / CELL) - top;
  for (let i = 0; i <= columns; i++) {
    for (let j = 0; j <= rows; j++) if (test(((left + i) << 15) ^ (top + j))) return true;
  }
  return false;
}
