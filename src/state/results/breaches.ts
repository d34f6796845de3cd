// The breaches of the open workflow. They need no search, so they are known in the edit's own frame.
import {
  addedConflicts,
  breachesOf,
  staticRulesOf,
  type AccessConflict,
} from '../../model/access/conflicts.ts';
import { someNames, togetherPhrase } from '../../model/text/access.ts';
import type { Workflow } from '../../model/workflow.ts';
import { toastWithUndo, useDocument, useWorkflow } from '../document/document.ts';

let latest: { inputs: unknown[]; breaches: AccessConflict[] } | undefined;

/** The same list comes back after an edit that cannot have changed it, such as a drag. */
function breachesIn(workflow: Workflow): AccessConflict[] {
  const bars = workflow.steps.flatMap(({ id, barred }) => (barred ? [id, barred] : []));
  const inputs = [workflow.users, workflow.roles, ...staticRulesOf(workflow), ...bars];
  if (latest?.inputs.length !== inputs.length || latest.inputs.some((input, i) => input !== inputs[i]))
    latest = { inputs, breaches: breachesOf(workflow) };
  return latest.breaches;
}

export const useBreaches = (): AccessConflict[] => useWorkflow(breachesIn);

/** Speaks up when a grant or a role makes a breach, wherever in the page it was given. */
export function warnOfNewBreaches(): void {
  let known = breachesIn(useDocument.getState().workflow);
  useDocument.subscribe(({ workflow, past, future }, before) => {
    const earlier = known;
    known = breachesIn(workflow);
    const isEdit = past.at(-1)?.workflow === before.workflow && future.length === 0;
    if (!isEdit || known === earlier || workflow.constraints !== before.workflow.constraints) return;
    const added = addedConflicts(earlier, known);
    // Afterwards, since this toast goes at the next change that the store announces.
    if (added.length > 0) queueMicrotask(() => toastWithUndo(warningOf(workflow, added)));
  });
}

function warningOf(workflow: Workflow, added: AccessConflict[]): string {
  const people = [...new Set(added.map(({ user }) => user))];
  const isAlike = added.every(({ steps }) => steps === added[0].steps);
  const held = isAlike ? togetherPhrase(workflow, added[0].steps) : 'steps together';
  return `Breach: ${someNames(workflow, people, 3)} now ${people.length === 1 ? 'holds' : 'hold'} ${held}, which nobody may.`;
}
