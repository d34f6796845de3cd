// What a cell of the matrix shows, and what a click on it does.
import { isSeparation } from '../../model/access/conflicts.ts';
import { clearSeparation, separate } from '../../model/edits/step-pairs.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { rulesBetween } from '../../model/queries/rules-between.ts';
import { isEnabled, type Constraint } from '../../model/workflow.ts';
import { getWorkflow, toastWithUndo } from '../../state/document/document.ts';
import { select } from '../../state/view/view.ts';
import { editDiagram } from '../canvas/positions.ts';

/** From the strongest down. A cell with several rules shows the first mark that fits. */
export const MARKS = [
  {
    kind: 'static',
    label: 'Nobody may hold both',
    fits: (rule) => isSeparation(rule) && rule.static === true,
  },
  { kind: 'people', label: 'Different people', fits: isSeparation },
  { kind: 'units', label: 'Different units', fits: ({ type }) => type === 'different' },
  { kind: 'same', label: 'Same', fits: ({ type }) => type === 'same' },
  { kind: 'other', label: 'Reporting line', fits: () => true },
] satisfies { kind: string; label: string; fits: (rule: Constraint) => boolean }[];

export function markOf(rules: readonly Constraint[]): string | undefined {
  const inForce = rules.filter(isEnabled);
  return MARKS.find(({ fits }) => inForce.some(fits))?.kind ?? (rules.length > 0 ? 'off' : undefined);
}

export const separates = (rule: Constraint): boolean => isSeparation(rule) && isEnabled(rule);

export const rulesOn = (a: string, b: string): Constraint[] =>
  rulesBetween(getWorkflow().constraints, a).get(b) ?? [];

export function toggleSeparation(a: string, b: string): void {
  if (a === b) return;
  if (!rulesOn(a, b).some(separates)) {
    const added = editDiagram('Separate steps', (workflow) => separate(workflow, [a, b]));
    if (added) select({ rules: [added.id] });
    return;
  }
  const cleared = editDiagram('Clear separation', (workflow) => clearSeparation(workflow, [a, b]));
  if (!cleared) return;
  const both = [a, b].map((id) => `“${labelIn(cleared.workflow.steps, id)}”`).join(' and ');
  if (cleared.split.length > 0)
    toastWithUndo(`${both} were in a rule over more steps. It is now two, and keeps the others apart.`);
  else if (cleared.switchedOff.length > 0)
    toastWithUndo(`Switched off the rule between ${both}. Its details are kept.`);
}
