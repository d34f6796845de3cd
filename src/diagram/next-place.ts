// Where the next step goes as a process is drawn: onwards along the row, which winds back when it is full.
import { moveItems } from '../model/edits/steps.ts';
import { arrowsOf, findNode } from '../model/queries/arrows.ts';
import { decisionsOf, type Position, type Workflow } from '../model/workflow.ts';
import { boxAround, grown } from './boxes.ts';
import { anchorOf, CARD, nodeBox, pitchFor, placedBoxes, snapped } from './sizes.ts';
import { Space } from './space.ts';

const COLUMNS = 4;
const PITCH = pitchFor(COLUMNS);
const MARGIN = 15;

export interface Room {
  /** The same, unless a row had to be opened. */
  workflow: Workflow;
  /** The top left corner of a free card's place. */
  place: Position;
}

const anchorIn = (workflow: Workflow, id: string) => anchorOf(nodeBox(findNode(workflow, id)!));
const placeAround = (anchor: Position) => snapped(boxAround(anchor, CARD));

const isFree = (workflow: Workflow, anchor: Position) =>
  !new Space(placedBoxes(workflow)).isTaken(grown(boxAround(anchor, CARD), MARGIN));

/** Room for what follows this step or decision. */
export function roomAfter(workflow: Workflow, id: string): Room {
  const here = anchorIn(workflow, id);
  const xs = [...workflow.steps, ...decisionsOf(workflow)].map((node) => anchorOf(nodeBox(node)).x);
  const left = Math.min(...xs);
  const right = Math.max(...xs, left + (COLUMNS - 1) * PITCH.x);
  const cameFrom = arrowsOf(workflow).find(({ from, to }) => to === id && from !== id)?.from;
  const stride = cameFrom === undefined ? PITCH.x : here.x - anchorIn(workflow, cameFrom).x;
  // After a turn the row runs away from the nearer edge.
  const heading =
    Math.abs(stride) > CARD.width / 2 ? Math.sign(stride) : here.x > (left + right) / 2 ? -1 : 1;
  const onward = { x: here.x + heading * PITCH.x, y: here.y };
  const isInRow =
    cameFrom === undefined || (onward.x > left - CARD.width / 2 && onward.x < right + CARD.width / 2);
  return isInRow && isFree(workflow, onward)
    ? { workflow, place: placeAround(onward) }
    : roomBelow(workflow, id);
}

/** Room straight below. If that is taken, everything lower down moves down a row. */
export function roomBelow(workflow: Workflow, id: string): Room {
  const box = nodeBox(findNode(workflow, id)!);
  const here = anchorOf(box);
  const below = { x: here.x, y: here.y + PITCH.y + Math.max(box.height - CARD.height, 0) };
  if (isFree(workflow, below)) return { workflow, place: placeAround(below) };
  const lowered = (items: readonly { id: string; position?: Position }[]) =>
    new Map(
      items.flatMap(({ id, position }) =>
        position && position.y > here.y + CARD.height / 2
          ? [[id, { x: position.x, y: position.y + below.y - here.y }] as const]
          : [],
      ),
    );
  const opened = moveItems(workflow, {
    steps: lowered(workflow.steps),
    decisions: lowered(decisionsOf(workflow)),
    rules: lowered(workflow.constraints),
  });
  return { workflow: opened, place: new Space(placedBoxes(opened)).takeNear(boxAround(below, CARD), MARGIN) };
}
