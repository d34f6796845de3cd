import { boundsOf } from '../../diagram/boxes.ts';
import { CARD, GAP, placedBoxes } from '../../diagram/sizes.ts';
import { Space } from '../../diagram/space.ts';
import { byId } from '../../model/queries/lookup.ts';
import type { Position, Workflow } from '../../model/workflow.ts';
import type { Activity } from './model.ts';
import { drawnPositions } from './positions.ts';

const MARGIN = 32;

/**
 * Positions for the activities that have none on the canvas yet. A new model goes below what is
 * there. In a revised one the cards stay put, and a new card goes beside its nearest neighbour.
 */
export function placeActivities(workflow: Workflow, activities: Activity[]): Map<string, Position> {
  const drawn = drawnPositions(activities);
  const onCanvas = (id: string) => byId(workflow.steps).get(id)?.position;
  const anchors = [...drawn.keys()].filter(onCanvas);
  const boxes = placedBoxes(workflow);
  if (anchors.length === 0) {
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
