// People whom a BPMN model names and no staff list has shown to exist. The doubt about them lasts until one does.
import { addDoubts, dismissDoubts, doubtsOf } from './doubts.ts';
import type { Workflow } from './workflow.ts';

/** The text of that doubt. Its details are their ids. */
export const UNLISTED =
  'The model names these people, and no staff list has them. They are added, and counted on.';

export function withPeopleListed(workflow: Workflow, isListed: (id: string) => boolean): Workflow {
  const answered = doubtsOf(workflow).filter(
    ({ text, details }) => text === UNLISTED && details?.some(isListed),
  );
  const remaining = answered
    .map((doubt) => ({ ...doubt, details: doubt.details!.filter((id) => !isListed(id)) }))
    .filter(({ details }) => details.length > 0);
  return addDoubts(dismissDoubts(workflow, answered), remaining);
}
