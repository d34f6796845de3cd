// Routes, exceptions and endings in words.
import { byId, labelIn } from '../queries/lookup.ts';
import type { Ending } from '../routes/endings.ts';
import { decisionsOf, labelOf, type Exception, type Route, type Workflow } from '../workflow.ts';
import { listed } from './sentences.ts';

type Decisions = Pick<Workflow, 'decisions'>;

export function outcomeLabels(workflow: Decisions, decision: string, outcomes: readonly string[]): string[] {
  const known = byId(decisionsOf(workflow)).get(decision)?.outcomes ?? [];
  return outcomes.map((id) => labelIn(known, id));
}

/** "“How much?” is “More”", or "“How much?” is not reached". */
function outcomePhrase(workflow: Decisions, decision: string, outcomes: readonly string[]): string {
  const taken = outcomeLabels(workflow, decision, outcomes).map((label) => `“${label}”`);
  return `“${labelIn(decisionsOf(workflow), decision)}” is ${listed(taken) || 'not reached'}`;
}

/** What follows "if" or "when": each of the route's decisions with its outcomes. `most` shortens a long list. */
export function routePhrase(workflow: Decisions, route: Route, most = Infinity): string {
  return listed(
    [...route].map(([decision, outcomes]) => outcomePhrase(workflow, decision, outcomes)),
    most,
  );
}

/** "Ben if “How much?” is “More”". */
export function exceptionPhrase(
  workflow: Decisions & Pick<Workflow, 'users'>,
  { user, when }: Exception,
): string {
  return `${labelIn(workflow.users, user)} if ${routePhrase(workflow, when)}`;
}

/** The last step's name, or "How much? Withdrawn". */
export function endingLabel(workflow: Decisions & Pick<Workflow, 'steps'>, ending: Ending): string {
  if ('step' in ending) return labelIn(workflow.steps, ending.step);
  const decision = labelOf(byId(decisionsOf(workflow)).get(ending.decision) ?? { id: ending.decision });
  const [outcome] = outcomeLabels(workflow, ending.decision, [ending.outcome]);
  return `${decision}${/[?:]$/.test(decision) ? '' : ':'} ${outcome}`;
}
