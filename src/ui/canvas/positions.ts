// A file may come without positions. They are laid out on the side, so that opening a workflow
// changes nothing in it, and are written into it by the first edit of the diagram.
import { create } from 'zustand';
import { withHubsPlaced } from '../../diagram/place.ts';
import { isHub } from '../../diagram/sizes.ts';
import { moveItems, type NewPositions } from '../../model/edits/steps.ts';
import { decisionsOf, type Position, type Workflow } from '../../model/workflow.ts';
import { edit, getWorkflow, useDocument, type EditOptions } from '../../state/document/document.ts';
import { toastError } from '../../state/view/toasts.ts';
import { layOut } from '../../worker/layout/lay-out.ts';

type Placeable = { id: string; position?: Position };

export const useLaidOut = create<NewPositions>(() => ({}));

function positionsFor(items: readonly Placeable[], known: NewPositions['steps']): Map<string, Position> {
  return new Map(
    items.flatMap(({ id, position }) => (!position && known?.has(id) ? [[id, known.get(id)!]] : [])),
  );
}

/** The workflow with the positions that have been laid out for it so far. */
export function withLaidOut(workflow: Workflow, laidOut = useLaidOut.getState()): Workflow {
  return moveItems(workflow, {
    steps: positionsFor(workflow.steps, laidOut.steps),
    decisions: positionsFor(decisionsOf(workflow), laidOut.decisions),
    rules: positionsFor(workflow.constraints.filter(isHub), laidOut.rules),
  });
}

export const shownWorkflow = (): Workflow => withLaidOut(getWorkflow());

const hasCardsPlaced = (workflow: Workflow) =>
  [...workflow.steps, ...decisionsOf(workflow)].every(({ position }) => position);

export const isPlaced = (workflow: Workflow): boolean =>
  hasCardsPlaced(workflow) && workflow.constraints.every((rule) => rule.position || !isHub(rule));

/** Like `edit`, but on the workflow as it is shown, and finding room for any hub that the change makes. */
export function editDiagram<Result extends { workflow: Workflow }>(
  label: string,
  change: (workflow: Workflow) => Result,
  options?: EditOptions,
): Result | undefined;
export function editDiagram(
  label: string,
  change: (workflow: Workflow) => Workflow,
  options?: EditOptions,
): void;
export function editDiagram(
  label: string,
  change: (workflow: Workflow) => Workflow | { workflow: Workflow },
  options?: EditOptions,
) {
  const apply = (workflow: Workflow) => {
    const shown = withLaidOut(workflow);
    const changed = change(shown);
    const result = 'workflow' in changed ? changed : { workflow: changed };
    if (result.workflow === shown) return { ...result, workflow };
    return hasCardsPlaced(result.workflow)
      ? { ...result, workflow: withHubsPlaced(result.workflow) }
      : result;
  };
  return edit(label, apply, options);
}

let isLayingOut = false;

async function layOutMissing(): Promise<void> {
  if (isLayingOut || isPlaced(shownWorkflow())) return;
  const { opened } = useDocument.getState();
  isLayingOut = true;
  const found = await layOut(shownWorkflow(), 'missing').finally(() => (isLayingOut = false));
  if (opened === useDocument.getState().opened) {
    useLaidOut.setState(({ steps = [], decisions = [], rules = [] }) => ({
      steps: new Map([...steps, ...found.steps]),
      decisions: new Map([...decisions, ...found.decisions]),
      rules: new Map([...rules, ...found.rules]),
    }));
  }
  // More may have come meanwhile.
  return layOutMissing();
}

/** Lays out whatever lacks a position, now and after each change, until the returned function is called. */
export function keepLaidOut(): () => void {
  const run = () => void layOutMissing().catch((error) => toastError('Could not lay out the diagram', error));
  run();
  return useDocument.subscribe(run);
}

export function forgetLayoutOnOpen(): void {
  useDocument.subscribe(({ opened }, before) => {
    if (opened !== before.opened) useLaidOut.setState({}, true);
  });
}
