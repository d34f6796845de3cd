// Which parts of the diagram stand out, and which are dimmed.
import { byId } from '../../model/queries/lookup.ts';
import type { Plan, Workflow } from '../../model/workflow.ts';
import type { Selection, Spotlight } from '../../state/view/view.ts';

/** `lit` is what the user points at, `near` a step that its rules reach. Only `plain` is ever dimmed. */
export type Tone = 'plain' | 'near' | 'lit' | Spotlight['kind'];

export interface Emphasis {
  step: (id: string) => Tone;
  rule: (id: string) => Tone;
  pin: (stepId: string) => Spotlight['kind'] | undefined;
  /** Said once for the whole canvas, so that dimming renders none of what is dimmed. */
  dims: 'rules' | 'all' | undefined;
}

interface Attention {
  selection: Selection;
  hoveredPerson: string | undefined;
  spotlight: Spotlight | undefined;
  plan: Plan | undefined;
  /** The steps of the rule being drawn. */
  drafted: readonly string[] | undefined;
}

/** With more rules than this, a selection dims unrelated steps too, and dimmed chips make way. */
const MOST_RULES_AT_A_GLANCE = 24;

export const isCrowded = ({ constraints }: Pick<Workflow, 'constraints'>): boolean =>
  constraints.length > MOST_RULES_AT_A_GLANCE;

export function emphasisOf(
  workflow: Pick<Workflow, 'constraints'>,
  { selection, hoveredPerson, spotlight, plan, drafted }: Attention,
): Emphasis {
  const people = hoveredPerson === undefined ? selection.people : new Set([hoveredPerson]);
  const theirSteps = new Set([...(plan ?? [])].filter(([, user]) => people.has(user)).map(([step]) => step));

  const related = workflow.constraints.filter(
    ({ id, steps }) => selection.rules.has(id) || steps.some((step) => selection.steps.has(step)),
  );
  const litRules = new Set(related.map(({ id }) => id));
  const nearSteps = new Set([...selection.steps, ...related.flatMap(({ steps }) => steps)]);

  const spotRules = new Set(spotlight?.rules);
  const spotSteps = new Set([...(spotlight?.steps ?? []), ...(spotlight?.pins ?? [])]);
  for (const id of spotRules)
    byId(workflow.constraints)
      .get(id)
      ?.steps.forEach((step) => nearSteps.add(step));

  const dimsAll =
    spotlight !== undefined || theirSteps.size > 0 || (nearSteps.size > 0 && isCrowded(workflow));
  return {
    step: (id) => {
      if (theirSteps.has(id) || drafted?.includes(id)) return 'lit';
      if (spotlight && spotSteps.has(id)) return spotlight.kind;
      return nearSteps.has(id) ? 'near' : 'plain';
    },
    rule: (id) => {
      if (spotlight && spotRules.has(id)) return spotlight.kind;
      return litRules.has(id) ? 'lit' : 'plain';
    },
    dims: dimsAll ? 'all' : nearSteps.size > 0 ? 'rules' : undefined,
    pin: (id) => (spotlight?.pins.includes(id) ? spotlight.kind : undefined),
  };
}
