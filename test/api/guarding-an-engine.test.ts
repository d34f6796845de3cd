import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { Engine } from 'bpmn-engine';
import { expect, test } from 'vitest';
import { monitor, parse } from '../../src/api/index.ts';
import { imported } from '../formats/bpmn/build.ts';

const source = readFileSync(new URL('fixtures/refund.bpmn', import.meta.url), 'utf8');
const [, recipe] = /## Guarding a workflow engine.*?```js\n(.*?)```/s.exec(
  readFileSync('docs/api.md', 'utf8'),
);
const body = `${recipe.replace(/^import .*$|^export /gm, '')}; return startCase;`;
const startCase = new Function('EventEmitter', 'Engine', 'monitor', body)(EventEmitter, Engine, monitor);

const designed = parse({
  ...imported(source).workflow,
  version: 2,
  levels: [{ id: 'office' }],
  units: ['north', 'south'].map((id) => ({ id, level: 'office' })),
  users: [
    { id: 'ada', unit: 'north', steps: ['prepare', 'review'] },
    { id: 'ben', unit: 'south', steps: ['prepare', 'review'] },
    { id: 'cem', unit: 'north', steps: ['prepare', 'pay'] },
    { id: 'dee', unit: 'north', steps: ['prepare'] },
  ],
  constraints: [
    { id: 'four-eyes', type: 'different', level: 'office', steps: ['prepare', 'review'] },
    { id: 'payer', type: 'different', steps: ['prepare', 'pay'] },
  ],
});

test('the recipe guards a case through a gateway, a rework loop and a departure', async () => {
  let workflow = designed;
  const { worklists, complete } = await startCase(source, () => workflow);
  expect(worklists()).toEqual([{ step: 'prepare', users: ['ada', 'dee', 'ben'] }]);
  expect(complete('pay', 'cem').allowed).toBe(false);
  expect(complete('prepare', 'cem')).toMatchObject({ allowed: false, reason: 'strands', steps: ['pay'] });
  expect(complete('prepare', 'ada').allowed).toBe(true);
  expect(complete('review', 'ada')).toMatchObject({ allowed: false, constraint: 'four-eyes' });
  expect(complete('review', 'ben', { rework: true }).allowed).toBe(true);

  workflow = parse({ ...designed, users: designed.users.filter(({ id }) => id !== 'ada') });
  expect(worklists()).toEqual([{ step: 'prepare', users: ['dee'] }]);
  expect(complete('prepare', 'ada').reason).toBe('not-authorised');
  expect(complete('prepare', 'dee').allowed).toBe(true);
  expect(complete('review', 'ben', { rework: false }).allowed).toBe(true);
  expect(worklists()).toEqual([{ step: 'pay', users: ['cem'] }]);
  expect(complete('pay', 'cem').allowed).toBe(true);
  expect(worklists()).toEqual([]);
});
