import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import jsonSchema from '../../../public/workflow.schema.json';
import { readWorkflowJson, writeWorkflowJson } from '../../../src/formats/json/workflow-json.ts';
import { sameMeaning } from '../../../src/model/queries/meaning.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';

const file = () => ({
  format: 'wsp-workflow',
  version: 2,
  steps: [
    { id: 'ask', start: true },
    { id: 'sign', barred: ['ben'] },
  ],
  flows: [{ from: 'sign', to: 'ask' }],
  decisions: [
    {
      id: 'amount',
      after: ['ask'],
      outcomes: [{ id: 'large', next: ['sign'], 'x-limit': 5 }, { id: '__proto__' }],
    },
  ],
  levels: [{ id: 'team' }],
  users: [{ id: 'ada' }, { id: 'ben', manager: 'ada' }],
  constraints: [
    {
      id: 'c',
      type: 'different',
      steps: ['ask', 'sign'],
      static: true,
      accepted: [{ user: 'ada', note: 'Reviewed monthly' }],
    },
  ],
});

test('a version 2 file meets the published schema, and is written back byte for byte', () => {
  const text = writeWorkflowJson(validateWorkflow(file()));
  expect(JSON.parse(text)).toMatchObject(file());
  expect(writeWorkflowJson(readWorkflowJson(text))).toBe(text);
  expect(new Ajv2020().validate(jsonSchema, JSON.parse(text))).toBe(true);
});

test('a workflow that needs nothing new is written as version 1', () => {
  const plain = { format: 'wsp-workflow', version: 1, steps: [{ id: 'a' }], users: [] };
  const padded = { ...plain, version: 2, steps: [{ id: 'a', start: false, barred: [] }], decisions: [] };
  expect(validateWorkflow(padded)).toEqual(validateWorkflow(plain));
  expect(writeWorkflowJson({ ...validateWorkflow(plain), ...padded })).toBe(
    writeWorkflowJson(validateWorkflow(plain)),
  );
});

test.each([
  [(f) => (f.version = 1), 'decisions: this needs "version": 2, and the file says 1'],
  [(f) => ((f.version = 1), delete f.decisions), 'steps[0].start: this needs "version": 2'],
  [(f) => (f.decisions[0].id = 'sign'), 'decisions[0].id: the id "sign" is already used by steps[1]'],
  [
    (f) => (f.decisions[0].after = ['amount']),
    'decisions[0].after[0]: "amount" is a decision, and only a step can stand here',
  ],
  [(f) => (f.flows[0].to = 'amount'), 'flows[0].to: "amount" is a decision'],
  [
    (f) => (f.decisions[0].outcomes[0].next = ['sing']),
    'decisions[0].outcomes[0].next[0]: no step or decision has the id "sing"',
  ],
  [
    (f) => (f.decisions[0].outcomes[1].id = 'large'),
    'decisions[0].outcomes[1].id: the id "large" is already used by decisions[0].outcomes[0]',
  ],
  [(f) => (f.decisions[0].outcomes[1].nxet = []), 'decisions[0].outcomes[1]: unknown key "nxet"'],
  [(f) => f.decisions[0].outcomes.pop(), 'decisions[0].outcomes: a decision needs 2 or more outcomes'],
  [
    (f) => (f.decisions[0].outcomes = Array.from({ length: 51 }, (_, i) => ({ id: `o${i}` }))),
    'limited to 50 outcomes',
  ],
  [
    (f) => (f.decisions = Array(201).fill(f.decisions[0])),
    'decisions: 201 decisions is past the limit of 200',
  ],
  [(f) => (f.steps[1].barred = ['bne']), 'steps[1].barred[0]: no user has the id "bne"'],
  [(f) => (f.users[1].manager = 'eve'), 'users[1].manager: no user has the id "eve"'],
  [
    (f) => (f.users[0].manager = 'ben'),
    'users[1].manager: the managers form a circle: "ben" → "ada" → "ben"',
  ],
  [(f) => (f.constraints[0].level = 'team'), 'constraints[0].static: only a rule between people'],
  [
    (f) => delete f.constraints[0].accepted[0].note,
    'constraints[0].accepted[0].note: missing; expected text',
  ],
])('refuses with place and cause: %s', (spoil, message) => {
  const spoilt = file();
  spoil(spoilt);
  expect(() => validateWorkflow(spoilt)).toThrow(message);
});

test('with decisions an arrow is part of the meaning, and an outcome’s name is not', () => {
  const workflow = validateWorkflow(file());
  const withOutcome = (change) => {
    const [decision] = workflow.decisions;
    return {
      ...workflow,
      decisions: [
        { ...decision, outcomes: decision.outcomes.with(0, { ...decision.outcomes[0], ...change }) },
      ],
    };
  };
  expect(sameMeaning(workflow, { ...workflow, flows: [] })).toBe(false);
  expect(sameMeaning(workflow, withOutcome({ next: ['ask'] }))).toBe(false);
  expect(sameMeaning(workflow, withOutcome({ name: 'Large' }))).toBe(true);
});
