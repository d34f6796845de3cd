// What can be done to rules and to the selection, from the canvas, the inspector and the list of rules alike.
import { deleteItems, describeDeletion, type Items } from '../../model/edits/deletion.ts';
import { addRule, enableRules, findComparison, type RuleTerms } from '../../model/edits/rules.ts';
import { isEnabled } from '../../model/workflow.ts';
import { edit, getWorkflow, toastWithUndo } from '../../state/document/document.ts';
import { toast } from '../../state/view/toasts.ts';
import { select, useView } from '../../state/view/view.ts';
import { editDiagram } from './positions.ts';
import { useCanvas } from './state.ts';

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
  const { steps, decisions, rules } = useView.getState().selection;
  return steps.size + decisions.size + rules.size > 0 || useCanvas.getState().selectedArrow !== undefined;
}

export function remove(items: Items): void {
  const deletion = editDiagram('Delete', (workflow) => deleteItems(workflow, items));
  if (deletion) toastWithUndo(describeDeletion(deletion));
}

export function removeSelection(): void {
  const { steps, decisions, rules } = useView.getState().selection;
  const { selectedArrow } = useCanvas.getState();
  remove({ steps, decisions, rules, arrows: selectedArrow ? [selectedArrow] : [] });
}
