import { byId } from '../../model/queries/lookup.ts';
import { traitsOf } from '../../model/rules/index.ts';
import { ruleChip } from '../../model/text/sentences.ts';
import { hasDecisions, type Constraint, type Workflow } from '../../model/workflow.ts';
import type { Box } from '../boxes.ts';
import { cardBox, hubBox, isHub } from '../sizes.ts';

export interface Chip {
  rule: Constraint;
  label: string;
  /** For a rule whose steps have an order: the end of the line that it points at. */
  pointsAt?: 'from' | 'to';
}

/** All the rules between two steps, with a chip each; or, without chips, a spoke from a hub to one of its steps. */
export interface RuleLine {
  /** Unique in the diagram, and the same from one edit to the next. */
  key: string;
  rules: Constraint[];
  chips: Chip[];
  /** The steps at its ends. A spoke has one. */
  steps: string[];
  from: Box;
  to: Box;
}

/** The same for two steps or decisions, whichever comes first. */
export const pairKey = (ids: readonly string[]): string => JSON.stringify(ids.toSorted());

/** The lines of a workflow that has its positions. */
export function ruleLinesOf(workflow: Workflow): RuleLine[] {
  const card = (id: string) => cardBox(byId(workflow.steps).get(id)!);
  const lines = new Map<string, RuleLine>();
  for (const rule of workflow.constraints) {
    if (isHub(rule)) {
      const from = hubBox(workflow, rule);
      for (const step of rule.steps) {
        const key = `spoke:${JSON.stringify([rule.id, step])}`;
        lines.set(key, { key, rules: [rule], chips: [], steps: [step], from, to: card(step) });
      }
      continue;
    }
    const { steps } = rule;
    const key = `rules:${pairKey(steps)}`;
    const line = lines.get(key) ?? {
      key,
      rules: [],
      chips: [],
      steps,
      from: card(steps[0]),
      to: card(steps[1]),
    };
    const end = steps[1] === line.steps[1] ? 'to' : 'from';
    line.rules.push(rule);
    line.chips.push({
      rule,
      label: ruleChip(workflow, rule),
      pointsAt: traitsOf(rule.type).ordered ? end : undefined,
    });
    lines.set(key, line);
  }
  return [...lines.values()];
}

/** More lines than this hide the order of the work. */
const MOST_LINES_AT_A_GLANCE = 9;

/** Whether drawing every rule would make a tangle. Where there are no arrows to hide, more lines will pass. */
export function wouldTangle(workflow: Workflow): boolean {
  const { constraints, flows } = workflow;
  const pairs = new Set(constraints.filter((rule) => !isHub(rule)).map(({ steps }) => pairKey(steps)));
  const lines = constraints.filter(isHub).reduce((sum, { steps }) => sum + steps.length, pairs.size);
  return lines > MOST_LINES_AT_A_GLANCE * (flows.length > 0 || hasDecisions(workflow) ? 1 : 2);
}
