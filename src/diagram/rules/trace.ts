// Chooses a curve for each rule line and a place for its chips. A line bends to pass other cards and
// to leave an arrow the straight way; its chips slide along it to a free spot.
import { boundsOf, boxAround, contains, grown, isSameBox, type Box, type Size } from '../boxes.ts';
import { across, arc, arrowheadAt, pathOf, pointOn, type Curve } from '../curves.ts';
import { CHIP_HEIGHT, chipSize, ICON_ROOM } from '../sizes.ts';
import { Space } from '../space.ts';
import { pairKey, type RuleLine } from './lines.ts';

export interface RulePath {
  path: string;
  /** At the ends that an ordered rule points at. */
  arrowheads?: string;
  /** Holds the line's chips, one below another. */
  chipBox?: Box;
  /** The line's heading at its chips, in degrees clockwise from east. */
  angle: number;
  /** Holds the line and its chips. */
  bounds: Box;
}

export interface TracedRuleLine extends RuleLine, RulePath {}

/** What is on the diagram before the rule lines are. */
export interface Ground {
  /** Cards, diamonds, hubs and labels. */
  boxes: readonly Box[];
  arrowStretches: readonly Box[];
  /** The `pairKey` of the ends of each arrow. */
  joined: ReadonlySet<string>;
}

/** Zero is the straight way; the others alternate between its two sides. */
const LANES = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const CHIP_STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88];
const CLEARANCE: Size = { width: 16, height: 16 };
const HEAD = 15;
const COST = { lane: 1, onArrow: 1.5, underCard: 4, chipOnArrow: 5, chipOnChip: 16, chipOnCard: 32 };
/** Past this many lines the picture is a thicket anyway, and each takes its first lane. */
const MOST_LINES_STEERED = 1500;

interface Obstacles {
  cards: Space;
  arrows: Space;
  chips: Space;
}

/** With `earlier`, a line that the change did not touch keeps its curve: quicker, and calmer to watch. */
export function traceRuleLines(
  lines: readonly RuleLine[],
  ground: Ground,
  earlier?: { lines: readonly TracedRuleLine[]; arrived: readonly Box[]; joined: Ground['joined'] },
): TracedRuleLine[] {
  const old = new Map(earlier?.lines.map((line) => [line.key, line]));
  const arrived = new Space(earlier?.arrived);
  const kept = lines.map((line) => {
    const was = old.get(line.key);
    const pair = pairKey(line.steps);
    const isKept =
      was &&
      looksSame(was, line) &&
      earlier!.joined.has(pair) === ground.joined.has(pair) &&
      !(was.chipBox && arrived.isTaken(was.chipBox));
    return isKept ? { ...was, ...line } : undefined;
  });
  if (kept.every((line) => line !== undefined)) return kept;

  const isSteered = lines.length <= MOST_LINES_STEERED;
  const obstacles = {
    cards: new Space(ground.boxes),
    arrows: new Space(ground.arrowStretches),
    chips: new Space(),
  };
  const take = <Path extends RulePath>(traced: Path) => {
    if (traced.chipBox && isSteered) obstacles.chips.take(grown(traced.chipBox, 3));
    return traced;
  };
  for (const line of kept) if (line) take(line);
  return lines.map((line, i) => {
    if (kept[i]) return kept[i];
    const lanes = LANES.slice(ground.joined.has(pairKey(line.steps)) ? 1 : 0);
    return { ...line, ...take(bestPath(line, isSteered ? lanes : lanes.slice(0, 1), obstacles)) };
  });
}

const looksSame = (a: RuleLine, b: RuleLine) =>
  isSameBox(a.from, b.from) &&
  isSameBox(a.to, b.to) &&
  a.chips.length === b.chips.length &&
  a.chips.every(({ label, pointsAt }, i) => label === b.chips[i].label && pointsAt === b.chips[i].pointsAt);

function stackSize({ chips }: RuleLine): Size | undefined {
  if (chips.length === 0) return undefined;
  const widest = (width: number, { label, pointsAt }: RuleLine['chips'][number]) =>
    Math.max(width, chipSize(label).width + (pointsAt ? ICON_ROOM : 0));
  return { width: chips.reduce(widest, 0), height: chips.length * CHIP_HEIGHT };
}

function bestPath(line: RuleLine, lanes: number[], obstacles: Obstacles): RulePath {
  const size = stackSize(line);
  let best: { cost: number; curve: Curve; spot?: ChipSpot } | undefined;
  for (const lane of lanes) {
    if (best && best.cost <= lane * COST.lane) break;
    const curve = curveIn(line, lane);
    const spot = size && chipSpot(curve, size, obstacles);
    const inTheWay = lanes.length > 1 ? costOfCrossing(curve, line, obstacles) : 0;
    const cost = lane * COST.lane + inTheWay + (spot?.cost ?? 0);
    if (!best || cost < best.cost) best = { cost, curve, spot };
  }
  const { curve, spot } = best!;
  const outline = [0, 0.25, 0.5, 0.75, 1].map((t) => boxAround(pointOn(curve, t), CLEARANCE));
  const [before, after] = [-0.05, 0.05].map((step) => pointOn(curve, (spot?.stop ?? 0.5) + step));
  const heads = [...new Set(line.chips.flatMap(({ pointsAt }) => pointsAt ?? []))].map((end) =>
    end === 'to'
      ? arrowheadAt(curve[3], pointOn(curve, 0.95), HEAD)
      : arrowheadAt(curve[0], pointOn(curve, 0.05), HEAD),
  );
  return {
    path: pathOf(curve),
    arrowheads: heads.join('') || undefined,
    chipBox: spot?.box,
    angle: Math.round((Math.atan2(after.y - before.y, after.x - before.x) * 180) / Math.PI),
    bounds: boundsOf(spot ? [...outline, spot.box] : outline),
  };
}

function curveIn({ from, to }: RuleLine, lane: number): Curve {
  // Chips are wider than they are tall, so lanes that lie side by side need more room than stacked ones.
  const laneWidth = Math.max(Math.abs(across(from, to).x) * 64, 28);
  return arc(from, to, Math.ceil(lane / 2) * (lane % 2 === 1 ? laneWidth : -laneWidth));
}

/** From the points sampled along a curve that lie on arrows, or under boxes other than its own two. */
function costOfCrossing(curve: Curve, { from, to }: RuleLine, { cards, arrows }: Obstacles): number {
  const length = Math.hypot(curve[3].x - curve[0].x, curve[3].y - curve[0].y);
  const samples = Math.min(Math.ceil(length / 40) + 2, 32);
  const [start, end] = [grown(from, CLEARANCE.width), grown(to, CLEARANCE.width)];
  let cost = 0;
  for (let i = 1; i < samples; i++) {
    const point = pointOn(curve, i / samples);
    if (contains(start, point) || contains(end, point)) continue;
    const sample = boxAround(point, CLEARANCE);
    cost += cards.isTaken(sample) ? COST.underCard : arrows.isTaken(sample) ? COST.onArrow : 0;
  }
  return cost;
}

interface ChipSpot {
  box: Box;
  stop: number;
  cost: number;
}

function chipSpot(curve: Curve, size: Size, { cards, arrows, chips }: Obstacles): ChipSpot {
  let best: ChipSpot | undefined;
  for (const stop of CHIP_STOPS) {
    const box = boxAround(pointOn(curve, stop), size);
    const cost = cards.isTaken(grown(box, 3))
      ? COST.chipOnCard
      : chips.isTaken(box)
        ? COST.chipOnChip
        : arrows.isTaken(box)
          ? COST.chipOnArrow
          : 0;
    if (!best || cost < best.cost) best = { box, stop, cost };
    if (cost === 0) break;
  }
  return best!;
}
