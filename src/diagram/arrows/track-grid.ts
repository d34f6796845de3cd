// The cheapest way between ports, along a few chosen upright and level tracks: A* over their crossings.
import type { Position } from '../../model/workflow.ts';
import type { Box } from '../boxes.ts';
import { straightened, type Polyline } from './polyline.ts';

/** East, south, west and north. */
export const HEADINGS = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
] as const;

/** A point on a box's border, and the heading that leads away from the box. */
export interface Port extends Position {
  heading: number;
  cost: number;
}

const BEND_COST = 72;

export class TrackGrid {
  /** The extra cost of the stretch from each crossing to the next one east, and to the next one south. */
  private readonly level: Float64Array;
  private readonly upright: Float64Array;
  private readonly xs: readonly number[];
  private readonly ys: readonly number[];

  /** The tracks, in rising order. */
  constructor(xs: readonly number[], ys: readonly number[]) {
    [this.xs, this.ys] = [xs, ys];
    this.level = new Float64Array(xs.length * ys.length);
    this.upright = new Float64Array(xs.length * ys.length);
  }

  /** Adds a cost to each level and each upright stretch that enters the box. */
  charge({ x, y, width, height }: Box, level: number, upright: number): void {
    const { xs, ys } = this;
    const [left, top] = [firstAbove(xs, x), firstAbove(ys, y)];
    for (let j = Math.max(top - 1, 0); ys[j] < y + height; j++) {
      for (let i = Math.max(left - 1, 0); xs[i] < x + width; i++) {
        if (j >= top) this.level[j * xs.length + i] += level;
        if (i >= left) this.upright[j * xs.length + i] += upright;
      }
    }
  }

  /** Every port must be on a crossing. */
  cheapestWay(
    starts: readonly Port[],
    ends: readonly Port[],
  ): { points: Polyline; cost: number } | undefined {
    const { xs, ys } = this;
    // A state is a crossing and the heading on which it was reached.
    const stateAt = ({ x, y }: Position, heading: number) =>
      4 * (ys.indexOf(y) * xs.length + xs.indexOf(x)) + heading;
    const goals = new Map(ends.map((port) => [stateAt(port, port.heading ^ 2), port.cost]));
    const costs = new Float64Array(4 * this.level.length).fill(Infinity);
    const cameFrom = new Int32Array(costs.length).fill(-1);
    const isDone = new Uint8Array(costs.length);
    const queue = new Queue();
    const reach = (state: number, cost: number, from: number) => {
      if (cost >= costs[state]) return;
      costs[state] = cost;
      cameFrom[state] = from;
      const [x, y] = [xs[(state >> 2) % xs.length], ys[Math.floor((state >> 2) / xs.length)]];
      let toGo = Infinity;
      for (const end of ends) toGo = Math.min(toGo, Math.abs(end.x - x) + Math.abs(end.y - y));
      queue.add(state, cost + toGo);
    };
    for (const port of starts) reach(stateAt(port, port.heading), port.cost, -1);

    let best = { state: -1, cost: Infinity };
    while (queue.least < best.cost) {
      const state = queue.take();
      if (isDone[state]) continue;
      isDone[state] = 1;
      const total = costs[state] + (goals.get(state) ?? Infinity);
      if (total < best.cost && cameFrom[state] >= 0) best = { state, cost: total };
      const [at, heading] = [state >> 2, state & 3];
      const [i, j] = [at % xs.length, Math.floor(at / xs.length)];
      for (let turn = 0; turn < 4; turn++) {
        if (turn === (heading ^ 2) || (turn !== heading && cameFrom[state] < 0)) continue;
        const { x, y } = HEADINGS[turn];
        const length = Math.abs(xs[i + x] - xs[i] + ys[j + y] - ys[j]);
        if (Number.isNaN(length)) continue;
        const next = at + x + y * xs.length;
        const extra = (y === 0 ? this.level : this.upright)[Math.min(at, next)];
        reach(
          4 * next + turn,
          costs[state] + length + Math.max(extra, 0) + (turn === heading ? 0 : BEND_COST),
          state,
        );
      }
    }

    const points: Position[] = [];
    for (let { state } = best; state >= 0; state = cameFrom[state])
      points.push({ x: xs[(state >> 2) % xs.length], y: ys[Math.floor((state >> 2) / xs.length)] });
    return points.length > 0 ? { points: straightened(points.reverse()), cost: best.cost } : undefined;
  }
}

function firstAbove(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A binary heap that gives the state with the least rank first. */
class Queue {
  private readonly heap: { state: number; rank: number }[] = [];

  get least(): number {
    return this.heap[0]?.rank ?? Infinity;
  }

  add(state: number, rank: number): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].rank > rank; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = { state, rank };
  }

  take(): number {
    const { heap } = this;
    const [{ state }, last] = [heap[0], heap.pop()!];
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (heap[child + 1]?.rank < heap[child].rank) child++;
      if (heap[child].rank >= last.rank) break;
      heap[at] = heap[child];
    }
    if (heap.length > 0) heap[at] = last;
    return state;
  }
}
