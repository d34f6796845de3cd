import { boundsOf } from '../../../diagram/boxes.ts';
import { diamondIn } from '../../../diagram/place.ts';
import { CARD, GAP, placedBoxes } from '../../../diagram/sizes.ts';
import { Space } from '../../../diagram/space.ts';
import { findDecision, findNode } from '../../../model/queries/arrows.ts';
import type { Position, Workflow } from '../../../model/workflow.ts';
import { drawnPositions, type Drawn } from './positions.ts';

const MARGIN = 32;
/** A wider drawing would open too small to read, and is left to the automatic layout, which wraps. */
const WIDEST_DRAWING = 1400;

/**
 * Positions for the steps and decisions that have none on the canvas yet. A new model goes below
 * what is there. In a revised one the cards stay put, and a new card goes beside its nearest neighbour.
 */
export function placeDrawn(workflow: Workflow, items: Drawn[], howeverWide: boolean): Map<string, Position> {
  const corners = placeCards(workflow, items, howeverWide);
  for (const { id, isDecision } of items) {
    if (isDecision && corners.has(id)) corners.set(id, diamondIn(corners.get(id)!));
  }
  return corners;
}

function placeCards(workflow: Workflow, items: Drawn[], howeverWide: boolean): Map<string, Position> {
  const drawn = drawnPositions(items);
  const onCanvas = (id: string) => findNode(workflow, id)?.position;
  const anchors = [...drawn.keys()].filter((id) => onCanvas(id) && !findDecision(workflow, id));
  const boxes = placedBoxes(workflow);
  if (anchors.length === 0) {
    if (!howeverWide && [...drawn.values()].some(({ x }) => x + CARD.width > WIDEST_DRAWING))
      return new Map();
    const { x: left, y: top, height } = boundsOf(boxes);
    const below = boxes.length > 0 ? top + height + 2 * GAP.height : 0;
    return new Map([...drawn].map(([id, { x, y }]) => [id, { x: left + x, y: below + y }]));
  }

  const space = new Space(boxes);
  const positions = new Map<string, Position>();
  for (const [id, { x, y }] of drawn) {
    if (onCanvas(id)) continue;
    const distance = (other: string) => Math.hypot(drawn.get(other)!.x - x, drawn.get(other)!.y - y);
    const nearest = anchors.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const [was, is] = [drawn.get(nearest)!, onCanvas(nearest)!];
    positions.set(id, space.takeNear({ x: is.x + x - was.x, y: is.y + y - was.y, ...CARD }, MARGIN));
  }
  return positions;
}
