// Which parts of the diagram stand out, and which are dimmed.
import { byId } from '../../model/queries/lookup.ts';
import type { Plan, Workflow } from '../../model/workflow.ts';
import type { Selection, Spotlight } from '../../state/view/view.ts';

/**
 * `lit` is what the user points at, and `near` a step that its rules reach. `aside` is in the
 * conflict, but not in the part of it that is selected. Of the others, only `plain` is ever dimmed.
 */
export type Tone = 'plain' | 'aside' | 'near' | 'lit' | Spotlight['kind'];

const RISING: Tone[] = ['plain', 'aside', 'near', 'lit', 'preview', 'conflict'];

export const strongest = (tones: readonly Tone[]): Tone =>
  RISING.findLast((tone) => tones.includes(tone)) ?? 'plain';

export interface Emphasis {
  /** Of a step or a decision. */
  node: (id: string) => Tone;
  rule: (id: string) => Tone;
  pin: (stepId: string) => Spotlight['kind'] | undefined;
  /** Said once for the whole canvas, so that dimming renders none of what is dimmed. */
  dims: 'rules' | 'all' | undefined;
}

interface Attention {
  selection: Selection;
  hoveredPerson: string | undefined;
  spotlight: Spotlight | undefined;
  /** One for each route that is on show. */
  plans: readonly Plan[];
  /** The steps of the rule being drawn. */
  drafted: readonly string[] | undefined;
}

/** With more rules than this, a selection dims unrelated steps too, and dimmed chips make way. */
const MOST_RULES_AT_A_GLANCE = 24;
/** In a conflict of more rules than this, a selection isolates its part. */
const MOST_RULES_IN_SMALL_CONFLICT = 4;

export const isCrowded = ({ constraints }: Pick<Workflow, 'constraints'>): boolean =>
  constraints.length > MOST_RULES_AT_A_GLANCE;

export function emphasisOf(
  workflow: Pick<Workflow, 'constraints'>,
  { selection, hoveredPerson, spotlight, plans, drafted }: Attention,
): Emphasis {
  const people = hoveredPerson === undefined ? selection.people : new Set([hoveredPerson]);
  const theirSteps = new Set(
    plans
      .flatMap((plan) => [...plan])
      .filter(([, user]) => people.has(user))
      .map(([step]) => step),
  );

  const related = workflow.constraints.filter(
    ({ id, steps }) => selection.rules.has(id) || steps.some((step) => selection.steps.has(step)),
  );
  const litRules = new Set(related.map(({ id }) => id));
  const nearSteps = new Set([...selection.steps, ...related.flatMap(({ steps }) => steps)]);

  const spotRules = new Set(spotlight?.rules);
  const spotSteps = new Set([...(spotlight?.steps ?? []), ...(spotlight?.pins ?? [])]);
  const spotRulesSteps = new Set(
    [...spotRules].flatMap((id) => byId(workflow.constraints).get(id)?.steps ?? []),
  );
  const isolates =
    spotlight?.kind === 'conflict' &&
    spotRules.size > MOST_RULES_IN_SMALL_CONFLICT &&
    related.some(({ id }) => spotRules.has(id));

  const dimsAll =
    spotlight !== undefined || theirSteps.size > 0 || (nearSteps.size > 0 && isCrowded(workflow));
  return {
    node: (id) => {
      if (theirSteps.has(id) || drafted?.includes(id)) return 'lit';
      if (spotlight && spotSteps.has(id)) return isolates && !nearSteps.has(id) ? 'aside' : spotlight.kind;
      return nearSteps.has(id) || selection.decisions.has(id) || (spotRulesSteps.has(id) && !isolates)
        ? 'near'
        : 'plain';
    },
    rule: (id) => {
      if (spotlight && spotRules.has(id)) return isolates && !litRules.has(id) ? 'aside' : spotlight.kind;
      return litRules.has(id) ? 'lit' : 'plain';
    },
    dims: dimsAll ? 'all' : nearSteps.size > 0 ? 'rules' : undefined,
    pin: (id) => (spotlight?.pins.includes(id) ? spotlight.kind : undefined),
  };
}
