// Where an arrow's label goes, and where an outcome that leads nowhere ends.
import { boundsOf, boxAround, centreOf, grown, overlaps, type Box, type Size } from '../boxes.ts';
import { along, lengthOf, stretchesOf, type Polyline } from './polyline.ts';
import type { Bundle, WayFinder } from './way-finder.ts';

const STRIDE = 8;
const FARTHEST = 640;
/** Past this many labels, each gets only a few tries. */
const CROWD = { labels: 120, spotsTried: 12 };
const END_GAP = 28;
const COST = { onShape: 4000, onLabel: 2000, onOtherArrow: 600, onHead: 500, onCorner: 60, besideLine: 90 };

/** Prices a spot within the area by what it would cover. */
function priceWithin(area: Box, finder: WayFinder, fork?: string): (spot: Box) => number {
  const near = <Item extends Box>(boxes: readonly Item[]) => boxes.filter((box) => overlaps(box, area));
  const priced = (boxes: Box[], cost: number) => boxes.map((box) => ({ box: grown(box, 3), cost }));
  const covered = [
    ...priced([...near(finder.shapes), ...near(finder.names)], COST.onShape),
    ...priced(near(finder.labels), COST.onLabel),
    ...priced(
      near(finder.stretches).filter((stretch) => stretch.fork !== fork),
      COST.onOtherArrow,
    ),
  ];
  return (spot) => covered.reduce((sum, { box, cost }) => (overlaps(spot, box) ? sum + cost : sum), 0);
}

interface Spot {
  box: Box;
  /** What it costs if it covers nothing. Few spots then need pricing. */
  least: number;
  /** What it costs for covering its own arrow. */
  own?: () => number;
}

/** `fork` names the arrow that the label may lie on. */
function cheapest(spots: Spot[], finder: WayFinder, fork?: string): Box {
  const patience = finder.labels.length > CROWD.labels ? CROWD.spotsTried : Infinity;
  const tried = spots.sort((a, b) => a.least - b.least).slice(0, patience);
  const price = priceWithin(grown(boundsOf(tried.map(({ box }) => box)), 4), finder, fork);
  let best = { box: tried[0].box, cost: Infinity };
  for (const { box, least, own } of tried) {
    if (least >= best.cost) break;
    const cost = least + price(box) + (own?.() ?? 0);
    if (cost < best.cost) best = { box, cost };
  }
  return best.box;
}

/** On the line or else beside it: an outcome's near its decision, a note's near the middle. */
export function labelSpot(
  points: Polyline,
  size: Size,
  { fork }: Bundle,
  finder: WayFinder,
  isNote: boolean,
): Box {
  const stretches = stretchesOf(points);
  const wanted = Math.min(lengthOf(points) / 2, isNote ? FARTHEST / 2 : 28 + size.width / 2);
  const head = boxAround(points.at(-1)!, { width: 32, height: 32 });
  const corners = points.slice(0, -1).map((corner) => boxAround(corner, { width: 12, height: 12 }));
  const shifts = [
    { x: 0, y: 0 },
    ...[-1, 1].map((side) => ({ x: 0, y: side * (size.height / 2 + 3) })),
    ...[1, -1].map((side) => ({ x: side * (size.width / 2 + 3), y: 0 })),
  ];
  const covers = (box: Box, parts: Box[], cost: number) =>
    parts.some((part) => overlaps(box, part)) ? cost : 0;
  const spots = along(points, STRIDE, FARTHEST).flatMap(({ x, y }, i) =>
    shifts.map((shift, side): Spot => {
      const box = boxAround({ x: x + shift.x, y: y + shift.y }, size);
      const least = Math.abs(i * STRIDE - wanted) / 2;
      return side === 0
        ? { box, least, own: () => covers(box, [head], COST.onHead) + covers(box, corners, COST.onCorner) }
        : { box, least: least + COST.besideLine, own: () => covers(box, stretches, COST.onHead) };
    }),
  );
  return cheapest(spots, finder, fork);
}

/** Beside or below the diamond, or further down when those are taken. */
export function endSpot(diamond: Box, size: Size, finder: WayFinder): Box {
  const centre = centreOf(diamond);
  const aside = (diamond.width + size.width) / 2 + END_GAP;
  const below = (diamond.height + size.height) / 2 + END_GAP;
  const offsets = [
    [aside, 0],
    [0, below],
    [-aside, 0],
    ...Array.from({ length: 40 }, (_, row) =>
      [aside, 0, -aside].map((x) => [x, below - 12 + row * 34]),
    ).flat(),
  ];
  const spots = offsets.map(([x, y], rank) => ({
    box: boxAround({ x: centre.x + x, y: centre.y + y }, size),
    least: rank < 3 ? rank : 4 * y + rank,
  }));
  return cheapest(spots, finder);
}
