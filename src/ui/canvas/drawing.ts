// Drawing the order of work: steps, decisions, and the arrows between them.
import { boundsOf, centreOf } from '../../diagram/boxes.ts';
import { roomAfter } from '../../diagram/next-place.ts';
import { diamondIn, freeCardSpot } from '../../diagram/place.ts';
import { nodeBox } from '../../diagram/sizes.ts';
import { addArrow, connect, splitArrow } from '../../model/edits/arrows.ts';
import { addDecision, addOutcome, setOutcomeText } from '../../model/edits/decisions.ts';
import { setText } from '../../model/edits/organisation.ts';
import { addStep } from '../../model/edits/steps.ts';
import { arrowKey, findDecision, findNode, type Arrow } from '../../model/queries/arrows.ts';
import { assertCount } from '../../model/schema/limits.ts';
import { counted } from '../../model/text/sentences.ts';
import type { Position, Workflow } from '../../model/workflow.ts';
import { edit, endGesture, getWorkflow, toastWithUndo } from '../../state/document/document.ts';
import { select } from '../../state/view/view.ts';
import { editDiagram } from './positions.ts';
import { selectArrow, useCanvas } from './state.ts';

export type NodeKind = 'step' | 'decision';

/** Where an arrow starts. From a decision, with no outcome named, it takes the first that leads nowhere yet. */
export type Source = Pick<Arrow, 'from' | 'outcome'>;

/** Where a new step or decision goes: near a point, after another, both, or into an arrow. */
export interface Placing {
  near?: Position;
  after?: Source;
  into?: Arrow;
}

/** Adding something and typing its name are one undo step. */
const NAMING = { gesture: 'naming' };
const MARGIN = 24;

const listOf = (workflow: Workflow, id: string) => (findDecision(workflow, id) ? 'decisions' : 'steps');

export const selectNode = (id: string): void => select({ [listOf(getWorkflow(), id)]: [id] });

function withOutcome(workflow: Workflow, source: Source): { workflow: Workflow; source: Source } {
  const decision = source.outcome === undefined && findDecision(workflow, source.from);
  if (!decision) return { workflow, source };
  const open = decision.outcomes.find(({ next }) => !next?.length);
  const { workflow: changed, id } = open ? { workflow, id: open.id } : addOutcome(workflow, decision.id);
  return { workflow: changed, source: { ...source, outcome: id } };
}

/** The step that a new one follows in the lists: its source, or the last that a decision has led to so far. */
function listedBefore(workflow: Workflow, source: string | undefined): string | undefined {
  const decision = findDecision(workflow, source ?? '');
  if (!decision) return source;
  const neighbours = [...(decision.after ?? []), ...decision.outcomes.flatMap(({ next = [] }) => next)];
  return workflow.steps.findLast(({ id }) => neighbours.includes(id))?.id;
}

function addNode(before: Workflow, kind: NodeKind, { near, after, into }: Placing, name?: string) {
  const middle = into && centreOf(boundsOf([into.from, into.to].map((id) => nodeBox(findNode(before, id)!))));
  const centre = near ?? middle;
  const { workflow, place } = centre
    ? { workflow: before, place: freeCardSpot(before, centre, MARGIN) }
    : roomAfter(before, after!.from);
  const added =
    kind === 'step'
      ? addStep(workflow, { name, position: place }, listedBefore(workflow, (into ?? after)?.from))
      : addDecision(workflow, { name, position: diamondIn(place) });
  if (into) return { ...added, workflow: splitArrow(added.workflow, into, added.id) };
  if (!after) return added;
  const ready = withOutcome(added.workflow, after);
  return { ...added, workflow: addArrow(ready.workflow, { ...ready.source, to: added.id }) };
}

/** Adds a step or decision, and starts naming it. */
export function createNode(kind: NodeKind, placing: Placing): void {
  endGesture();
  const added = editDiagram(`Add ${kind}`, (workflow) => addNode(workflow, kind, placing), NAMING);
  if (!added) return;
  selectNode(added.id);
  useCanvas.setState({ naming: added.id });
}

/** Adds a step for each name, one after another. */
export function createChain(names: readonly string[], first: Placing): void {
  const added = editDiagram('Paste steps', (start) => {
    assertCount('steps', start.steps.length + names.length);
    return names.reduce(
      ({ workflow, id }, name, i) =>
        addNode(workflow, 'step', i === 0 ? first : { after: { from: id } }, name),
      { workflow: start, id: '' },
    );
  });
  if (!added) return;
  selectNode(added.id);
  toastWithUndo(`Added ${counted(names.length, 'step')}, one after another.`);
}

/** Ends the naming on the diagram. Without a name, or with a blank one, the old one stays. */
export function finishNaming(id: string, name = ''): void {
  if (name.trim())
    edit('Rename', (workflow) => setText(workflow, listOf(workflow, id), id, 'name', name.trim()), NAMING);
  endGesture();
  if (useCanvas.getState().naming === id) useCanvas.setState({ naming: undefined });
}

export function finishNamingOutcome(decision: string, outcome: string, name = ''): void {
  if (name.trim())
    edit(
      'Rename outcome',
      (workflow) => setOutcomeText(workflow, decision, outcome, 'name', name.trim()),
      NAMING,
    );
  endGesture();
  useCanvas.setState({ namingOutcome: undefined });
}

export function createArrow(arrow: Arrow): void {
  editDiagram('Add arrow', (workflow) => connect(workflow, arrow));
  selectArrow(arrowKey(arrow));
}

/** Adds an outcome that leads from a decision to a step or decision, and starts naming it. */
export function createOutcome(from: string, to: string): void {
  endGesture();
  const change = (workflow: Workflow) => {
    const added = addOutcome(workflow, from);
    return { ...added, workflow: connect(added.workflow, { from, outcome: added.id, to }) };
  };
  const added = editDiagram('Add outcome', change, NAMING);
  if (added) useCanvas.setState({ namingOutcome: arrowKey({ from, outcome: added.id, to }) });
}

/** Goes on with a draft. An arrow from a step to a decision is the only thing it could be, and is drawn at once. */
export function draftBetween(ids: readonly string[], at: Position, isDragged?: boolean): void {
  const [fromDecision, toDecision] = ids.map((id) => findDecision(getWorkflow(), id));
  const isPlain = ids.length === 2 && !fromDecision && toDecision;
  useCanvas.setState({ draft: isPlain ? undefined : { steps: ids, at, isDragged } });
  if (isPlain) createArrow({ from: ids[0], to: ids[1] });
}
