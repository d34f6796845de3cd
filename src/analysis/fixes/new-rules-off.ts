import { keptStaffing } from '../../model/checker/check-staffing.ts';
import { byId } from '../../model/queries/lookup.ts';
import { isEnabled, type Staffing, type Workflow } from '../../model/workflow.ts';
import { runToEnd } from '../../solver/task.ts';
import { withAbsent } from '../shared/absent.ts';
import { applyFix, toFix, type Change, type Fix } from './fix.ts';

const MOST_RULES = 4;

/**
 * Switches off those of the rules added or changed since `earlier` that its `staffing` breaks, if that is all it
 * takes for the staffing to hold again. No search is needed.
 */
export function newRulesOff(
  earlier: Workflow,
  workflow: Workflow,
  staffing: Staffing,
  absent: readonly string[],
): Fix | undefined {
  const fresh = workflow.constraints.filter(
    (rule) => isEnabled(rule) && byId(earlier.constraints).get(rule.id) !== rule,
  );
  if (fresh.length === 0 || fresh.length > MOST_RULES) return undefined;
  const present = withAbsent(workflow, absent);
  const changes = fresh
    .filter((rule) => !runToEnd(keptStaffing({ ...present, constraints: [rule] }, staffing)))
    .map(({ id }): Change => ({ kind: 'disable', constraint: id }));
  const after = applyFix(workflow, { changes });
  const kept = runToEnd(keptStaffing(withAbsent(after, absent), staffing));
  return kept && changes.length > 0 ? toFix(workflow, after, changes, kept) : undefined;
}
