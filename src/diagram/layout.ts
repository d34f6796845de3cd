// Automatic layout. The page runs it in a worker, and so keeps it out of the first screen.
import { moveItems } from '../model/edits/steps.ts';
import { arrowsOf, findNode } from '../model/queries/arrows.ts';
import { flowGraph } from '../model/routes/flow-graph.ts';
import { decisionsOf, type Decision, type Position, type Step, type Workflow } from '../model/workflow.ts';
import { boundsOf, centreOf } from './boxes.ts';
import { latticeLayout } from './lattice.ts';
import { layeredLayout, type Overhang } from './layered.ts';
import { diamondIn, freeCardSpot, withHubsPlaced } from './place.ts';
import { CARD, GAP, nodeBox, placedBoxes, snapped } from './sizes.ts';
import { decisionName } from './type.ts';

/**
 * Gives a position to each step, decision and hub that has none. Those that have one stay put.
 * Deterministic. Returns the same workflow when nothing is missing.
 */
export function withPositions(source: Workflow): Workflow {
  const workflow = withDecisionsAmongSteps(source);
  const missing = [...workflow.steps, ...decisionsOf(workflow)].filter((node) => !node.position);
  if (missing.length === 0) return withHubsPlaced(workflow);
  const taken = boundsOf(placedBoxes(workflow));
  const corner = { x: taken.x, y: taken.height > 0 ? taken.y + taken.height + GAP.height : 0 };
  const places = layOut(
    workflow,
    missing.map(({ id }) => id),
    corner,
  );
  const decisions = new Map([...places].map(([id, place]) => [id, diamondIn(place)]));
  return withHubsPlaced(moveItems(workflow, { steps: places, decisions }));
}

/** Lays the whole diagram out afresh. */
export function arrange(workflow: Workflow): Workflow {
  const unplaced = <Item extends { position?: Position }>({ position, ...item }: Item) => item as Item;
  return withPositions({
    ...workflow,
    steps: workflow.steps.map(unplaced),
    ...(workflow.decisions && { decisions: workflow.decisions.map(unplaced) }),
    constraints: workflow.constraints.map((rule) => (rule.position ? unplaced(rule) : rule)),
  });
}

/** Puts each decision that lacks a position among the steps and decisions next to it, if some have one. */
function withDecisionsAmongSteps(source: Workflow): Workflow {
  const arrows = arrowsOf(source);
  return decisionsOf(source).reduce((workflow, { id, position }) => {
    if (position) return workflow;
    const neighbours = arrows
      .flatMap(({ from, to }) => (from === id ? to : to === id ? from : []))
      .map((other) => findNode(workflow, other)!)
      .filter((node) => node.position);
    if (neighbours.length === 0) return workflow;
    const place = freeCardSpot(workflow, centreOf(boundsOf(neighbours.map(nodeBox))), 8);
    return moveItems(workflow, { decisions: new Map([[id, diamondIn(place)]]) });
  }, source);
}

/** The top left corner of a card's place for each of these steps and decisions. */
function layOut(workflow: Workflow, ids: string[], corner: Position): Map<string, Position> {
  const graph = flowGraph(workflow);
  const wanted = new Set(ids);
  const successorsOf = (id: string) =>
    [...new Set(graph.successors(id))].filter((next) => next !== id && wanted.has(next));
  const joined = new Set(ids.flatMap((id) => (successorsOf(id).length > 0 ? [id, ...successorsOf(id)] : [])));
  const ordered = [...graph.starts, ...graph.parts.flat()].filter((id) => joined.has(id));
  const loose = ids.filter((id) => !joined.has(id));

  const places = new Map<string, Position>();
  let top = corner.y;
  const stack = (block: Map<string, Position>) => {
    for (const [id, { x, y }] of block) places.set(id, snapped({ x: corner.x + x, y: top + y }));
    top += Math.max(...[...block.values()].map(({ y }) => y)) + CARD.height + GAP.height;
  };
  if (ordered.length > 0)
    stack(
      layeredLayout(
        new Map(ordered.map((id) => [id, successorsOf(id)])),
        (id) => !!graph.decision(id),
        (id) => overhangOf(findNode(workflow, id)!),
      ),
    );
  if (loose.length > 0) stack(latticeLayout(loose, workflow.constraints));
  return places;
}

function overhangOf(node: Step | Decision): Overhang {
  if (!('outcomes' in node)) return { above: 0, below: nodeBox(node).height - CARD.height };
  const endsPath = node.outcomes.some(({ next }) => !next?.length);
  // Two lines of its name fit between the rows as they are.
  return { above: 24 * Math.max(decisionName(node).lines.length - 2, 0), below: endsPath ? 16 : 0 };
}
