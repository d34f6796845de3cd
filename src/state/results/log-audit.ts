// Keeps the open log's audit in step with the workflow.
import type { Corrections } from '../../analysis/logs/matching.ts';
import type { LogFindings } from '../../model/logs/log-audit.ts';
import { byId } from '../../model/queries/lookup.ts';
import { listOf, LISTS, type Workflow } from '../../model/workflow.ts';
import { getWorkflow, useDocument } from '../document/document.ts';
import { showResults, useResultsTab } from '../view/results-tab.ts';
import { messageOf } from '../view/toasts.ts';
import { useLog, type LogAnswer, type OpenLog } from './log.ts';

/** An audit cannot be interrupted, so it waits for a pause in the editing. */
const PAUSE_MS = 200;

let timer: ReturnType<typeof setTimeout> | undefined;
let round = 0;
let unsubscribe: (() => void) | undefined;

/** Takes over a log that has been read, in place of any other. */
export function showLog(open: OpenLog): void {
  closeLog();
  useLog.setState({ open });
  unsubscribe = useDocument.subscribe(({ workflow, opened }, before) => {
    if (opened !== before.opened) {
      // Another workflow may use the same ids for other things.
      useLog.setState({ answer: undefined, counts: undefined });
      correctLog({ activities: undefined });
    } else if (!differsOnlyInLayout(before.workflow, workflow)) auditSoon();
  });
  auditSoon(0);
  showResults('log');
}

export function closeLog(): void {
  round++;
  clearTimeout(timer);
  unsubscribe?.();
  useLog.getState().open?.session.close();
  useLog.setState(({ request }) => ({ request, corrections: {} }), true);
  if (useResultsTab.getState().tab === 'log') useResultsTab.setState({ tab: 'plan' });
}

export function correctLog(change: Corrections): void {
  useLog.setState(({ corrections }) => ({ corrections: { ...corrections, ...change } }));
  auditSoon();
}

/** Audits afresh, for whatever must be about exactly this workflow. */
export async function auditOpenLog(workflow: Workflow): Promise<LogAnswer | undefined> {
  const { open, corrections } = useLog.getState();
  const answer = await open?.session.ask(workflow, (auditor) => auditor.audit(corrections));
  return answer && { ...answer, workflow };
}

function auditSoon(ms = PAUSE_MS): void {
  const mine = ++round;
  useLog.setState({ isStale: true });
  clearTimeout(timer);
  const settle = (answer?: LogAnswer, failure?: string) => {
    if (mine !== round) return;
    useLog.setState({
      answer,
      failure,
      isStale: false,
      counts: answer && countsOf(answer.workflow, answer.findings),
    });
  };
  timer = setTimeout(
    () => void auditOpenLog(getWorkflow()).then(settle, (error) => settle(undefined, messageOf(error))),
    ms,
  );
}

function countsOf(workflow: Workflow, { rules, unauthorisedPeople }: LogFindings) {
  const steps = new Map<string, number>();
  const add = (step: string, count: number) => steps.set(step, (steps.get(step) ?? 0) + count);
  for (const { step, cases } of unauthorisedPeople) add(step, cases);
  for (const { constraint, violations } of rules) {
    for (const step of byId(workflow.constraints).get(constraint)!.steps) add(step, violations);
  }
  return { steps, rules: new Map(rules.map(({ constraint, violations }) => [constraint, violations])) };
}

/** Names count here, unlike for the verdict: activities and people are matched by them. */
function differsOnlyInLayout(before: Workflow, after: Workflow): boolean {
  const unplaced = (item: object) => JSON.stringify({ ...item, position: undefined });
  return LISTS.every((list) => {
    const [old, now]: (readonly object[])[] = [listOf(before, list), listOf(after, list)];
    return (
      old === now ||
      (old.length === now.length &&
        old.every((item, i) => item === now[i] || unplaced(item) === unplaced(now[i])))
    );
  });
}
