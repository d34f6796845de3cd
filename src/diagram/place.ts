// Finds room for single cards and hubs. Light enough for the first screen, unlike `layout.ts`.
import { byId } from '../model/queries/lookup.ts';
import type { Constraint, Position, Workflow } from '../model/workflow.ts';
import { boundsOf, boxAround, centreOf, type Box } from './boxes.ts';
import { CARD, cardBox, DIAMOND, GAP, hubSize, isHub, placedBoxes, snapped } from './sizes.ts';
import { Space } from './space.ts';

const HUB_MARGIN = 16;
const CARD_MARGIN = 24;
/** Past this many there is no room between the cards, and the search for some would be slow. */
const MOST_HUBS_AMONG_CARDS = 1000;
const SHELF = { columns: 40, width: 200, height: 48 };

/** Where a new card goes so that it is near `centre` and covers nothing. */
export function freeCardSpot(workflow: Workflow, centre: Position, margin = CARD_MARGIN): Position {
  return new Space(placedBoxes(workflow)).takeNear(boxAround(centre, CARD), margin);
}

/** The corner of a diamond in the middle of a card's place. */
export const diamondIn = (place: Position): Position =>
  snapped(boxAround(centreOf({ ...place, ...CARD }), DIAMOND));

/** Gives each hub that lacks a position a free one among its steps, which must have theirs. */
export function withHubsPlaced(workflow: Workflow): Workflow {
  const lacksPosition = (rule: Constraint) => !rule.position && isHub(rule);
  if (!workflow.constraints.some(lacksPosition)) return workflow;
  const space = new Space(placedBoxes(workflow));
  const steps = byId(workflow.steps);
  let placed = 0;
  const constraints = workflow.constraints.map((rule) => {
    if (!lacksPosition(rule) || placed++ >= MOST_HUBS_AMONG_CARDS) return rule;
    const cards = rule.steps.map((id) => cardBox(steps.get(id)!));
    const wanted = boxAround(meetingPoint(cards), hubSize(workflow, rule));
    return { ...rule, position: space.takeNear(wanted, HUB_MARGIN) };
  });

  const { x, y, height } = boundsOf(placedBoxes({ ...workflow, constraints }));
  const shelfSpot = (i: number) =>
    snapped({
      x: x + (i % SHELF.columns) * SHELF.width,
      y: y + height + GAP.height + Math.floor(i / SHELF.columns) * SHELF.height,
    });
  let shelved = 0;
  return {
    ...workflow,
    constraints: constraints.map((rule) =>
      lacksPosition(rule) ? { ...rule, position: shelfSpot(shelved++) } : rule,
    ),
  };
}

function meetingPoint(cards: Box[]): Position {
  const bounds = boundsOf(cards);
  // Between cards in one row, the spokes would run along the arrows and through the cards.
  if (bounds.height < 1.5 * CARD.height) {
    return { x: centreOf(bounds).x, y: bounds.y + bounds.height + GAP.height * 0.75 };
  }
  const mean = (axis: 'x' | 'y') => cards.reduce((sum, card) => sum + centreOf(card)[axis] / cards.length, 0);
  return { x: mean('x'), y: mean('y') };
}
