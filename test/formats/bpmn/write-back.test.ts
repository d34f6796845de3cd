import { BpmnModdle } from 'bpmn-moddle';
import { describe, expect, test } from 'vitest';
import { writeBpmn } from '../../../src/formats/bpmn/carried/write.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { refusalOf, utf8 } from '../../support/refusal.ts';
import { EXPENSES, imported, process, tasks } from './build.ts';

const written = (workflow, file) =>
  Buffer.from(writeBpmn(workflow, typeof file === 'string' ? utf8(file) : file).content);
const byId = (rules) => Object.fromEntries(rules.map(({ position, ...rule }) => [rule.id, rule]));

const base = imported(EXPENSES, undefined, { steps: ['file', 'review', 'book', 'pay'] }).workflow;
const RULED = {
  ...base,
  levels: [{ id: 'dept', name: 'Department' }],
  users: [{ id: 'kim' }],
  constraints: [
    { ...base.constraints[0], static: true, accepted: [{ user: 'kim', note: 'Reviewed' }] },
    {
      id: 'P2P <4>',
      type: 'different',
      level: 'dept',
      steps: ['review', 'pay'],
      note: 'R&D ]]> 承認 \u0007',
    },
    { id: 'boss', type: 'reports-to', depth: 1, steps: ['pay', 'book'], enabled: false },
  ],
};

test('importing the result gives the same rules and notes, in a new workflow and in the old', () => {
  const model = written(RULED, EXPENSES);
  const { workflow } = imported(model);
  expect(byId(workflow.constraints)).toEqual(byId(RULED.constraints));
  expect([workflow.levels, workflow.steps[0].note]).toEqual([RULED.levels, 'With receipts.']);
  expect(imported(model, RULED)).toMatchObject({ workflow: { constraints: RULED.constraints }, doubts: '' });
});

test('that holds for every kind of rule', () =>
  forTinyWorkflows(30, (workflow) => {
    if (workflow.steps.length === 0) return;
    const model = written(workflow, process(tasks(workflow.steps.map(({ id }) => id).join(' '))));
    expect(byId(imported(model).workflow.constraints)).toEqual(byId(workflow.constraints));
  }));

test('and for the instances of a multi-instance task', () => {
  const file = process('<task id="a"><multiInstanceLoopCharacteristics/></task>');
  const instances = new Map([['a', { count: 3, needDifferentPeople: true }]]);
  const { workflow } = imported(file, undefined, { instances });
  expect(imported(written(workflow, file))).toMatchObject({ rules: ['different a,a-2,a-3'], doubts: '' });
});

test('bpmn-moddle finds the sentences and the extensions, and has no new warning', async () => {
  const [before, after] = await Promise.all(
    [EXPENSES, String(written(RULED, EXPENSES))].map((xml) => new BpmnModdle().fromXML(xml)),
  );
  expect(after.warnings).toEqual(before.warnings);
  const { documentation, extensionElements } = after.elementsById.pay;
  expect(documentation[0].text).toContain(
    'Prüfen and Pay out must be done in different departments. (R&D ]]> 承認',
  );
  expect(extensionElements.values.map(({ $type }) => $type)).toEqual(['foureyes:rules']);
});

describe('nothing else changes', () => {
  // Tasks written as <task/> have to be opened, and stay so.
  const opened = EXPENSES.replace(/<(b:\w+Task)([^>]*)\/>/g, '<$1$2></$1>');

  test.for([
    ['UTF-8 with a mark and CRLF', utf8(`\ufeff${opened.replaceAll('\n', '\r\n')}`)],
    [
      'a file of several chunks',
      utf8(opened.replace('<b:process', `<!--${'é>\r\n'.repeat(50_000)}--><b:process`)),
    ],
    ['Windows-1252', Buffer.from(opened.replace('UTF-8', 'windows-1252'), 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${opened}`, 'utf16le')],
    ['UTF-16, big end first', Buffer.from(`\ufeff${opened}`, 'utf16le').swap16()],
  ])('in %s, taking the rules out again gives the same bytes', ([, file]) => {
    const model = written(RULED, file);
    expect(byId(imported(model).workflow.constraints)).toEqual(byId(RULED.constraints));
    expect(written(RULED, model).equals(model)).toBe(true);
    expect(written({ ...RULED, constraints: [] }, model).equals(Buffer.from(file))).toBe(true);
  });
});

test('the workflow’s own version of a rule is kept, with a doubt', () => {
  const changed = { ...RULED, constraints: RULED.constraints.map((rule) => ({ ...rule, enabled: false })) };
  const { workflow, doubts } = imported(written(RULED, EXPENSES), changed);
  expect([workflow.constraints, doubts]).toEqual([
    changed.constraints,
    expect.stringContaining('another version'),
  ]);
});

test('a rule over a step that the model lacks is named on the way out and on the way in', () => {
  const constraints = [{ id: 'mine', type: 'same', steps: ['pay', 'extra'] }];
  const { content, notices } = writeBpmn(
    { ...base, steps: [...base.steps, { id: 'extra' }], constraints },
    utf8(EXPENSES),
  );
  expect(notices[0].details).toEqual(['Pay out and extra must be done by the same person']);
  expect(imported(content).doubts).toContain('mine: the workflow lacks a step');
});

test.for([
  ['no task of this model is a step', () => written(emptyWorkflow(), EXPENSES)],
  [
    'is damaged (it is not JSON)',
    () => imported(String(written(RULED, EXPENSES)).replace('{"id":"boss"', '{')),
  ],
  ['is damaged (depth', () => imported(String(written(RULED, EXPENSES)).replace('"depth":1', '"depth":0'))],
])('refused: %s', ([message, act]) => expect(refusalOf(act)).toContain(message));
