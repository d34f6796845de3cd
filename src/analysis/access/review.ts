// The analyses of people's access that need the solver, as programs and the report take them.
import { breachesOf } from '../../model/access/conflicts.ts';
import type { CleanUp } from '../../model/access/revocations.ts';
import type { Review } from '../../model/findings.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import type { Task } from '../../solver/task.ts';
import type { Report } from '../shared/scheduling.ts';
import { findCleanUp } from './clean-up.ts';

export type ReviewName = 'cleanUp';

/** Those that apply to the workflow. */
export const reviewNamesFor = (workflow: Workflow): ReviewName[] =>
  breachesOf(workflow).length > 0 ? ['cleanUp'] : [];

/** The last report is the result. */
export function* reviewAccess(
  workflow: Workflow,
  staffing: Staffing,
  names: readonly ReviewName[],
  report: Report<Review>,
): Task<void> {
  const reportCleanUp = (cleanUp: CleanUp) => report(keysOf(cleanUp));
  if (names.includes('cleanUp')) reportCleanUp(yield* findCleanUp(workflow, staffing, reportCleanUp));
}

function keysOf(found: CleanUp): Review {
  return found.revocations
    ? { cleanUp: found.revocations, ...(found.newKeyPeople && { cleanUpKeyPeople: found.newKeyPeople }) }
    : { cleanUp: null, ...(found.blockers && { cleanUpBlockers: found.blockers }) };
}
