// Where an arrow's label goes, and where an outcome that leads nowhere ends.
import { boundsOf, boxAround, centreOf, grown, overlaps, type Box, type Size } from '../boxes.ts';
import { along, lengthOf, stretchesOf, type Polyline } from './polyline.ts';
import type { Bundle, WayFinder } from './way-finder.ts';

const STRIDE = 8;
const FARTHEST = 640;
const END_GAP = 28;
const COST = { onShape: 4000, onLabel: 2000, onOtherArrow: 600, onHead: 500, onCorner: 60, besideLine: 90 };

/** Prices a spot within the area by what it would cover. */
function priceWithin(area: Box, finder: WayFinder, fork?: string): (spot: Box) => number {
  const near = (boxes: readonly Box[], cost: number, margin: number) =>
    boxes.filter((box) => overlaps(box, area)).map((box) => ({ box: grown(box, margin), cost }));
  const covered = [
    ...near([...finder.shapes, ...finder.names], COST.onShape, 3),
    ...near(finder.labels, COST.onLabel, 2),
    ...near(
      finder.stretches.filter((stretch) => stretch.fork !== fork),
      COST.onOtherArrow,
      2,
    ),
  ];
  return (spot) => covered.reduce((sum, { box, cost }) => (overlaps(spot, box) ? sum + cost : sum), 0);
}

/** `spots` come with the least that each can cost, so that few need pricing. */
function cheapest<Spot extends { box: Box; least: number }>(
  spots: Spot[],
  price: (spot: Spot) => number,
): Box {
  let best = { box: spots[0].box, cost: Infinity };
  for (const spot of spots.sort((a, b) => a.least - b.least)) {
    if (spot.least >= best.cost) break;
    const cost = spot.least + price(spot);
    if (cost < best.cost) best = { box: spot.box, cost };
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
  const price = priceWithin(grown(boundsOf(stretches), size.width), finder, fork);
  const wanted = Math.min(lengthOf(points) / 2, isNote ? FARTHEST / 2 : 28 + size.width / 2);
  const head = boxAround(points.at(-1)!, { width: 32, height: 32 });
  const corners = points.slice(0, -1).map((corner) => boxAround(corner, { width: 12, height: 12 }));
  const shifts = [
    { x: 0, y: 0 },
    ...[-1, 1].map((side) => ({ x: 0, y: side * (size.height / 2 + 3) })),
    ...[1, -1].map((side) => ({ x: side * (size.width / 2 + 3), y: 0 })),
  ];
  const spots = along(points, STRIDE, FARTHEST).flatMap(({ x, y }, i) =>
    shifts.map((shift, side) => ({
      box: boxAround({ x: x + shift.x, y: y + shift.y }, size),
      isBeside: side > 0,
      least: (side > 0 ? COST.besideLine : 0) + Math.abs(i * STRIDE - wanted) / 2,
    })),
  );
  return cheapest(spots, ({ box, isBeside }) => {
    const covers = (parts: Box[], cost: number) => (parts.some((part) => overlaps(box, part)) ? cost : 0);
    const own = isBeside
      ? covers(stretches, COST.onHead)
      : covers([head], COST.onHead) + covers(corners, COST.onCorner);
    return price(box) + own;
  });
}

/** Beside or below the diamond, or further down when those are taken. */
export function endSpot(diamond: Box, size: Size, finder: WayFinder): Box {
  const centre = centreOf(diamond);
  const price = priceWithin(grown(diamond, 2000), finder);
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
  return cheapest(spots, ({ box }) => price(grown(box, 2)));
}
