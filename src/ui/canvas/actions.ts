// What can be done to the diagram, from the canvas, the inspector and the list of rules alike.
import { freeCardSpot } from '../../diagram/place.ts';
import { deleteItems, describeDeletion, type Items } from '../../model/edits/deletion.ts';
import { addFlow, flowKey } from '../../model/edits/flows.ts';
import { setText } from '../../model/edits/organisation.ts';
import { addRule, enableRules, findComparison, type RuleTerms } from '../../model/edits/rules.ts';
import { addStep } from '../../model/edits/steps.ts';
import { isEnabled, type Flow, type Position } from '../../model/workflow.ts';
import { edit, endGesture, getWorkflow, toastWithUndo } from '../../state/document/document.ts';
import { toast } from '../../state/view/toasts.ts';
import { select, useView } from '../../state/view/view.ts';
import { editDiagram } from './positions.ts';
import { selectFlow, useCanvas } from './state.ts';

/** Adding a step and typing its name are one undo step. */
const NEW_STEP = { gesture: 'new step' };

export function createStep(centre: Position, margin?: number): void {
  endGesture();
  const added = editDiagram(
    'Add step',
    (workflow) => addStep(workflow, { position: freeCardSpot(workflow, centre, margin) }),
    NEW_STEP,
  );
  if (!added) return;
  select({ steps: [added.id] });
  useCanvas.setState({ naming: added.id });
}

/** Ends the naming on a card. Without a name, or with a blank one, the step keeps the one it has. */
export function finishNaming(id: string, name = ''): void {
  if (name.trim())
    edit('Rename step', (workflow) => setText(workflow, 'steps', id, 'name', name.trim()), NEW_STEP);
  endGesture();
  useCanvas.setState({ naming: undefined });
}

export function createFlow(flow: Flow): void {
  editDiagram('Add arrow', (workflow) => addFlow(workflow, flow));
  selectFlow(flowKey(flow));
}

export function createRule(terms: RuleTerms): void {
  const existing = findComparison(getWorkflow(), terms);
  if (existing && isEnabled(existing)) toast('That rule is there already.');
  else if (existing) switchRules([existing.id], true);
  const rule = existing ?? editDiagram('Add rule', (workflow) => addRule(workflow, terms));
  if (rule) select({ rules: [rule.id] });
}

export function switchRules(ids: Iterable<string>, isOn: boolean): void {
  edit(isOn ? 'Switch rule on' : 'Switch rule off', (workflow) => enableRules(workflow, ids, isOn));
}

export function hasSelection(): boolean {
  const { steps, rules } = useView.getState().selection;
  return steps.size + rules.size > 0 || useCanvas.getState().selectedFlow !== undefined;
}

export function remove(items: Items): void {
  const deletion = editDiagram('Delete', (workflow) => deleteItems(workflow, items));
  if (deletion) toastWithUndo(describeDeletion(deletion));
}

export function removeSelection(): void {
  const { steps, rules } = useView.getState().selection;
  const { selectedFlow } = useCanvas.getState();
  remove({ steps, rules, arrows: selectedFlow ? [selectedFlow] : [] });
}
