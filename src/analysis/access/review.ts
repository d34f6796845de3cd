// The analyses of people's access that need the solver, as programs and the report take them.
import { breachesOf } from '../../model/access/conflicts.ts';
import type { CleanUp } from '../../model/access/revocations.ts';
import type { Review, StuckUsers } from '../../model/findings.ts';
import type { Staffing, Workflow } from '../../model/workflow.ts';
import { type Task } from '../../solver/task.ts';
import { sideBySide, type Report } from '../shared/scheduling.ts';
import { findStuckBriefly } from '../stuck/find-stuck.ts';
import { stuckSentence } from '../stuck/stuck-sentence.ts';
import { findCleanUp } from './clean-up.ts';

export type ReviewName = 'cleanUp' | 'stuckUsers';

/** `stuckSoFar` is true as far as it goes, and `stuckUsers` replaces it. */
export type ReviewSoFar = Review & { stuckSoFar?: StuckUsers[] };

/** On a hard workflow, each person's reason can cost as much as a conflict. Those left get a general one. */
const REASONS_BUDGET_MS = 1000;

/** Those that apply to the workflow. */
export const reviewNamesFor = (workflow: Workflow): ReviewName[] =>
  breachesOf(workflow).length > 0 ? ['cleanUp', 'stuckUsers'] : ['stuckUsers'];

/** Each report adds to the earlier ones. */
export function reviewAccess(
  workflow: Workflow,
  staffing: Staffing,
  names: readonly ReviewName[],
  report: Report<ReviewSoFar>,
): Task<void> {
  const reviews = { cleanUp: reviewCleanUp, stuckUsers: reviewStuck };
  return sideBySide(names.map((name) => ({ task: reviews[name](workflow, staffing, report), share: 1 })));
}

function* reviewCleanUp(workflow: Workflow, staffing: Staffing, report: Report<Review>): Task<void> {
  const update = (found: CleanUp) =>
    report(
      found.revocations
        ? {
            cleanUp: found.revocations,
            ...(found.newKeyPeople && { cleanUpKeyPeople: found.newKeyPeople }),
            ...(found.newlyStuck && { cleanUpStuckUsers: found.newlyStuck }),
          }
        : { cleanUp: null, ...(found.blockers && { cleanUpBlockers: found.blockers }) },
    );
  update(yield* findCleanUp(workflow, staffing, update));
}

function reviewStuck(workflow: Workflow, staffing: Staffing, report: Report<ReviewSoFar>): Task<void> {
  return findStuckBriefly(workflow, staffing, REASONS_BUDGET_MS, ({ value, finished }) => {
    const stuck = value.map((group) => ({ ...group, reason: stuckSentence(workflow, group.reason) }));
    report(finished ? { stuckUsers: stuck } : { stuckSoFar: stuck });
  });
}
