// Separations one pair of steps at a time, as a matrix of duties has them.
import { isSeparation } from '../access/conflicts.ts';
import { IdMaker } from '../ids.ts';
import { assertCount } from '../schema/limits.ts';
import { isEnabled, type Constraint, type Workflow } from '../workflow.ts';
import { addRule, enableRules, findComparison } from './rules.ts';

type Pair = readonly [string, string];

/** Switches the pair's separation on again if it has one, and else adds one. */
export function separate(workflow: Workflow, steps: Pair): { workflow: Workflow; id: string } {
  const earlier = findComparison(workflow, { type: 'different', steps });
  if (!earlier) return addRule(workflow, { type: 'different', steps });
  return { workflow: enableRules(workflow, [earlier.id], true), id: earlier.id };
}

export interface Cleared {
  workflow: Workflow;
  /** The rules that held more than the pair, such as a reason, and so were switched off and not deleted. */
  switchedOff: Constraint[];
  /** The rules over more steps, which became two so that their other pairs stay apart. */
  split: Constraint[];
}

/** Lets one person do both steps, as far as separations between people go. No other pair changes. */
export function clearSeparation(workflow: Workflow, [a, b]: Pair): Cleared {
  const holding = workflow.constraints
    .filter(isSeparation)
    .filter((rule) => isEnabled(rule) && rule.steps.includes(a) && rule.steps.includes(b));
  if (holding.length === 0) return { workflow, switchedOff: [], split: [] };
  const split = holding.filter(({ steps }) => steps.length > 2);
  const switchedOff = holding.filter(
    (rule) => rule.steps.length === 2 && (rule.name || rule.note || rule.static || rule.accepted),
  );
  assertCount('constraints', workflow.constraints.length + split.length);
  const ids = new IdMaker(workflow.constraints);
  const constraints = workflow.constraints.flatMap((rule): Constraint[] => {
    if (!isSeparation(rule) || !holding.includes(rule)) return [rule];
    if (switchedOff.includes(rule)) return [{ ...rule, enabled: false }];
    if (!split.includes(rule)) return [];
    const without = (step: string) => rule.steps.filter((other) => other !== step);
    const { position, ...unplaced } = rule;
    return [
      { ...rule, steps: without(b) },
      { ...unplaced, id: ids.like(rule.id, '-'), steps: without(a) },
    ];
  });
  return { workflow: { ...workflow, constraints }, switchedOff, split };
}
