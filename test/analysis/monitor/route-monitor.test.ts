import { expect, test } from 'vitest';
import { monitor, parse } from '../../../src/api/index.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { canStaff } from '../../support/routes.ts';

test('a request is allowed exactly when the routes that agree with the case and run the step can be staffed', () => {
  const rulings = { true: 0, false: 0 };
  forBranchingWorkflows(100, (workflow, routes, random) => {
    if (!canStaff(workflow, routes)) return;
    const graph = flowGraph(workflow);
    const guard = monitor(workflow);
    const { route, steps } = random.pick(routes);
    const done = [];
    let agreeing = routes;
    for (const step of graph.parts.flat().filter((id) => steps.includes(id))) {
      for (const { id } of graph.settledFor(step)) {
        // Some outcomes go unrecorded, as they would in an engine that reports only who did what.
        const isNew = route.get(id).length > 0 && !done.some(({ decision }) => decision === id);
        if (!isNew || graph.loopOf(id) || random.between(1, 4) === 1) continue;
        done.push({ decision: id, outcomes: route.get(id) });
        agreeing = agreeing.filter((other) => other.route.get(id).join() === route.get(id).join());
      }
      agreeing = agreeing.filter((other) => other.steps.includes(step));
      const allowed = workflow.users.filter(({ id: user }) => {
        const keeps = (s, u) => [...done, { step, user }].every((act) => act.step !== s || act.user === u);
        const isAllowed = canStaff(workflow, agreeing, keeps);
        expect(guard.request(done, { step, user }).allowed).toBe(isAllowed);
        rulings[isAllowed]++;
        return isAllowed;
      });
      if (allowed.length === 0) return;
      done.push({ step, user: random.pick(allowed).id });
    }
  });
  expect(Math.min(rulings.true, rulings.false)).toBeGreaterThan(100);
});

const rework = (constraints) =>
  monitor(
    parse({
      format: 'wsp-workflow',
      version: 2,
      steps: ['write', 'review', 'publish', 'archive'].map((id) => ({ id })),
      flows: [{ from: 'write', to: 'review' }],
      decisions: [
        {
          id: 'good',
          after: ['review'],
          outcomes: [
            { id: 'yes', next: ['publish'] },
            { id: 'again', next: ['write'] },
            { id: 'never', next: ['archive'] },
          ],
        },
      ],
      users: ['ada', 'ben', 'cem'].map((id) => ({ id, steps: ['write', 'review', 'publish', 'archive'] })),
      constraints: constraints.map((rule, i) => ({ id: `c${i}`, ...rule })),
    }),
  );
const act = (step, user) => ({ step, user });
const took = (...outcomes) => ({ decision: 'good', outcomes });
const firstRound = [act('write', 'ada'), act('review', 'ben'), took('again')];

test('a later round may have other people, who keep the rules against every earlier round', () => {
  const guard = rework([{ type: 'different', steps: ['write', 'review'] }]);
  expect(guard.request(firstRound, act('write', 'ben'))).toMatchObject({
    reason: 'breaks-rule',
    constraint: 'c0',
  });
  expect(guard.request(firstRound, act('write', 'cem')).allowed).toBe(true);
  const rewritten = [...firstRound, act('write', 'cem')];
  expect(['ada', 'ben', 'cem'].map((user) => guard.request(rewritten, act('review', user)).allowed)).toEqual([
    false,
    true,
    false,
  ]);
});

test('a limit on people counts those of all rounds, and a later round may strand a step after the loop', () => {
  const limited = rework([{ type: 'at-most', count: 2, steps: ['write', 'review'] }]);
  expect(limited.request(firstRound, act('write', 'cem'))).toMatchObject({ reason: 'breaks-rule' });
  const apart = rework([{ type: 'different', steps: ['write', 'review', 'publish'] }]);
  expect(apart.request(firstRound, act('write', 'cem'))).toMatchObject({
    reason: 'strands',
    steps: ['publish'],
  });
});

test('a step off the route, or off the loop and already done, is denied', () => {
  const guard = rework([]);
  const published = [act('write', 'ada'), act('review', 'ben'), took('yes'), act('publish', 'cem')];
  expect(guard.request(published, act('publish', 'ada')).reason).toBe('already-done');
  expect(guard.request(published, act('archive', 'ada')).message).toBe(
    'archive is on no route that this case can still take.',
  );
});

test.each([
  [[took('maybe')], 'done[0]: "good" has no outcome "maybe"'],
  [[{ decision: 'bad', outcomes: [] }], 'done[0]: no decision has the id "bad"'],
  [[took('yes'), took('never')], 'done[1]: no route has these outcomes'],
  [
    [act('write', 'ada'), act('review', 'ada')],
    'done[1]: "ada" doing "review" was never allowed (breaks-rule)',
  ],
])('an impossible past is refused with its place: %j', (done, message) => {
  const guard = rework([{ type: 'different', steps: ['write', 'review'] }]);
  expect(() => guard.request(done, act('publish', 'cem'))).toThrow(message);
});

test('without decisions too, a past that stranded the case is not blamed on the next request', () => {
  const steps = ['approve', 'pay', 'file'];
  const guard = monitor(
    parse({
      format: 'wsp-workflow',
      version: 1,
      steps: steps.map((id) => ({ id })),
      users: [
        { id: 'ada', steps },
        { id: 'ben', steps: ['approve'] },
      ],
      constraints: [{ id: 'c', type: 'different', steps: ['approve', 'pay'] }],
    }),
  );
  for (const user of ['ada', 'ben']) {
    expect(() => guard.request([act('approve', 'ada')], act('file', user))).toThrow(
      'done[0]: "ada" doing "approve" was never allowed (strands)',
    );
  }
});
