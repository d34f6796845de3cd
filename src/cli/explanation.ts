import { explain, type Diagnosis, type Explanation } from '../analysis/conflict/explain.ts';
import { conflictSentences, fixSentences } from '../analysis/fixes/fix.ts';
import { byId, labelIn } from '../model/queries/lookup.ts';
import { counted, listed, ruleSentence } from '../model/text/sentences.ts';
import { outcomeLabels } from '../model/text/routes.ts';
import { decisionsOf, type Route, type Workflow } from '../model/workflow.ts';
import { personLabel, type Judgement } from './judge-files.ts';
import { withProgress } from './progress.ts';
import { columns, section } from './terminal.ts';

/** Adds to an "unsatisfiable" why that is so, as far as the time left allows. */
export function explained(
  workflow: Workflow,
  judgement: Judgement,
  timeoutMs: number,
  fixes: boolean,
): Judgement {
  const start = performance.now();
  const found = withProgress(stageOf, (watch) => explain(workflow, { timeoutMs, fixes, watch }));
  const ms = judgement.ms + performance.now() - start;
  if (found.verdict !== 'unsatisfiable') {
    const describe = () => ['  Time ran out before a conflict was found.'];
    return { ...judgement, ms, fields: { unfinished: ['conflict'] }, describe };
  }
  // The `conflict` key promises a minimal one.
  const { minimal, route, foresight, failsWhen, ...conflict } = found.conflict;
  return {
    ...judgement,
    ms,
    fields: minimal ? { conflict, route, foresight } : { unfinished: ['conflict'], partial: { conflict } },
    describe: () => [...conflictLines(workflow, found), ...fixLines(workflow, found)],
  };
}

function stageOf(soFar: Explanation): string {
  if (soFar.verdict !== 'unsatisfiable') return 'looking for the conflict';
  const { constraints, minimal } = soFar.conflict;
  return minimal
    ? `looking for fixes, ${soFar.fixes.length} so far`
    : `narrowing the conflict, now ${counted(constraints.length, 'rule')}`;
}

export function ruleRow(workflow: Workflow, id: string): [string, string] {
  return [id, ruleSentence(workflow, byId(workflow.constraints).get(id)!)];
}

export function routeLines(workflow: Workflow, route: Route = new Map()): string[] {
  return columns(
    [...route].map(([id, outcomes]) => [
      labelIn(decisionsOf(workflow), id),
      listed(outcomeLabels(workflow, id, outcomes)),
    ]),
  );
}

function conflictLines(workflow: Workflow, { conflict, account }: Diagnosis): string[] {
  const pins = conflict.pins.map((id): [string, string] => {
    const person = personLabel(workflow, byId(workflow.steps).get(id)!.pinned!);
    return ['pin', `${labelIn(workflow.steps, id)} is pinned to ${person}`];
  });
  const eligible = account.eligible.map(({ step, count, users }): [string, string] => {
    const names = users.map((id) => personLabel(workflow, id));
    const all =
      count > users.length ? [...names, `${(count - users.length).toLocaleString('en')} more`] : names;
    return [labelIn(workflow.steps, step), listed(all) || 'nobody'];
  });
  return [
    ...[account.summary, ...account.reasoning.map((link, i) => `  ${i + 1}. ${link}`), ...account.notes].map(
      (line) => `  ${line}`,
    ),
    ...section(
      conflict.minimal ? 'Conflict' : 'Conflict (time ran out before it was proved minimal)',
      columns([...conflict.constraints.map((id) => ruleRow(workflow, id)), ...pins]),
    ),
    ...section('A route on which it fails', routeLines(workflow, conflict.route)),
    ...section('Who may do these steps', columns(eligible)),
  ];
}

function fixLines(workflow: Workflow, { fixes, finished }: Diagnosis): string[] {
  const rows = fixes.flatMap((fix, i) =>
    [
      ...fixSentences(workflow, fix),
      ...conflictSentences(workflow, fix).map((warning) => `(access conflict: ${warning})`),
      ...(fix.weakens ? ['(weakens a control)'] : []),
    ].map((sentence, line) => [line === 0 ? `${i + 1}.` : '', sentence] as const),
  );
  return [
    ...section('Fixes, each proved to make the workflow satisfiable', columns(rows)),
    ...(finished ? [] : ['', '  Time ran out while looking for fixes.']),
  ];
}
