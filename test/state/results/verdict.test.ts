import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { branching, withRule } from '../../../bench/instances/branching.ts';
import { paperInstance } from '../../../src/examples/paper-generator.ts';
import { purchaseOrder } from '../../../src/examples/purchase-order.ts';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { movePeople } from '../../../src/model/edits/people.ts';
import { enableRules } from '../../../src/model/edits/rules.ts';
import { solve } from '../../../src/solver/solve.ts';
import { endAbsences, markAbsent } from '../../../src/state/results/absence.ts';
import { edit, getWorkflow, redo, showWorkflow, undo } from '../../../src/state/document/document.ts';
import { keepGoing, startChecking, useVerdict } from '../../../src/state/results/verdict.ts';
import { solver } from '../../../src/worker/rpc/client.ts';

const plan = new Map([['order', 'ada']]);
const move = (id) => edit('Move', (workflow) => movePeople(workflow, [id], 'finance'));
let started = [];

/** After a slow answer, the page leaves the next search to the worker too. */
async function answer(job, decision, ms = 100) {
  vi.advanceTimersByTime(ms);
  job.resolve({ ms, ...decision });
  await vi.advanceTimersByTimeAsync(0);
}

beforeAll(() => {
  vi.spyOn(solver, 'start').mockImplementation((_name, _workflow, input) => {
    const job = { input, setPaused: vi.fn() };
    job.result = new Promise((resolve) => (job.resolve = resolve));
    started.push(job);
    return job;
  });
  vi.useFakeTimers();
  startChecking();
});

beforeEach(async () => {
  showWorkflow(purchaseOrder);
  await answer(started.at(-1), { verdict: 'satisfiable', plan });
  started = [];
});

afterEach(() => vi.clearAllTimers());

test('the answer to an earlier edit is never shown', async () => {
  move('ben');
  move('dev');
  await answer(started[0], { verdict: 'unsatisfiable' }, 1);
  expect(useVerdict.getState()).toMatchObject({ verdict: 'checking', shown: 'satisfiable' });
});

test('a stream of edits cannot keep the old verdict on show', () => {
  move('ben');
  vi.advanceTimersByTime(60);
  move('dev');
  vi.advanceTimersByTime(60);
  expect(useVerdict.getState()).toMatchObject({ shown: 'checking', slow: true, plan });
});

test('the last plan is the starting point even after an unsatisfiable spell', async () => {
  move('ben');
  await answer(started[0], { verdict: 'unsatisfiable' });
  expect(useVerdict.getState().plan).toBeUndefined();
  move('dev');
  expect(started[1].input.previous.plan).toBe(plan);
});

test('out of time is unknown, and "Keep going" resumes the same search', async () => {
  move('ben');
  vi.advanceTimersByTime(30_000);
  expect(useVerdict.getState()).toMatchObject({ verdict: 'unknown', plan: undefined });
  keepGoing();
  expect(started).toHaveLength(1);
  expect(started[0].setPaused.mock.calls).toEqual([[true], [false]]);
  await answer(started[0], { verdict: 'unsatisfiable' });
  expect(useVerdict.getState().verdict).toBe('unsatisfiable');
});

describe('undo and redo', () => {
  const travel = async (way) => {
    way();
    await vi.advanceTimersByTimeAsync(0);
    return useVerdict.getState();
  };

  test('bring back the verdict and the people that were shown, with no search', async () => {
    edit('Rename', (workflow) => ({ ...workflow, name: 'Renamed' }));
    move('ben');
    await answer(started[0], { verdict: 'satisfiable', plan: new Map([['order', 'ben']]) });
    move('dev');
    await answer(started[1], { verdict: 'unsatisfiable' });
    expect((await travel(undo)).plan.get('order')).toBe('ben');
    expect(await travel(undo)).toMatchObject({ verdict: 'satisfiable', plan });
    await travel(redo);
    expect((await travel(redo)).verdict).toBe('unsatisfiable');
    expect(started).toHaveLength(2);
  });

  test('never take an answer with absences for one without, or the reverse', async () => {
    move('ben');
    markAbsent(['ada']);
    await answer(started[1], { verdict: 'unsatisfiable' });
    expect((await travel(undo)).verdict).toBe('checking');
    endAbsences();
    expect((await travel(redo)).verdict).toBe('checking');
  });

  test('ask again about a state that was left before its answer came', async () => {
    move('ben');
    move('dev');
    await answer(started[1], { verdict: 'unsatisfiable' });
    expect((await travel(undo)).verdict).toBe('checking');
  });
});

describe('an edit that leaves the plan valid', () => {
  const valid = solve(purchaseOrder).plan;
  const switchOff = () => edit('Switch', (workflow) => enableRules(workflow, ['c1'], false));

  async function open(workflow) {
    showWorkflow(workflow);
    await answer(started.pop(), { verdict: 'satisfiable', plan: valid });
  }

  test('is answered without the worker', async () => {
    await open(purchaseOrder);
    switchOff();
    await vi.advanceTimersByTimeAsync(0);
    expect(started).toEqual([]);
    expect(useVerdict.getState()).toMatchObject({ verdict: 'satisfiable', plan: valid });
  });

  test('is not answered over a later edit that breaks it', async () => {
    await open(purchaseOrder);
    switchOff();
    markAbsent([valid.get('pay')]);
    await vi.advanceTimersByTimeAsync(0);
    expect(started).toHaveLength(1);
    expect(useVerdict.getState().verdict).toBe('checking');
    endAbsences();
  });

  test.each([
    ['users', 100_000, {}],
    [
      'constraints',
      2600,
      { type: 'at-most', count: 2, steps: purchaseOrder.steps.slice(0, 2).map(({ id }) => id) },
    ],
  ])('is left to the worker in a workflow of many %s', async (list, length, item) => {
    const more = Array.from({ length }, (_, i) => ({ id: `more${i}`, ...item }));
    await open({ ...purchaseOrder, [list]: [...purchaseOrder[list], ...more] });
    switchOff();
    expect(started).toHaveLength(1);
  });
});

describe('an edit that breaks the plan, after a quick answer', () => {
  const valid = solve(purchaseOrder).plan;
  const bar = (barred) =>
    edit('Bar', (workflow) => ({
      ...workflow,
      steps: workflow.steps.map((step) => (step.id === 'pay' ? { ...step, barred } : step)),
    }));

  async function open(workflow) {
    showWorkflow(workflow);
    await answer(started.pop(), { verdict: 'satisfiable', plan: valid }, 1);
  }

  test('is decided without the worker, either way', async () => {
    await open(purchaseOrder);
    bar(purchaseOrder.users.map(({ id }) => id));
    await vi.advanceTimersByTimeAsync(0);
    expect(useVerdict.getState()).toMatchObject({ verdict: 'unsatisfiable', plan: undefined });
    bar([valid.get('pay')]);
    await vi.advanceTimersByTimeAsync(0);
    expect(useVerdict.getState().verdict).toBe('satisfiable');
    expect(checkPlan(getWorkflow(), useVerdict.getState().plan)).toEqual([]);
    expect(started).toEqual([]);
  });

  test('is left to the worker in a workflow of many steps', async () => {
    const more = Array.from({ length: 200 }, (_, i) => ({ id: `more${i}` }));
    await open({ ...purchaseOrder, steps: [...purchaseOrder.steps, ...more] });
    bar([valid.get('pay')]);
    expect(started).toHaveLength(1);
  });

  test('is left to the worker when a rule of many steps meets decisions', async () => {
    await open(purchaseOrder);
    const workflow = branching(1, 10);
    const steps = workflow.steps.map(({ id }) => id);
    edit('Replace', () => withRule(workflow, { type: 'at-most', count: steps.length, steps }));
    expect(started).toHaveLength(1);
  });

  test('is left to the worker once the search has run out of time', async () => {
    await open(purchaseOrder);
    let time = performance.now();
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 20));
    edit('Replace', () =>
      paperInstance({ steps: 60, different: 60, atMost: 50, sameUnit: 3, differentUnit: 60, seed: 1 }),
    );
    clock.mockRestore();
    expect(started).toHaveLength(1);
    expect(useVerdict.getState().verdict).toBe('checking');
  });
});

test.each([
  ['steps', { name: 'x', note: 'x', position: { x: 9, y: 9 } }, 0],
  ['users', { name: 'x' }, 0],
  ['constraints', { note: 'x', position: { x: 9, y: 9 } }, 0],
  ['flows', { note: 'x' }, 0],
  ['flows', { to: 'pay' }, 1],
  ['steps', { pinned: 'ada' }, 1],
  ['users', { unit: undefined }, 1],
  ['roles', { steps: [] }, 1],
  ['constraints', { enabled: false }, 1],
])('changing %s by %j starts %i checks', (list, change, checks) => {
  edit('Change', (workflow) => ({
    ...workflow,
    [list]: workflow[list].with(0, { ...workflow[list][0], ...change }),
  }));
  expect(started).toHaveLength(checks);
});
