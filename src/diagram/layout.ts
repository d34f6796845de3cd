// Automatic layout. It brings dagre with it, so the page runs it in a worker.
import type { Position, Step, Workflow } from '../model/workflow.ts';
import { boundsOf } from './boxes.ts';
import { latticeLayout } from './lattice.ts';
import { layeredLayout } from './layered.ts';
import { withHubsPlaced } from './place.ts';
import { CARD, GAP, placedBoxes, snapped } from './sizes.ts';

/**
 * Gives a position to each step and hub that has none, below those that have one, which stay put.
 * Deterministic. Returns the same workflow when nothing is missing.
 */
export function withPositions(workflow: Workflow): Workflow {
  const missing = workflow.steps.filter((step) => !step.position);
  if (missing.length === 0) return withHubsPlaced(workflow);
  const taken = boundsOf(placedBoxes(workflow));
  const corner = { x: taken.x, y: taken.height > 0 ? taken.y + taken.height + GAP.height : 0 };
  const positions = layOut(workflow, missing, corner);
  const steps = workflow.steps.map((step) =>
    step.position ? step : { ...step, position: positions.get(step.id) },
  );
  return withHubsPlaced({ ...workflow, steps });
}

/** Lays the whole diagram out afresh. */
export function arrange(workflow: Workflow): Workflow {
  const unplaced = <Item extends { position?: Position }>({ position, ...item }: Item) => item as Item;
  return withPositions({
    ...workflow,
    steps: workflow.steps.map(unplaced),
    constraints: workflow.constraints.map((rule) => (rule.position ? unplaced(rule) : rule)),
  });
}

function layOut(workflow: Workflow, steps: Step[], corner: Position): Map<string, Position> {
  const ids = steps.map(({ id }) => id);
  const wanted = new Set(ids);
  const flows = workflow.flows.filter(({ from, to }) => from !== to && wanted.has(from) && wanted.has(to));
  const inFlow = new Set(flows.flatMap(({ from, to }) => [from, to]));
  const ordered = ids.filter((id) => inFlow.has(id));
  const loose = ids.filter((id) => !inFlow.has(id));

  const positions = new Map<string, Position>();
  let top = corner.y;
  const stack = (block: Map<string, Position>) => {
    for (const [id, { x, y }] of block) positions.set(id, snapped({ x: corner.x + x, y: top + y }));
    top += Math.max(...[...block.values()].map(({ y }) => y)) + CARD.height + GAP.height;
  };
  if (ordered.length > 0) stack(layeredLayout(ordered, flows));
  if (loose.length > 0) stack(latticeLayout(loose, workflow.constraints));
  return positions;
}
