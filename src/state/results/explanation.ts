// Explains every "unsatisfiable" without being asked, and puts its conflict in the spotlight.
import type { Diagnosis, Explanation } from '../../analysis/conflict/explain.ts';
import { listOf, LISTS, type Workflow } from '../../model/workflow.ts';
import { getAbsent } from './absence.ts';
import { askAnalyst, Background } from './background.ts';
import { useDocument } from '../document/document.ts';
import { showConflict } from '../view/spotlight.ts';
import { toastError } from '../view/toasts.ts';
import { useVerdict } from './verdict.ts';

export const explanation = new Background('explain', {}, ['unsatisfiable']);

export const diagnosisIn = (value: Explanation | undefined): Diagnosis | undefined =>
  value?.verdict === 'unsatisfiable' ? value : undefined;

/** The open workflow as it last was when it could be staffed, with the absences of that moment. */
let lastGood: { workflow: Workflow; absent: readonly string[]; opened: number } | undefined;

/** Undefined if the absences have changed since, for then an edit may not be to blame. */
export function lastSatisfiable(): Workflow | undefined {
  const isComparable = lastGood?.opened === useDocument.getState().opened && lastGood.absent === getAbsent();
  return isComparable ? lastGood!.workflow : undefined;
}

export function startExplaining(): void {
  useVerdict.subscribe(({ verdict }) => {
    const { workflow, opened } = useDocument.getState();
    if (verdict === 'satisfiable') lastGood = { workflow, absent: getAbsent(), opened };
  });
  const { store } = explanation;
  explanation.watch();
  store.subscribe(({ answer }) => showConflict(diagnosisIn(answer?.value)?.conflict));
  store.subscribe(({ status }, before) => void (status !== before.status && refreshDescription()));
  useDocument.subscribe(refreshDescription);
}

export function forgetExplanation(): void {
  if (explanation.store.getState().answer) explanation.store.setState({ answer: undefined });
}

/** The account quotes names, and a rename starts no new check. */
function refreshDescription(): void {
  const { store } = explanation;
  const { answer, status } = store.getState();
  const { workflow } = useDocument.getState();
  const diagnosis = diagnosisIn(answer?.value);
  if (!answer || !diagnosis || status === 'running' || answer.round !== useVerdict.getState().round) return;
  if (sameNames(answer.workflow, workflow)) return;
  askAnalyst('account', { conflict: diagnosis.conflict }).result.then(
    (account) => {
      if (!account || store.getState().answer?.round !== answer.round) return;
      if (!sameNames(workflow, useDocument.getState().workflow)) return;
      store.setState({ answer: { ...answer, workflow, value: { ...diagnosis, account } } });
    },
    (error) => toastError('The analysis failed', error),
  );
}

type Named = readonly { id?: string; name?: string; outcomes?: Named }[];

const namedAlike = (a: Named = [], b: Named = []): boolean =>
  a === b || a.every(({ name, outcomes }, i) => name === b[i]?.name && namedAlike(outcomes, b[i]?.outcomes));

const sameNames = (a: Workflow, b: Workflow): boolean =>
  LISTS.every((list) => list === 'flows' || namedAlike(listOf(a, list), listOf(b, list)));
