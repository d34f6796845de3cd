import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { jsonSchemaText } from '../../../src/model/schema/json-schema.ts';
import { assertFileSize, LIMITS } from '../../../src/model/schema/limits.ts';
import { stepsByRole } from '../../../src/model/queries/roles.ts';
import { assertStructure } from '../../../src/model/schema/structure.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { refusalOf } from '../../support/refusal.ts';
import { referenceFaults, sampleFile, shapeFaults, spoilt } from '../sample.ts';

const refusal = (file) => refusalOf(() => validateWorkflow(file));
const bare = { format: 'wsp-workflow', version: 1, steps: [], users: [] };
const many = (length, fields = (i) => ({ id: `i${i}` })) => Array.from({ length }, (_, i) => fields(i));

describe('validation', () => {
  test('returns a sound file as it is', () => expect(validateWorkflow(sampleFile())).toEqual(sampleFile()));

  test('makes missing lists empty', () => expect(validateWorkflow(bare)).toEqual(emptyWorkflow()));

  test.for([...shapeFaults, ...referenceFaults].map(([spoil, message]) => [message, spoil]))(
    'refuses with %s',
    ([message, spoil]) => expect(refusal(spoilt(spoil))).toBe(message),
  );

  test.for([null, 7, 'text', []])('refuses %j as no workflow', (data) =>
    expect(refusal(data)).toContain('not a workflow file'),
  );

  test('names a newer version before the keys that it may have added', () =>
    expect(refusal({ ...bare, version: 3, shifts: [] })).toContain('version 3 is newer'));

  test('allows a count or min above the number of steps, and flows that loop', () => {
    const file = sampleFile();
    file.constraints[1].count = 99;
    file.constraints.push({ id: 'c4', type: 'steps-each', min: 9, steps: ['pay'] });
    file.flows.push({ from: 'approve', to: 'claim' }, { from: 'pay', to: 'pay' });
    expect(refusal(file)).toBeUndefined();
  });

  test('follows a chain of roles far deeper than the call stack', () => {
    const roles = many(30_000, (i) => ({ id: `r${i}`, inherits: [`r${i + 1}`] }));
    const workflow = validateWorkflow({
      ...bare,
      steps: [{ id: 's' }],
      roles: [...roles, { id: 'r30000', steps: ['s'] }],
    });
    expect(stepsByRole(workflow.roles).get('r0')).toEqual(new Set(['s']));
  });
});

describe('limits', () => {
  test.for([
    ['steps', 'steps: 501 steps is past the limit of 500'],
    ['users', 'users: 200,001 users is past the limit of 200,000'],
    ['constraints', 'constraints: 20,001 constraints is past the limit of 20,000'],
  ])('%s are counted before any item is looked at', ([list, message]) =>
    expect(refusal({ ...bare, [list]: new Array(LIMITS[list] + 1).fill(null) })).toBe(message),
  );

  test('a file at the limits is sound', () => {
    const constraints = many(LIMITS.constraints, (i) => ({ id: `c${i}`, type: 'same', steps: ['i0', 'i1'] }));
    expect(
      refusal({ ...bare, steps: many(LIMITS.steps), levels: many(LIMITS.levels), constraints }),
    ).toBeUndefined();
  });

  test('a file may have 64 MB and no more', () => {
    expect(refusalOf(() => assertFileSize(2 ** 26))).toBeUndefined();
    expect(refusalOf(() => assertFileSize(2 ** 26 + 1))).toBe('the file is past the limit of 64 MB');
  });
});

describe('the JSON Schema', () => {
  const committed = readFileSync('public/workflow.schema.json', 'utf8');
  const accepts = new Ajv2020().compile(JSON.parse(committed));

  test('is up to date (npm run schema)', () => expect(committed).toBe(jsonSchemaText()));

  test('accepts extension keys, and rejects each fault of shape', () => {
    expect(accepts(spoilt((f) => (f['x-a'] = f.users[0]['x-b'] = f.constraints[0]['x-c'] = {})))).toBe(true);
    expect(shapeFaults.filter(([spoil]) => accepts(spoilt(spoil))).map(([, message]) => message)).toEqual([]);
  });

  test('agrees with validation when any key is given any value', () => {
    const objectsIn = (value) =>
      typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
    const key = fc.constantFrom(
      'id',
      'name',
      'note',
      'steps',
      'type',
      'level',
      'count',
      'min',
      'position',
      'x-y',
      '$schema',
      'xy',
    );
    const value = fc.constantFrom(
      undefined,
      null,
      '',
      'a',
      'same',
      0,
      2,
      0.5,
      true,
      [],
      ['a', 'b'],
      {},
      { x: 1, y: 2 },
    );
    const verdicts = new Set();
    fc.assert(
      fc.property(fc.nat(), key, value, (pick, key, value) => {
        const draft = sampleFile();
        const objects = objectsIn(draft).filter((each) => !Array.isArray(each));
        objects[pick % objects.length][key] = value;
        const file = JSON.parse(JSON.stringify(draft));
        verdicts.add(accepts(file));
        expect(refusalOf(() => assertStructure(file)) === undefined).toBe(accepts(file));
      }),
      { seed: 1, numRuns: 800 },
    );
    expect(verdicts.size).toBe(2);
  });
});
