import { flowKey } from '../model/edits/flows.ts';
import { byId } from '../model/queries/lookup.ts';
import { ruleChip } from '../model/text/sentences.ts';
import type { Constraint, Flow, Workflow } from '../model/workflow.ts';
import type { Box } from './boxes.ts';
import { cardBox, hubBox, isHub } from './sizes.ts';

interface Ends {
  /** Unique in the diagram, and the same from one edit to the next. */
  key: string;
  from: Box;
  to: Box;
  /** The same for all the links between two boxes, whichever way they point. */
  pair: string;
}

/** A line to draw: an order arrow, a rule between two steps, or a spoke from a hub to one of its steps. */
export type Link = Ends &
  (
    | { kind: 'flow'; flow: Flow }
    | { kind: 'rule'; rule: Constraint; label: string }
    | { kind: 'spoke'; rule: Constraint; step: string }
  );

/** The lines of a workflow that has its positions. Arrows come first, and so get the straightest way. */
export function linksOf(workflow: Workflow): Link[] {
  const steps = byId(workflow.steps);
  const card = (id: string) => cardBox(steps.get(id)!);
  const ends = (a: string, b: string) => ({
    from: card(a),
    to: card(b),
    pair: JSON.stringify([a, b].sort()),
  });

  const flows = new Map(workflow.flows.map((flow) => [flowKey(flow), flow]));
  const links: Link[] = [...flows].map(([key, flow]) => ({
    kind: 'flow',
    key: `flow:${key}`,
    flow,
    ...ends(flow.from, flow.to),
  }));
  for (const rule of workflow.constraints) {
    if (isHub(rule)) {
      const from = hubBox(workflow, rule);
      for (const step of rule.steps) {
        const key = `spoke:${JSON.stringify([rule.id, step])}`;
        links.push({ kind: 'spoke', key, rule, step, from, to: card(step), pair: key });
      }
    } else {
      const label = ruleChip(workflow, rule);
      links.push({
        kind: 'rule',
        key: `rule:${rule.id}`,
        rule,
        label,
        ...ends(rule.steps[0], rule.steps[1]),
      });
    }
  }
  return links;
}
