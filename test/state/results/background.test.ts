import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { claims } from '../../../e2e/support/claims.ts';
import { addArrow } from '../../../src/model/edits/arrows.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { edit, showWorkflow } from '../../../src/state/document/document.ts';
import { explanation, startExplaining } from '../../../src/state/results/explanation.ts';
import { startFindingStuck, stuckSearch } from '../../../src/state/results/stuck.ts';
import { useVerdict } from '../../../src/state/results/verdict.ts';
import { analyst } from '../../../src/worker/analysis/analyst.ts';

const NOBODY = { value: [], finished: true, progress: 1 };
let started = [];

async function newRound(verdict = 'satisfiable') {
  useVerdict.setState(({ round }) => ({ verdict, shown: verdict, round: round + 1 }));
  await vi.advanceTimersByTimeAsync(300);
}

async function answer(value) {
  started.at(-1).resolve(value);
  await vi.advanceTimersByTimeAsync(0);
}

beforeAll(() => {
  vi.spyOn(analyst, 'start').mockImplementation((name) => {
    const job = { name, setPaused() {}, cancel() {} };
    job.result = new Promise((resolve, reject) => Object.assign(job, { resolve, reject }));
    started.push(job);
    return job;
  });
  vi.useFakeTimers();
  startFindingStuck();
  startExplaining();
});

beforeEach(async () => {
  showWorkflow({ ...emptyWorkflow(), steps: [{ id: 'a' }, { id: 'b' }], flows: [{ from: 'a', to: 'b' }] });
  await newRound();
  await answer(NOBODY);
  started = [];
});

test('an earlier answer stands in while the next is quick, and no longer', async () => {
  await newRound();
  expect(stuckSearch.store.getState()).toMatchObject({ answer: { value: NOBODY }, isSlow: false });
  await vi.advanceTimersByTimeAsync(2000);
  expect(stuckSearch.store.getState()).toEqual({ answer: undefined, status: 'running', isSlow: true });
});

test.each([
  ['is stopped', () => stuckSearch.stop()],
  ['fails', () => started[0].reject(new Error('out of memory'))],
])('an earlier answer does not outlast a search that %s', async (_, end) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  await newRound();
  end();
  await vi.advanceTimersByTimeAsync(0);
  expect(stuckSearch.store.getState()).toMatchObject({ answer: undefined, status: 'stopped' });
});

test('who gets stuck is asked again when an arrow leads to a step that was added as a start', async () => {
  edit('Add step', (workflow) => ({ ...workflow, steps: [...workflow.steps, { id: 'c' }] }));
  await newRound();
  await answer(NOBODY);
  edit('Add arrow', (workflow) => addArrow(workflow, { from: 'b', to: 'c' }));
  await vi.advanceTimersByTimeAsync(300);
  expect(started.map(({ name }) => name)).toEqual(['stuck', 'stuck']);
});

test.each([
  ['a decision', (decision) => ({ ...decision, name: 'How large?' })],
  [
    'an outcome',
    ({ outcomes: [first, ...rest], ...decision }) => ({
      ...decision,
      outcomes: [{ ...first, name: 'Tiny' }, ...rest],
    }),
  ],
])('a conflict is told anew when %s is renamed', async (_, renamed) => {
  showWorkflow({ ...emptyWorkflow(), ...claims });
  await newRound('unsatisfiable');
  await answer({ verdict: 'unsatisfiable', conflict: {}, account: 'old' });
  edit('Rename', (workflow) => ({ ...workflow, decisions: workflow.decisions.map(renamed) }));
  await answer('new');
  expect(explanation.store.getState().answer.value.account).toBe('new');
});
