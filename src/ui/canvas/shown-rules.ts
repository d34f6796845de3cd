// Which rules are drawn. A rule that is selected, pointed at or in conflict always is.
import { wouldTangle } from '../../diagram/rules/lines.ts';
import { isHub } from '../../diagram/sizes.ts';
import type { Constraint, Workflow } from '../../model/workflow.ts';
import type { Emphasis } from './emphasis.ts';
import type { RulesShown } from './state.ts';

/** More lines than this can be neither read nor moved smoothly. */
const MOST_LINES = 1200;

export const rulesShownByDefault = (workflow: Workflow): RulesShown =>
  wouldTangle(workflow) ? 'selection' : 'all';

/** The same list if all are drawn. */
export function drawnRules(
  rules: readonly Constraint[],
  shown: RulesShown,
  emphasis: Emphasis,
  selected: ReadonlySet<string>,
): readonly Constraint[] {
  const lines = (rule: Constraint) => (isHub(rule) ? rule.steps.length : 1);
  if (shown === 'all' && rules.reduce((sum, rule) => sum + lines(rule), 0) <= MOST_LINES) return rules;
  const isWanted = ({ id }: Constraint) => {
    const tone = emphasis.rule(id);
    return selected.has(id) || (tone !== 'plain' && (tone !== 'lit' || shown !== 'none'));
  };
  let room = MOST_LINES;
  return rules.filter((rule) => isWanted(rule) && (room -= lines(rule)) >= 0);
}

/** By step, the number of its rules that are not drawn. */
export function countHidden(rules: readonly Constraint[], drawn: readonly Constraint[]): Map<string, number> {
  const counts = new Map<string, number>();
  if (rules === drawn) return counts;
  const isDrawn = new Set(drawn);
  for (const rule of rules)
    if (!isDrawn.has(rule)) for (const id of rule.steps) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}
