// A browser paints an edit before it hears from a worker, so a worker's answer is always a frame late.
// Most edits need a millisecond or two of search, and those are decided on the page's own thread.
import { workflowBytes } from '../../formats/json/workflow-size.ts';
import { keptStaffing } from '../../model/checker/check-staffing.ts';
import { decisionsOf, hasDecisions, type Staffing, type Workflow } from '../../model/workflow.ts';
import { decide, type FinalVerdict } from '../../solver/solve.ts';
import { runFor } from '../../solver/task.ts';

const SEARCH_MS = 16;

// Reading the workflow and setting up a search cannot pause, so only their size bounds them.
// `mentions` counts the steps named in rules.
const CHECKABLE = { bytes: 2_000_000, mentions: 5000 };
const SEARCHABLE = { bytes: 1_000_000, mentions: 1000, steps: 120, decisions: 15 };
// With decisions, each further step of a rule can double the work, and so can each exception.
const MOST_STEPS_IN_A_RULE = 6;
const MOST_EXCEPTIONS = { checkable: 200, searchable: 40 };

const mentionsIn = ({ constraints }: Workflow) =>
  constraints.reduce((sum, { steps }) => sum + steps.length, 0);

const isWithin = (workflow: Workflow, most: typeof CHECKABLE) =>
  workflowBytes(workflow) <= most.bytes &&
  mentionsIn(workflow) <= most.mentions &&
  (!hasDecisions(workflow) ||
    workflow.constraints.every(({ steps }) => steps.length <= MOST_STEPS_IN_A_RULE));

export const isSearchable = (workflow: Workflow) =>
  isWithin(workflow, SEARCHABLE) &&
  workflow.steps.length <= SEARCHABLE.steps &&
  decisionsOf(workflow).length <= SEARCHABLE.decisions;

/** The verdict, if the last staffing still holds or a brief search finds it. */
export function quickVerdict(
  workflow: Workflow,
  previous: Staffing | undefined,
  maySearch: boolean,
): FinalVerdict | undefined {
  const exceptions = previous?.exceptions?.length ?? 0;
  try {
    if (maySearch && exceptions <= MOST_EXCEPTIONS.searchable && isSearchable(workflow))
      return runFor(decide(workflow, { previous }), SEARCH_MS)?.value;
    if (exceptions > MOST_EXCEPTIONS.checkable || !isWithin(workflow, CHECKABLE)) return undefined;
    const kept = runFor(keptStaffing(workflow, previous), SEARCH_MS)?.value;
    return kept && { verdict: 'satisfiable', ...kept };
  } catch {
    // The worker will meet the same failure, and its failures are reported.
    return undefined;
  }
}
