// Chooses a curve for each link and a place for its chip. Links between the same two boxes take
// different lanes; a link bends to pass other cards; a chip slides along its line to a free spot.
import { boundsOf, boxAround, contains, grown, type Box, type Size } from './boxes.ts';
import { across, arc, arrowheadOf, loop, pathOf, pointOn, sideToSide, type Curve } from './curves.ts';
import type { Link } from './links.ts';
import { chipSize } from './sizes.ts';
import { Space } from './space.ts';

export interface LinkPath {
  path: string;
  arrowhead?: string;
  chip?: Box;
  /** Holds the line and its chip. */
  bounds: Box;
  /** Zero for the straight way; the others alternate between its two sides. */
  lane: number;
}

const LANES_TRIED = 9;
const CHIP_STOPS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88];
const CLEARANCE: Size = { width: 16, height: 16 };
/** Keeps an arrowhead clear of the dot on a card's side. */
const ARROW_GAP = 5;
const COST = { lane: 1, hiddenStretch: 4, chipOnChip: 12, chipOnCard: 24 };
/** Past this many links the picture is a thicket anyway, and each takes its first free lane. */
const MOST_LINKS_STEERED = 1500;

/** `settled` holds routes to keep as they are. */
export function traceLinks(
  links: readonly Link[],
  boxes: readonly Box[],
  settled: ReadonlyMap<string, LinkPath> = new Map(),
): Map<string, LinkPath> {
  const obstacles = { cards: new Space(boxes), chips: new Space() };
  const isSteered = links.length <= MOST_LINKS_STEERED;
  const lanesTaken = new Map<string, Set<number>>();
  const routes = new Map<string, LinkPath>();
  const take = ({ key, pair }: Link, route: LinkPath) => {
    routes.set(key, route);
    lanesTaken.set(pair, (lanesTaken.get(pair) ?? new Set<number>()).add(route.lane));
    if (route.chip && isSteered) obstacles.chips.take(grown(route.chip, 3));
  };

  for (const link of links) if (settled.has(link.key)) take(link, settled.get(link.key)!);
  for (const link of links) {
    if (routes.has(link.key)) continue;
    const taken = lanesTaken.get(link.pair) ?? new Set<number>();
    const lanes = isSteered ? freeLanes(taken) : [taken.size];
    take(link, bestRoute(link, lanes, obstacles));
  }
  return routes;
}

function freeLanes(taken: ReadonlySet<number>): number[] {
  const lanes: number[] = [];
  for (let lane = 0; lanes.length < LANES_TRIED; lane++) if (!taken.has(lane)) lanes.push(lane);
  return lanes;
}

interface Obstacles {
  cards: Space;
  chips: Space;
}

function bestRoute(link: Link, lanes: number[], obstacles: Obstacles): LinkPath {
  const size = link.kind === 'rule' ? chipSize(link.label) : undefined;
  let best: { cost: number; curve: Curve; lane: number; chip?: Box } | undefined;
  for (const lane of lanes) {
    if (best && best.cost <= lane * COST.lane) break;
    const curve = curveIn(link, lane);
    const spot = size && chipSpot(curve, size, obstacles);
    const hidden = lanes.length > 1 ? hiddenStretches(curve, link, obstacles.cards) : 0;
    const cost = lane * COST.lane + hidden * COST.hiddenStretch + (spot?.cost ?? 0);
    if (!best || cost < best.cost) best = { cost, curve, lane, chip: spot?.chip };
  }
  const { curve, lane, chip } = best!;
  const outline = [0, 0.25, 0.5, 0.75, 1].map((t) => boxAround(pointOn(curve, t), CLEARANCE));
  return {
    path: pathOf(curve),
    arrowhead: link.kind === 'flow' ? arrowheadOf(curve) : undefined,
    chip,
    bounds: boundsOf(chip ? [...outline, chip] : outline),
    lane,
  };
}

function curveIn(link: Link, lane: number): Curve {
  const { from } = link;
  const to = link.kind === 'flow' ? grown(link.to, ARROW_GAP) : link.to;
  if (link.kind === 'flow' && link.flow.from === link.flow.to) return loop(from);
  if (lane === 0) return (link.kind === 'flow' && sideToSide(from, to)) || arc(from, to, 0);
  // Chips are wider than they are tall, so lanes that lie side by side need more room than stacked ones.
  const normal = across(from, to);
  const laneWidth = Math.max(Math.abs(normal.x) * 64, 30);
  return arc(from, to, Math.ceil(lane / 2) * (lane % 2 === 1 ? laneWidth : -laneWidth));
}

/** How many of the points sampled along a curve lie under boxes other than its own two. */
function hiddenStretches(curve: Curve, { from, to }: Link, cards: Space): number {
  const length = Math.hypot(curve[3].x - curve[0].x, curve[3].y - curve[0].y);
  const samples = Math.min(Math.ceil(length / 40) + 2, 32);
  const [start, end] = [grown(from, CLEARANCE.width), grown(to, CLEARANCE.width)];
  let hidden = 0;
  for (let i = 1; i < samples; i++) {
    const point = pointOn(curve, i / samples);
    if (!contains(start, point) && !contains(end, point) && cards.isTaken(boxAround(point, CLEARANCE)))
      hidden++;
  }
  return hidden;
}

function chipSpot(curve: Curve, size: Size, { cards, chips }: Obstacles): { chip: Box; cost: number } {
  let best: { chip: Box; cost: number } | undefined;
  for (const stop of CHIP_STOPS) {
    const chip = boxAround(pointOn(curve, stop), size);
    const cost = cards.isTaken(grown(chip, 3)) ? COST.chipOnCard : chips.isTaken(chip) ? COST.chipOnChip : 0;
    if (!best || cost < best.cost) best = { chip, cost };
    if (cost === 0) break;
  }
  return best!;
}
