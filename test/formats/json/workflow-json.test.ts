import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseStrictJson } from '../../../src/formats/json/strict-json.ts';
import { readWorkflowJson, writeWorkflowJson } from '../../../src/formats/json/workflow-json.ts';
import { readWsp } from '../../../src/formats/wsp/read.ts';
import { solve } from '../../../src/solver/solve.ts';
import { sampleFile, spoilt } from '../../model/sample.ts';
import { tinyWorkflow } from '../../support/arbitrary-workflow.ts';
import { damaged, refusalOf } from '../../support/refusal.ts';

const again = (file) =>
  writeWorkflowJson(readWorkflowJson(typeof file === 'string' ? file : JSON.stringify(file)));

describe('strict JSON', () => {
  test.for([
    ['{\n  "a": 1,\n  "a": 2\n}', 'line 3, column 3: the key "a" stands twice in one object'],
    ['{"a": 1, "\\u0061": 2}', 'line 1, column 10: the key "a" stands twice in one object'],
    ['{"a": 1 "b": 2}', 'line 1, column 9: not valid JSON (comma expected)'],
    ['[1,]', 'line 1, column 4: not valid JSON (value expected)'],
    ['{} // why', 'line 1, column 4: not valid JSON (invalid comment token)'],
    ['{"a": [', 'line 1, column 8: not valid JSON (close bracket expected)'],
    [
      `{"users": [${'"",'.repeat(500_000)}`,
      'line 1, column 1500011: this list is past the limit of 200,000 users',
    ],
    ['['.repeat(100_000), 'line 1, column 101: nesting is past the limit of 100 levels'],
  ])('refusal %#', ([text, message]) => expect(refusalOf(() => parseStrictJson(text))).toBe(message));

  test('a key may recur in other objects', () =>
    expect(parseStrictJson('{"a": {"a": 1}, "b": [{"a": 2}]}')).toEqual({ a: { a: 1 }, b: [{ a: 2 }] }));
});

describe('export', () => {
  test('has one item a line', () =>
    expect(again(sampleFile()).split('\n')).toContain(
      '    { "id": "c2", "type": "at-least", "level": "team", "count": 2, "steps": ["approve", "pay"] },',
    ));

  test('does not depend on the order of keys', () => {
    const reversed = JSON.stringify(sampleFile(), (_, value) =>
      value.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(again(reversed)).toBe(again(sampleFile()));
  });

  test('export, import, export gives the same bytes, whatever the names', () =>
    fc.assert(
      fc.property(tinyWorkflow, fc.string({ unit: 'binary' }), (tiny, name) => {
        const workflow = { ...tiny, name, steps: tiny.steps.map((step) => ({ ...step, name })) };
        const text = writeWorkflowJson(workflow);
        expect(readWorkflowJson(text)).toEqual(workflow);
        expect(again(text)).toBe(text);
      }),
      { seed: 2, numRuns: 40 },
    ));

  test('keeps $schema and x- keys wherever they stand', () => {
    const file = spoilt((f) => {
      f.$schema = './workflow.schema.json';
      for (const item of [f, f.steps[0], f.steps[0].position, f.flows[0], f.users[0], f.constraints[2]]) {
        item['x-tool'] = { position: [1, null], steps: 'any' };
      }
    });
    expect(JSON.parse(again(file))).toEqual(file);
  });

  test('spells out invisible controls', () =>
    expect(again(spoilt((f) => (f.name = 'a\u202e\u009b\u001b')))).toContain(
      '"name": "a\\u202e\\u009b\\u001b"',
    ));

  test('refuses what would be too large to hold', () =>
    expect(refusalOf(() => writeWorkflowJson(readWsp('#Steps: 500\n#Users: 200000')))).toContain('64 MB'));
});

test('ids that name built-in properties are ids like any other', () => {
  const text = JSON.stringify(sampleFile())
    .replace(/"(pay|raj|cash|team|agent|c1)"/g, '"__proto__"')
    .replaceAll('"mo"', '"constructor"');
  const workflow = readWorkflowJson(again(text));
  expect(solve(workflow).plan.get('__proto__')).toBe('__proto__');
});

test('a damaged file gives a workflow that exports again, or a clear error', () => {
  const words = [
    'null',
    '1e999',
    '-0',
    '"',
    '\\',
    '{',
    '[]',
    ',',
    '"__proto__":{},',
    '"x-":1,',
    '\u00a0',
    '\f',
    '\ufeff',
  ];
  const outcomes = new Set();
  fc.assert(
    fc.property(damaged(again(sampleFile()), words), (text) => {
      const refusal = refusalOf(() => readWorkflowJson(text));
      outcomes.add(typeof refusal);
      if (!refusal) expect(again(again(text))).toBe(again(text));
    }),
    { seed: 3, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
  );
  expect(outcomes.size).toBe(2);
});
