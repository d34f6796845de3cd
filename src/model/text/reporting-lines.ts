import { labelIn } from '../queries/lookup.ts';
import type { MissingManagers } from '../queries/reporting-lines.ts';
import { labelOf, type Workflow } from '../workflow.ts';
import { counted, listed, PERSON } from './sentences.ts';

const MOST_NAMED = 4;

/** Why a `not-reports-to` rule may be passing too easily, in two sentences. */
export function missingManagersSentence(
  workflow: Pick<Workflow, 'steps'>,
  { rule, unmanaged, passing }: MissingManagers,
): string {
  const [lower, upper] = rule.steps.map((id) => labelIn(workflow.steps, id));
  const cause = `${listed(unmanaged.map(labelOf), MOST_NAMED)} ${unmanaged.length === 1 ? 'has' : 'have'} no manager.`;
  const who = `${counted(passing.length, PERSON)} who may do ${lower}`;
  return `${cause} So ${who} may in truth be below whoever does ${upper}, and still pass this rule.`;
}
