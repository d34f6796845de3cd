// Workflows with decisions, beside the same workflows without. Name workflow files to time those instead.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { openWorkflow } from '../src/formats/open-workflow.ts';
import type { Workflow } from '../src/model/workflow.ts';
import { solve } from '../src/solver/solve.ts';
import { branching, followingUp, withRework, withRule } from './instances/branching.ts';
import { figure, percentile, printTable, progress } from './report.ts';

const RUNS = 21;

function ownCases(count: number): [string, Workflow][] {
  const plain = branching(1, count);
  const steps = plain.steps.map(({ id }) => id);
  const everyOther = [...Array(count >> 1).keys()].map((i) => 2 * i);
  const adaptive = everyOther.reduce((workflow, i) => followingUp(workflow, i, 'end'), plain);
  const cases: [string, Workflow][] = [
    ['one plan', plain],
    ['one plan, all in a loop', withRework(plain)],
    [
      'limits over all steps',
      withRule(withRule(plain, { type: 'at-least', count: 8, steps }), { type: 'steps-each', max: 6, steps }),
    ],
    ['exceptions', adaptive],
    ['needs foresight', followingUp(adaptive, count - 1, 'start')],
    [
      'a route fails',
      withRule(adaptive, { type: 'same', steps: ['review-0-no', `review-${everyOther.at(-1)}-no`] }),
    ],
  ];
  return cases.map(([name, workflow]) => [`${count} decisions, ${name}`, workflow]);
}

/** On a fresh copy, so that nothing compiled is kept. */
function timed(workflow: Workflow) {
  const copy = structuredClone(workflow);
  const start = performance.now();
  const outcome = solve(copy, { timeoutMs: 60_000 });
  return { outcome, ms: performance.now() - start };
}

const files = process.argv.slice(2);
const cases =
  files.length > 0
    ? files.map((file): [string, Workflow] => [basename(file), openWorkflow(readFileSync(file))])
    : [10, 24].flatMap(ownCases);
const rows = cases.map(([name, workflow]) => {
  progress(name);
  const { outcome, ms: first } = timed(workflow);
  const exceptions = outcome.verdict === 'satisfiable' ? (outcome.exceptions?.length ?? 0) : undefined;
  const runs = Array.from({ length: RUNS }, () => [
    timed(workflow).ms,
    exceptions === 0 ? timed({ ...workflow, decisions: undefined }).ms : 0,
  ]);
  const [own, without] = [0, 1].map((i) =>
    percentile(
      runs.map((run) => run[i]),
      50,
    ),
  );
  const beside = exceptions === 0 ? [figure(without), figure(own / without)] : ['', ''];
  return [name, outcome.verdict, String(exceptions ?? ''), figure(first), figure(own), ...beside];
});
printTable(
  'Decisions',
  ['Workflow', 'Verdict', 'Exceptions', 'First, ms', 'Median, ms', 'Without decisions, ms', 'Ratio'],
  rows,
);
