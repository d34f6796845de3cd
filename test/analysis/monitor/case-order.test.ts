import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CaseOrder } from '../../../src/analysis/monitor/case-order.ts';
import { monitor, parse, solve } from '../../../src/api/index.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { nodesOnRoute } from '../../../src/model/routes/on-route.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';

/** Capitals are steps. An outcome is named by what it leads to, and "-" leads nowhere. */
function chart(steps, arrows, decisions = {}) {
  return {
    steps: [...steps].map((id) => ({ id })),
    flows: arrows.map(([from, to]) => ({ from, to })),
    decisions: Object.entries(decisions).map(([id, { after, outcomes, many }]) => ({
      id,
      after: [...after],
      many,
      outcomes: outcomes.map((name) => ({ id: name, next: [...name.replace('-', '')] })),
    })),
  };
}

/** "A d:B,C B" is the step A, the decision d taking B and C, then the step B. */
const events = (story) =>
  story
    .split(' ')
    .filter(Boolean)
    .map((word) => {
      const [id, outcomes] = word.split(':');
      return outcomes ? { decision: id, outcomes: outcomes.split(',') } : { step: id, user: 'u' };
    });

function dueAfter(flowchart, story) {
  const { steps, decisions, isOver } = new CaseOrder(flowchart, events(story)).due;
  return isOver ? 'over' : [...steps, ...decisions].join('');
}

const expectDue = (flowchart, expected) =>
  expect(
    Object.fromEntries(Object.keys(expected).map((story) => [story, dueAfter(flowchart, story)])),
  ).toEqual(expected);

const branching = chart('ABCP', ['BP', 'CP'], { d: { after: 'A', outcomes: ['B', 'BC', 'A', '-'] } });

test('a join waits for the branches that were taken, and no others', () => {
  expectDue(branching, {
    '': 'A',
    A: 'd',
    'A d:B': 'B',
    'A d:B B': 'P',
    'A d:BC': 'BC',
    'A d:BC C': 'B',
    'A d:BC C B P': 'over',
    'A d:-': 'over',
  });
  const many = chart('ABCP', ['BP', 'CP'], { d: { after: 'A', outcomes: ['B', 'C'], many: true } });
  expectDue(many, { 'A d:C C': 'P', 'A d:B,C C': 'B' });
});

test('a decision starts another round, and what follows the loop waits for the last', () => {
  const rework = chart('ABFNP', ['AB', 'FA', 'AN'], { d: { after: 'B', outcomes: ['P', 'F'] } });
  expectDue(rework, {
    A: 'B',
    'A B d:F': 'F',
    'A B d:F F': 'A',
    'A B d:F F A B': 'd',
    'A B d:F F A B d:P': 'PN',
  });
});

test('arrows alone start no second round', () => {
  expectDue(chart('ABC', ['AB', 'BA', 'BC']), { A: 'B', 'A B': 'C', 'A B C': 'over' });
});

test('a denial says what the step waits for, or that its time has passed', () => {
  const denial = (story, step) => new CaseOrder(branching, events(story)).denial(step);
  expect(denial('', 'P')).toEqual({ reason: 'not-due', waitsFor: ['A'] });
  expect(denial('A', 'A')).toEqual({ reason: 'not-due', waitsFor: ['d'] });
  expect(denial('A d:A', 'A')).toBeUndefined();
  expect(denial('A d:B', 'C')).toEqual({ reason: 'not-due', waitsFor: [] });
  expect(denial('A d:B', 'A')).toEqual({ reason: 'already-done' });
  expect(() => denial('A d:Z', 'A')).toThrow('done[1]: "d" has no outcome "Z"');
});

test('the API keeps to the order only when asked', () => {
  const workflow = parse({
    format: 'wsp-workflow',
    version: 1,
    ...chart('ABC', ['AB', 'BC']),
    decisions: undefined,
    users: [{ id: 'u', steps: [...'ABC'] }],
  });
  const [free, ordered] = [monitor(workflow), monitor(workflow, { inOrder: true })];
  expect(free.request([], { step: 'C', user: 'u' }).allowed).toBe(true);
  expect(ordered.request([], { step: 'C', user: 'u' }).message).toBe(
    'C is not due: the case is waiting for A.',
  );
  expect(ordered.request(events('A B'), { step: 'C', user: 'u' }).allowed).toBe(true);
  expect([free.next(events('B')), ordered.next(events('B'))]).toEqual([['A', 'C'], ['A']]);
});

const someOf = (ids, maxLength) => fc.subarray([...ids], { maxLength }).map((list) => list.join(''));
const anyDecision = fc.record({
  after: someOf('ABCDE', 2),
  outcomes: fc.uniqueArray(
    someOf('ABCDEde', 2).map((name) => name || '-'),
    { minLength: 2, maxLength: 3 },
  ),
  many: fc.boolean(),
});
const anyArrow = fc.tuple(fc.constantFrom(...'ABCDE'), fc.constantFrom(...'ABCDE'));
const anyChart = fc
  .tuple(fc.array(anyArrow, { maxLength: 6 }), fc.record({ d: anyDecision, e: anyDecision }))
  .map(([arrows, decisions]) => chart('ABCDE', arrows, decisions));

test('any walk through what is due runs exactly the steps of its route, each after its settled decisions', () => {
  let finished = 0;
  const walk = (flowchart, dice) => {
    const graph = flowGraph(flowchart);
    const [done, ran, route] = [[], [], new Map()];
    for (const roll of dice) {
      const { steps, decisions, isOver } = new CaseOrder(flowchart, done).due;
      if (isOver) {
        finished++;
        const onRoute = [...nodesOnRoute(flowchart, route)].filter((id) => !graph.decision(id));
        expect(new Set(ran)).toEqual(new Set(onRoute));
        return;
      }
      const id = [...steps, ...decisions][roll % (steps.length + decisions.length)];
      const decision = graph.decision(id);
      if (decision) {
        expect(ran.filter((step) => graph.isSettled(id, step))).toEqual([]);
        const rolled = (shift) => decision.outcomes[(roll >> shift) % decision.outcomes.length].id;
        const outcomes = [...new Set([rolled(3), rolled(decision.many ? 6 : 3)])];
        route.set(id, [...(route.get(id) ?? []), ...outcomes]);
        done.push({ decision: id, outcomes });
      } else {
        if (ran.includes(id)) expect(graph.loopOf(id).some((node) => graph.decision(node))).toBe(true);
        ran.push(id);
        done.push({ step: id, user: 'u' });
      }
    }
  };
  const dice = fc.array(fc.noBias(fc.nat(1023)), { minLength: 25, maxLength: 25 });
  fc.assert(fc.property(anyChart, dice, walk), { seed: 1, numRuns: 600 });
  expect(finished).toBeGreaterThan(300);
});

test('a case of a satisfiable workflow never gets stuck, whatever is decided and whoever is allowed', () => {
  let repeats = 0;
  forBranchingWorkflows(700, (workflow, _, random) => {
    // Few of them loop, and those matter most.
    const loops = workflow.decisions.some(({ id }) => flowGraph(workflow).loopOf(id));
    if (!loops && random.between(1, 10) > 1) return;
    if (solve(workflow).verdict !== 'satisfiable') return;
    const guard = monitor(workflow, { inOrder: true });
    const done = [];
    for (let due = guard.due(done); !due.isOver && done.length < 14; due = guard.due(done)) {
      const id = random.pick([...due.steps, ...due.decisions]);
      const decision = flowGraph(workflow).decision(id);
      if (decision) {
        const taken = random.sample(decision.outcomes, decision.many ? random.between(1, 2) : 1);
        done.push({ decision: id, outcomes: taken.map((outcome) => outcome.id) });
        continue;
      }
      const acts = workflow.users.map((user) => ({ step: id, user: user.id }));
      const allowed = acts.filter((act) => guard.request(done, act).allowed);
      expect(allowed, JSON.stringify({ workflow, done, id })).not.toEqual([]);
      if (done.some(({ step }) => step === id)) repeats++;
      done.push(random.pick(allowed));
    }
  });
  expect(repeats).toBeGreaterThan(5);
});
