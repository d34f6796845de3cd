import { expect, test } from 'vitest';
import { newBypasses } from '../../../src/analysis/compare/bypasses.ts';
import { compare } from '../../../src/analysis/compare/compare.ts';
import { staffingConsequences } from '../../../src/analysis/compare/consequences.ts';
import { differencesOf } from '../../../src/analysis/compare/differences.ts';
import { isAsStrict } from '../../../src/analysis/compare/strictness.ts';
import { checkRule } from '../../../src/model/checker/check-rule.ts';
import { changeRule } from '../../../src/model/edits/rules.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { Random } from '../../../src/model/random.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { payments } from '../../support/static-rules.ts';

const { steps, roles, users, constraints } = payments();
const [rule] = constraints;
const SEPARATION = '“Maintain vendor and Release payment must be done by different people”';

const said = (changes, before = payments()) =>
  differencesOf({ before, after: payments(changes) }).map(
    ({ weakens, sentence }) => `${weakens ? '! ' : ''}${sentence}`,
  );

const followed = (before, after) =>
  compare({ before, after }, Infinity).consequences.map(({ trend, sentence }) => `${trend}: ${sentence}`);

test.for([
  [
    {
      steps: steps.map((step) => ({ ...step, position: { x: 1, y: 2 } })).reverse(),
      users: users.toReversed(),
    },
    [],
  ],
  [{ constraints: [] }, [`! The rule ${SEPARATION} was removed.`]],
  [{ constraints: [{ ...rule, enabled: false }] }, [`! The rule ${SEPARATION} was switched off.`]],
  [
    { constraints: [{ ...rule, static: false }] },
    ['! Holding Maintain vendor and Release payment together is no longer a breach.'],
  ],
  [{ constraints: [{ ...rule, id: 'c9', steps: ['pay', 'vendor'] }] }, ['The rule sod now has the id c9.']],
  [
    { constraints: [{ ...rule, note: 'P-4', accepted: [{ user: 'ada', note: 'Reviewed' }] }] },
    [
      '! Holding Maintain vendor and Release payment is now accepted for Ada: “Reviewed”.',
      'The note on the rule sod now reads “P-4”.',
    ],
  ],
  [
    { constraints: [{ ...rule, steps: ['vendor', 'pay', 'file'] }] },
    [
      `The rule ${SEPARATION} was tightened to “Maintain vendor, Release payment and Archive must be done by different people”.`,
    ],
  ],
  [
    {
      steps: [steps[0], { id: 'pay', name: 'Pay', pinned: 'cy' }, steps[2], { id: 'New' }],
      flows: [{ from: 'pay', to: 'New' }],
    },
    [
      'The step New is new.',
      'The step Release payment is now called Pay.',
      'Pay is now pinned to Cy.',
      'New now follows Pay.',
    ],
  ],
  [
    { users: [{ ...users[0], roles: ['clerk'], manager: 'ben' }, users[1], { id: 'Di', steps: ['pay'] }] },
    [
      'Di joined.',
      'Cy left.',
      'Ada now reports to Ben.',
      'Ada lost the role Treasury and may no longer do Release payment.',
      'Di may now do Release payment.',
    ],
  ],
  [
    { roles: [roles[0], { ...roles[1], steps: ['pay', 'file'] }] },
    ['Cy may now do Archive.', 'The role Treasury now brings Archive.'],
  ],
])('differences are said in sentences, with what weakens first (%#)', ([changes, expected]) =>
  expect(said(changes)).toEqual(expected),
);

test('lifting a bar weakens a control', () =>
  expect(said({}, payments({ steps: steps.with(1, { ...steps[1], barred: ['ada'] }) }))).toEqual([
    '! Release payment is no longer barred to Ada.',
    'Ada may now do Release payment.',
  ]));

test('so does an outcome that goes round a step, but not one that ends the case', () => {
  const flows = [{ from: 'vendor', to: 'pay' }];
  const before = payments({ flows: [{ from: 'file', to: 'vendor' }, ...flows] });
  const deciding = (next) => ({
    flows,
    decisions: [
      {
        id: 'Known?',
        after: ['file'],
        outcomes: [
          { id: 'no', next: ['vendor'] },
          { id: 'yes', next },
        ],
      },
    ],
  });
  expect(said(deciding(['pay']), before)[0]).toBe(
    '! A case can now get to Release payment without Maintain vendor.',
  );
  expect(said(deciding([]), before).filter((line) => line.startsWith('!'))).toEqual([]);
});

test('a step is bypassed exactly when some route runs a later one without it', () => {
  forBranchingWorkflows(300, (workflow, routes) => {
    const { decisions, ...before } = workflow;
    const found = newBypasses({ before, after: workflow });
    const named = new Set(
      workflow.constraints.filter((each) => each.enabled !== false).flatMap((each) => each.steps),
    );
    for (const skipped of named) {
      const reached = new Set(routes.filter((on) => !on.steps.includes(skipped)).flatMap((on) => on.steps));
      const said = found.find((each) => each.skipped === skipped)?.reached ?? [];
      const graph = flowGraph(workflow);
      const isLater = (step) => graph.leadsTo(skipped, step) || !graph.leadsTo(step, skipped);
      expect(said.toSorted()).toEqual([...reached].filter(isLater).sort());
    }
  });
});

test('a rule that is called as strict as another allows no plan that the other forbids', () => {
  const random = new Random(5);
  let strict = 0;
  forTinyWorkflows(150, (workflow) => {
    const ids = workflow.steps.map(({ id }) => id);
    for (const old of workflow.constraints) {
      const change = random.pick([
        { level: random.pick([undefined, ...workflow.levels.map(({ id }) => id)]) },
        { steps: random.sample(ids, random.between(1, ids.length)) },
        { count: random.between(1, 3), max: random.between(1, 3), depth: 1, teams: old.teams?.slice(1) },
      ]);
      let now;
      try {
        now = changeRule(workflow, old.id, change).constraints.find(({ id }) => id === old.id);
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      if (!isAsStrict(workflow, now, workflow, old)) continue;
      strict++;
      for (let i = 0; i < 30; i++) {
        const plan = new Map(ids.map((id) => [id, random.pick(workflow.users).id]));
        if (!checkRule(workflow, now, plan))
          expect([undefined, 'no-unit']).toContain(checkRule(workflow, old, plan)?.kind);
      }
    }
  });
  expect(strict).toBeGreaterThan(100);
});

test('the consequences cover the verdict, the breaches, the collusion and the key people', () => {
  const clean = payments({ users: users.with(0, { ...users[0], roles: ['clerk'] }) });
  expect(followed(clean, payments())).toEqual([
    'worse: 1 new breach, making 1: Ada holds both Maintain vendor and Release payment.',
    'better: Cy is no longer a key person.',
    'same: The work can still be staffed.',
    'same: The smallest collusion is still 2 people.',
  ]);
  expect(followed(payments(), payments({ constraints: [] }))[0]).toBe(
    'worse: The smallest collusion falls from 2 to 1 person.',
  );
  expect(followed(clean, validateWorkflow({ ...clean, users: clean.users.slice(0, 2) }))[0]).toBe(
    'worse: The work can no longer be staffed.',
  );
});

test('a breach that goes with its rule is not good news', () => {
  expect(followed(payments(), payments({ constraints: [] }))).toContain(
    'same: No longer counted as a breach, though the access remains: Ada holds both Maintain vendor and Release payment.',
  );
  expect(followed(payments(), payments({ users: users.slice(1) }))).toContain(
    'better: 1 breach ended, leaving 0.',
  );
});

test('“no breach” is said only where a rule could be breached', () => {
  const [guarded, open] = [payments({ users: users.slice(1) }), payments({ constraints: [] })];
  expect(followed(guarded, guarded)).toContain('same: Still no breach.');
  expect(followed(open, open)).toContain(
    'same: No rule forbids holding two steps, so nothing counts as a breach.',
  );
});

test('a change of manager can leave someone stuck', () => {
  const boss = { id: 'boss', type: 'reports-to', steps: ['vendor', 'pay'], depth: 1 };
  const under = (manager) =>
    payments({
      users: [{ ...users[0], manager: 'cy' }, { ...users[1], manager }, users[2]],
      constraints: [boss],
    });
  expect(followed(under('cy'), under(undefined))).toContain(
    'worse: Ben may now start a case that cannot finish.',
  );
});

test('out of time, every difference is given and no consequence is guessed', () => {
  const { differences, consequences } = compare(
    { before: payments(), after: payments({ constraints: [] }) },
    0,
  );
  expect(differences).toHaveLength(1);
  expect(consequences[0]).toMatchObject({ topic: 'verdict', trend: 'unknown' });
});

test.for([
  [[4, 6], [2, 3], 'worse: The smallest collusion falls from at least 4 to at most 3 people.'],
  [[2, 3], [4, 4], 'better: The smallest collusion rises from at most 3 to 4 people.'],
  [[3, 5], [3, 3], 'unknown: The smallest collusion is 3 people, and was 3 to 5 people.'],
])('out of time, bounds of %j and %j on the collusion say what they prove', ([was, now, sentence]) => {
  const unfinished = ([atLeast, count], criticalUsers) => ({
    verdict: 'satisfiable',
    partial: { fewestUsers: { atLeast, count }, criticalUsers },
  });
  const analyses = { before: { ...unfinished(was), criticalUsers: [] }, after: unfinished(now, ['ada']) };
  const [, collusion, keyPeople] = staffingConsequences({ before: payments(), after: payments() }, analyses);
  expect(`${collusion.trend}: ${collusion.sentence}`).toBe(sentence);
  expect(keyPeople).toMatchObject({
    trend: 'worse',
    sentence: expect.stringMatching(/now a key person. It is not/),
  });
});

test('a new last step that fewer people can reach is worse, where a new rejection is not', () => {
  const paying = (ids, ...outcomes) =>
    validateWorkflow({
      format: 'wsp-workflow',
      version: 2,
      steps: ids.map((id) => ({ id })),
      decisions: [
        { id: 'd', after: ['ask'], outcomes: [{ id: 'yes', next: ['pay'] }, { id: 'no' }, ...outcomes] },
      ],
      users: ['ada', 'ben'].map((id) => ({ id, steps: ids })),
      constraints: [{ id: 'c', type: 'different', steps: ['ask', 'pay'] }],
    });
  const worse = (after) => followed(paying(['ask', 'pay']), after).filter((line) => line.startsWith('worse'));
  expect(worse(paying(['ask', 'pay'], { id: 'withdrawn' }))).toEqual([]);
  expect(worse(paying(['ask', 'pay', 'express'], { id: 'urgent', next: ['express'] }))).toEqual([
    'worse: The smallest collusion up to “express” is 1 person. That last step is new, and it took 2 people to reach one before.',
  ]);
});
