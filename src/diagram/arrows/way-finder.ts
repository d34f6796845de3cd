// Finds each arrow a way round the cards, and as far as it can round the arrows and labels before it.
import type { Position } from '../../model/workflow.ts';
import { boundsOf, grown, isSameBox, overlaps, type Box } from '../boxes.ts';
import { anchorOf, CARD } from '../sizes.ts';
import { straightened, stretchesOf, type Polyline } from './polyline.ts';
import { HEADINGS, TrackGrid, type Port } from './track-grid.ts';

/** Arrows with the same `fork`, or the same `join`, may run along one another. */
export interface Bundle {
  /** Two outcomes of a decision may leave it together, if they must. */
  from: string;
  fork: string;
  join: string;
}

export interface Stretch extends Box, Bundle {}

/** No arrow comes nearer to a card than `CLEARANCE`, and one that passes it keeps to a track further out. */
const CLEARANCE = 15;
const TRACK = 24;
const BESIDE = 12;
const SIDE_PORT = 28;
const COST = {
  blocked: 1e6,
  alongside: 400,
  alongsideSibling: 60,
  crossing: 60,
  label: 200,
  offCentre: 64,
  upright: 6,
};
/** How far beyond its ends an arrow looks for a way, at first and if there is none. */
const REACHES = [112, 640];
/** Crossings searched for one arrow and for a diagram. Past either it is a thicket, and arrows take no detours. */
const MOST_CROSSINGS = { arrow: 20_000, diagram: 300_000 };

export class WayFinder {
  readonly stretches: Stretch[] = [];
  readonly labels: Box[] = [];
  readonly shapes: readonly Box[];
  readonly names: readonly Box[];
  private searched = 0;

  /** `shapes` are cards and diamonds; an arrow may pass closer to `names`. */
  constructor(shapes: readonly Box[], names: readonly Box[]) {
    [this.shapes, this.names] = [shapes, names];
  }

  take(points: Polyline, bundle: Bundle): void {
    for (const stretch of stretchesOf(points)) this.stretches.push({ ...stretch, ...bundle });
  }

  find(from: Box, to: Box, bundle: Bundle): Polyline {
    const isLoop = from.x === to.x && from.y === to.y;
    const starts = portsOf(from, to).filter(({ heading }) => !isLoop || heading === 0);
    const ends = portsOf(to, from).filter(({ heading }) => !isLoop || heading % 2 === 1);
    const straight = this.straightWay(starts, ends, from, to);
    if (straight) return straight;
    let way;
    for (const reach of REACHES) {
      const grid = this.gridOver(grown(boundsOf([from, to]), reach), from, to, [...starts, ...ends], bundle);
      way = grid?.cheapestWay(starts, ends) ?? way;
      if (!grid || !way || way.cost < COST.blocked) break;
    }
    return way?.points ?? elbow(from, to);
  }

  /** Most arrows need no search: they join the middles of two sides that face, and meet nothing. */
  private straightWay(starts: Port[], ends: Port[], from: Box, to: Box): Polyline | undefined {
    for (const start of starts.filter(({ cost }) => cost < COST.offCentre)) {
      const { x, y } = HEADINGS[start.heading];
      const end = ends.find(
        (end) =>
          end.heading === (start.heading ^ 2) &&
          end.cost < COST.offCentre &&
          Math.sign(end.x - start.x) === x &&
          Math.sign(end.y - start.y) === y,
      );
      if (!end) continue;
      const [lane] = stretchesOf([start, end], CLEARANCE);
      const meets = (boxes: readonly Box[]) =>
        boxes.some((box) => overlaps(box, lane) && !isSameBox(box, from) && !isSameBox(box, to));
      if (![this.shapes, this.names, this.labels, this.stretches].some(meets))
        return [start, end].map(({ x, y }) => ({ x, y }));
    }
    return undefined;
  }

  private gridOver(area: Box, from: Box, to: Box, ports: Port[], bundle: Bundle): TrackGrid | undefined {
    if (this.searched > MOST_CROSSINGS.diagram) return undefined;
    const within = <Item extends Box>(boxes: readonly Item[]) => boxes.filter((box) => overlaps(box, area));
    const [shapes, names, labels] = [this.shapes, this.names, this.labels].map(within);
    const others = within(this.stretches).filter(
      ({ fork, join }) => fork !== bundle.fork && join !== bundle.join,
    );
    const passed = [
      ...shapes.map((box) => grown(box, TRACK)),
      ...[...names, ...labels].map((box) => grown(box, 8)),
    ];
    const tracks = (axis: 'x' | 'y', extent: 'width' | 'height') => {
      const beside = others
        .filter((stretch) => stretch[extent] <= 2)
        .map((stretch) => grown(stretch, BESIDE - 1));
      const [low, high] = from[axis] < to[axis] ? [from, to] : [to, from];
      const all = new Set([
        ...[area, ...passed, ...beside]
          .flatMap((box) => [box[axis], box[axis] + box[extent]])
          .map(Math.round),
        ...ports.map((port) => port[axis]),
        Math.round((low[axis] + low[extent] + high[axis]) / 2),
      ]);
      return [...all]
        .filter((at) => at >= area[axis] - 1 && at <= area[axis] + area[extent] + 1)
        .sort((a, b) => a - b);
    };
    const [xs, ys] = [tracks('x', 'width'), tracks('y', 'height')];
    if (xs.length * ys.length > MOST_CROSSINGS.arrow) return undefined;
    this.searched += xs.length * ys.length;

    const grid = new TrackGrid(xs, ys);
    for (const shape of shapes) grid.charge(grown(shape, CLEARANCE), COST.blocked, COST.blocked);
    for (const name of names) grid.charge(grown(name, 4), COST.blocked, COST.blocked);
    for (const label of labels) grid.charge(grown(label, 4), COST.label, COST.label);
    for (const stretch of others) {
      const alongside = stretch.from === bundle.from ? COST.alongsideSibling : COST.alongside;
      const [level, upright] = stretch.height <= 2 ? [alongside, COST.crossing] : [COST.crossing, alongside];
      grid.charge(grown(stretch, 6), level, upright);
    }
    // Each port opens a way through its own box's clearance.
    for (const port of ports) {
      const { x, y } = HEADINGS[port.heading];
      const [width, height] = [Math.abs(x) * CLEARANCE, Math.abs(y) * CLEARANCE];
      const corner = { x: port.x + Math.min(x, 0) * CLEARANCE, y: port.y + Math.min(y, 0) * CLEARANCE };
      if (y === 0) grid.charge({ ...corner, y: corner.y - 0.1, width, height: 0.2 }, -COST.blocked, 0);
      else grid.charge({ ...corner, x: corner.x - 0.1, width: 0.2, height }, 0, -COST.blocked);
    }
    return grid;
  }
}

/** The middle of each side. A card also has ports beside those, and one straight across from the other box. */
function portsOf(box: Box, other: Box): Port[] {
  const [centre, facing] = [anchorOf(box), anchorOf(other)];
  const isCard = box.height >= CARD.height;
  return HEADINGS.flatMap(({ x, y }, heading) => {
    const [aside, half] =
      y === 0 ? [facing.y - centre.y, CARD.height / 2] : [facing.x - centre.x, box.width / 2];
    const offsets = isCard ? [0, SIDE_PORT, -SIDE_PORT] : [0];
    if (isCard && Math.abs(aside) <= half - 12 && !offsets.includes(aside)) offsets.push(aside);
    return offsets.map((offset) => ({
      x: centre.x + (y === 0 ? (x * box.width) / 2 : offset),
      y: y === 0 ? centre.y + offset : box.y + Math.max(y, 0) * box.height,
      heading,
      cost: (offset === 0 ? 0 : COST.offCentre) + (y === 0 ? 0 : COST.upright),
    }));
  });
}

/** From side to side, whatever is in between. */
function elbow(from: Box, to: Box): Polyline {
  const [a, b] = [anchorOf(from), anchorOf(to)];
  const side = Math.sign(b.x - a.x) || 1;
  const start: Position = { x: a.x + (side * from.width) / 2, y: a.y };
  const end: Position = { x: b.x - (side * to.width) / 2, y: b.y };
  const x = start.x + side * TRACK;
  return straightened(a.y === b.y ? [start, end] : [start, { x, y: a.y }, { x, y: b.y }, end]);
}
