// Carries the drawing over to cards, which are larger than BPMN's tasks. Each axis is stretched
// only where cards need room, so what was left of, above or in line with something still is.
import { groupBy } from '../../../model/group-by.ts';
import { CARD, GAP, snapped } from '../../../diagram/sizes.ts';
import type { Position } from '../../../model/workflow.ts';
import type { DrawnBox } from '../model.ts';

/** From one card's corner to the next: the least that leaves room for an edge and its label. */
const PITCH = { x: CARD.width + 96, y: CARD.height + 56 };
/** Tasks that are off line by less than this part of their size were meant to be in line. */
const SLACK = 0.25;

/** A step or decision to be. */
export interface Drawn {
  id: string;
  isDecision: boolean;
  shape?: DrawnBox;
}

/** The top left corners of card-sized places, from the origin on. Further diagrams go below the first. */
export function drawnPositions(items: Drawn[]): Map<string, Position> {
  const positions = new Map<string, Position>();
  const drawn = items.filter(({ shape }) => shape).sort((a, b) => a.shape!.diagram - b.shape!.diagram);
  let top = 0;
  for (const diagram of groupBy(drawn, ({ shape }) => shape!.diagram).values()) {
    const corners = spread(diagram);
    diagram.forEach(({ id }, i) => positions.set(id, snapped({ x: corners[i].x, y: top + corners[i].y })));
    top += Math.max(...corners.map(({ y }) => y)) + CARD.height + 2 * GAP.height;
  }
  return positions;
}

function spread(items: Drawn[]): Position[] {
  const shapes = items.map(({ shape }) => shape!);
  const tasks = shapes.filter((_, i) => !items[i].isDecision);
  const median = (side: 'width' | 'height') => {
    const sizes = (tasks.length > 0 ? tasks : shapes).map((shape) => shape[side]);
    return sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1];
  };
  // Measured in tasks, since tools differ in their units.
  const [width, height] = [median('width'), median('height')];
  const xs = shapes.map(({ x }) => x / Math.max(width, 1e-3));
  const ys = shapes.map(({ y }) => y / Math.max(height, 1e-3));
  const isStacked = (a: number, b: number) => Math.abs(xs[a] - xs[b]) < Math.min(Math.abs(ys[a] - ys[b]), 1);
  const tops = stretch(ys, CARD.height, PITCH.y, isStacked);
  const lefts = stretch(xs, CARD.width, PITCH.x, (a, b) => Math.abs(tops[a] - tops[b]) < CARD.height + 24);
  return shapes.map((_, i) => ({ x: lefts[i], y: tops[i] }));
}

/** Maps one axis, keeping its order. Rivals end up a pitch apart, and wide empty stretches shrink. */
function stretch(
  from: number[],
  scale: number,
  pitch: number,
  areRivals: (a: number, b: number) => boolean,
): number[] {
  const order = [...from.keys()].sort((a, b) => from[a] - from[b]);
  const to = from.map(() => 0);
  let line: number[] = [];
  order.forEach((item, rank) => {
    const previous = order[Math.max(rank - 1, 0)];
    const isInLine = from[item] - from[line[0]] < SLACK && !line.some((other) => areRivals(item, other));
    let at = to[previous] + (isInLine ? 0 : Math.min((from[item] - from[previous]) * scale, 1.25 * pitch));
    for (const earlier of order.slice(0, rank)) {
      if (areRivals(item, earlier)) at = Math.max(at, to[earlier] + pitch);
    }
    line = isInLine ? [...line, item] : [item];
    for (const member of line) to[member] = at;
  });
  return to;
}
