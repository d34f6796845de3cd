import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MatchedLog } from '../../../src/analysis/logs/matched-log.ts';
import { separationsThatHeld, workflowFrom } from '../../../src/analysis/logs/suggestions.ts';
import { audit } from '../../../src/api/audit.ts';
import { writeFindingsCsv } from '../../../src/formats/log/write-findings.ts';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { auditVerdict } from '../../../src/model/text/log-audit.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { read } from '../../formats/log/support.ts';
import { event, trace, xes } from '../../formats/log/xes.ts';
import { tinyWorkflow } from '../../support/arbitrary-workflow.ts';

const ALL = ['a', 'b', 'c'];
const firm = (parts = {}) =>
  validateWorkflow({
    ...emptyWorkflow(),
    version: 2,
    steps: ALL.map((id) => ({ id })),
    levels: [{ id: 'team' }],
    units: ['red', 'blue'].map((id) => ({ id, level: 'team' })),
    users: [
      { id: 'al', name: 'Al Roe', unit: 'red', manager: 'bo', steps: ALL },
      { id: 'bo', unit: 'red', manager: 'cy', steps: ALL },
      { id: 'cy', unit: 'blue', steps: ALL },
      { id: 'di', steps: ALL },
    ],
    ...parts,
  });

/** A case is written as `a:al b:bo`. */
const logOf = (...cases) =>
  xes(...cases.map((acts, i) => trace(i + 1, ...acts.split(' ').map((act) => event(...act.split(':'))))));

async function resultOf(rule, acts, parts) {
  const workflow = firm({ constraints: [{ id: 'r', steps: ['a', 'b'], ...rule }], ...parts });
  const [{ cases, violations, undecided }] = (
    await audit(workflow, logOf(acts), { systemAccounts: ['robot'] })
  ).rules;
  return violations ? 'broken' : undecided ? 'undecided' : cases ? 'kept' : 'silent';
}

describe.for([
  [
    { type: 'different' },
    {
      'a:al b:al b:bo': 'broken',
      'a:al a:al b:bo': 'kept',
      'a:al': 'silent',
      'a:x b:x': 'broken',
      'a:al b:AL': 'broken',
      'a:al b:': 'undecided',
      'a:robot b:robot': 'silent',
    },
  ],
  [
    { type: 'different', level: 'team' },
    {
      'a:al b:bo': 'broken',
      'a:al b:cy': 'kept',
      'a:al b:di': 'undecided',
      'a:di b:di': 'broken',
      'a:al b:x': 'undecided',
    },
  ],
  [{ type: 'same' }, { 'a:al a:bo': 'broken', 'a:al b:al a:al': 'kept' }],
  [
    { type: 'same', level: 'team' },
    { 'a:al b:bo': 'kept', 'a:al b:di': 'undecided', 'a:al b:di b:cy': 'broken' },
  ],
  [
    { type: 'at-most', count: 2 },
    { 'a:al b:bo a:cy': 'broken', 'a:al b:bo a:bo': 'kept' },
  ],
  [
    { type: 'at-least', count: 2 },
    {
      'a:al b:al': 'undecided',
      'a:al b:al c:bo': 'broken',
      'a:al b:al c:robot': 'broken',
      'a:al b:bo': 'kept',
      'a:al b:robot c:al': 'kept',
    },
  ],
  [
    { type: 'steps-each', max: 1 },
    { 'a:al a:al b:bo': 'kept', 'a:al b:bo b:al': 'broken' },
  ],
  [
    { type: 'steps-each', min: 2 },
    { 'a:al b:bo': 'undecided', 'a:al a:al b:bo c:bo': 'broken', 'a:al b:al': 'kept' },
  ],
  [
    {
      type: 'one-team',
      teams: [
        ['al', 'bo'],
        ['bo', 'cy'],
      ],
    },
    { 'a:al b:bo b:cy': 'broken', 'a:bo b:cy': 'kept', 'a:al b:x': 'undecided' },
  ],
  [
    { type: 'reports-to', depth: 1 },
    { 'a:al b:bo': 'kept', 'a:al b:cy b:bo': 'broken', 'a:bo b:al': 'broken', 'a:al b:x': 'undecided' },
  ],
  [
    { type: 'not-reports-to' },
    { 'a:cy b:al': 'kept', 'a:di a:al b:cy': 'broken', 'a:x b:x': 'broken', 'b:al': 'silent' },
  ],
])('%j', ([rule, cases]) =>
  test.for(Object.entries(cases))('%s is %s', async ([acts, expected]) =>
    expect(await resultOf(rule, acts)).toBe(expected),
  ),
);

test('a lower limit is judged on a whole route, and lowered to the steps that it runs', async () => {
  const outcomes = [
    { id: 'short', next: ['b'] },
    { id: 'long', next: ['b', 'c'] },
    { id: 'again', next: ['a'] },
  ];
  const decisions = [{ id: 'd', after: ['a'], outcomes }];
  const results = ['a:al b:bo', 'a:al b:al', 'a:al c:al', 'a:al b:bo c:al'].map((acts) =>
    resultOf({ type: 'at-least', count: 3, steps: ALL }, acts, { decisions }),
  );
  expect(await Promise.all(results)).toEqual(['kept', 'broken', 'undecided', 'broken']);
});

test('with each step done once, the findings are the checker’s', () =>
  fc.assert(
    fc.asyncProperty(tinyWorkflow, fc.infiniteStream(fc.nat()), async (workflow, rolls) => {
      fc.pre(workflow.users.length > 0 && workflow.steps.length > 0 && !workflow.decisions);
      const plan = new Map(
        workflow.steps.map(({ id }) => [id, workflow.users[rolls.next().value % workflow.users.length].id]),
      );
      const found = await audit(workflow, xes(trace('1', ...[...plan].map((act) => event(...act)))));
      const named = (key, ...kinds) =>
        new Set(
          checkPlan(workflow, plan)
            .filter(({ kind }) => kinds.includes(kind))
            .map((fault) => fault[key]),
        );
      const sure = found.violations
        .map(({ constraint }) => constraint)
        .filter((id) => !named('constraint', 'no-unit').has(id));
      expect(new Set(sure)).toEqual(named('constraint', 'broken'));
      expect(new Set(found.unauthorised.map(({ step }) => step))).toEqual(
        named('step', 'unauthorised', 'pin'),
      );
    }),
    { seed: 1, numRuns: 300 },
  ));

const separated = firm({ constraints: [{ id: 'r', type: 'different', level: 'team', steps: ['a', 'b'] }] });

test('every event is judged, or named under the reason why not', async () => {
  const log = logOf('a:al b:di c:robot z:al z: b:', 'Alias:x b:CY c:al');
  const found = await audit(separated, log, {
    systemAccounts: ['robot'],
    activities: new Map([
      ['Alias', 'a'],
      ['c', null],
    ]),
  });
  expect(found).toMatchObject({
    cases: 2,
    events: 9,
    judgedEvents: 4,
    looseMatches: [{ name: 'CY', user: 'cy' }],
  });
  expect(found.notJudged).toEqual({
    skippedSteps: [],
    unmatchedActivities: [
      { name: 'c', events: 2 },
      { name: 'z', events: 2 },
    ],
    eventsWithoutPerson: [{ name: 'b', events: 1 }],
    eventsWithoutCase: 0,
    unknownPeople: [{ name: 'x', events: 1 }],
    peopleWithoutUnit: [{ name: 'di', events: 1 }],
    systemAccounts: [],
    unseenSteps: ['c'],
  });
  expect(found.unusedPermissions[0]).toEqual({ step: 'a', count: 3, users: ['bo', 'cy', 'di'] });
});

test.for([
  ['a:al b:cy c:al', 'good'],
  ['a:al b:cy c:al z:al', 'warn'],
  ['a:al b:cy c:x', 'warn'],
  ['a:al b:cy c:al c:', 'warn'],
  ['a:al b:di c:al', 'warn'],
  ['a:al b:cy', 'warn'],
  ['a:al b:bo z:al', 'bad'],
])('only a log that was judged in full has "no violations": %s', async ([acts, tone]) => {
  const verdict = auditVerdict(separated, await audit(separated, logOf(acts)));
  expect([verdict.tone, /no violations/i.test(verdict.text)]).toEqual([tone, tone === 'good']);
});

test('a name that two steps share matches neither, and a correction must name a step', async () => {
  const twins = firm({ steps: [{ id: 'a', name: 'Check' }, { id: 'b', name: 'Check' }, { id: 'c' }] });
  expect((await audit(twins, logOf('Check:al'))).judgedEvents).toBe(0);
  await expect(audit(twins, logOf('Check:al'), { activities: new Map([['Check', 'q']]) })).rejects.toThrow(
    'no one step has the id or name "q"',
  );
});

test('the CSV has what was found and what was not judged, as text', async () => {
  const workflow = { ...separated, steps: [{ id: 'a', barred: ['al'] }, { id: 'b' }, { id: 'c' }] };
  const found = await audit(workflow, 'Case,Activity,User\n=1+1,a,al\n=1+1,b,bo\n2,@z,bo');
  const csv = [...writeFindingsCsv(workflow, found)].join('');
  expect(csv).toContain("\nViolation,'=1+1,r,,,a and b must be done in different teams\r");
  expect(csv).toContain("\nUnauthorised act,'=1+1,,a,al,barred from the step\r");
  expect(csv).toContain(`\nNot judged,,,,,"'@z, 1 event. No step`);
});

test('a log suggests a workflow that it keeps to, and the separations that always held', async () => {
  const text = logOf('Ask!:al Sign:bo pay:bo ask:robot', 'Ask!:bo Sign:al pay:cy', 'Ask!:al __proto__:al');
  const log = await read(text);
  const workflow = validateWorkflow(
    workflowFrom(new MatchedLog(emptyWorkflow(), log, { systemAccounts: ['robot'] })),
  );
  expect(workflow.steps.map(({ name }) => name)).toEqual(['Ask!', 'Sign', '__proto__', 'pay']);
  expect(workflow.flows).toContainEqual({ from: 'Sign', to: 'pay' });
  expect(await audit(workflow, text, { systemAccounts: ['robot'] })).toMatchObject({
    unauthorised: [],
    unusedPermissions: [],
    judgedEvents: 8,
  });
  const suggested = (constraints) =>
    separationsThatHeld(new MatchedLog({ ...workflow, constraints }, log)).map(
      ({ steps, cases }) => `${steps} ${cases}`,
    );
  expect(suggested([])).toEqual(['ask,Sign 2', 'ask,pay 2']);
  expect(suggested([{ id: 'r', type: 'different', steps: ['Sign', 'ask'] }])).toEqual(['ask,pay 2']);
});

describe('a case that goes on without a step that a rule names', () => {
  const constraints = [{ id: 'r', type: 'different', steps: ['a', 'b'] }];
  const inLine = {
    flows: [
      { from: 'a', to: 'b' },
      { from: 'b', to: 'c' },
    ],
  };
  const choosing = (flows, after, ...next) => ({
    flows: flows.map(([from, to]) => ({ from, to })),
    decisions: [{ id: 'd', after: [after], outcomes: next.map((id) => ({ id, next: [id] })) }],
  });

  test.for([
    ['leaves the log inconclusive', inLine, 'a:al c:al', [{ step: 'b', cases: 1, example: '2' }]],
    ['is not one that is still running', inLine, 'a:al', []],
    ['is not one that may pass it by', choosing(['bc'], 'a', 'b', 'c'), 'a:al c:al', []],
    ['is not one that has yet to come round to it', choosing(['ab'], 'b', 'a', 'c'), 'a:al', []],
    [
      'is found on a loop too',
      choosing(['ab'], 'b', 'a', 'c'),
      'b:bo c:al',
      [{ step: 'a', cases: 1, example: '2' }],
    ],
  ])('%s', async ([, order, acts, skipped]) => {
    const workflow = firm({ constraints, ...order });
    const found = await audit(workflow, logOf('a:al b:bo c:al', acts));
    expect([found.violations, found.notJudged.skippedSteps]).toEqual([[], skipped]);
    expect(auditVerdict(workflow, found).tone).toBe(skipped.length > 0 ? 'warn' : 'good');
  });
});
