// A program written against release 1.0.0 keeps working. The fixtures are that release's own output, and
// are never regenerated. Keys, lines and exports may be added; none may go or change.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as api from '../../src/api/index.ts';
import { builtCli } from '../support/built-cli.ts';

const FIXTURES = 'test/release/fixtures';
const read = (name) => readFileSync(`${FIXTURES}/${name}`, 'utf8');
const { foureyes } = builtCli(FIXTURES);

/** Times, sentences for people, and answers of which several are right: only their type is promised. */
const FREE_KEYS = ['ms', 'progress', 'summary', 'message', 'blockingAbsence'];
const parseFrozen = (text) =>
  JSON.parse(text, (key, value) => (FREE_KEYS.includes(key) ? expect.any(value.constructor) : value));

const withoutTimes = (line) => line.replace(/\([\d.]+ m?s\)$/, '(time)');

function expectLinesInOrder(text, frozenLines) {
  const missing = frozenLines.filter(Boolean).map(withoutTimes);
  for (const line of text.split('\n')) if (withoutTimes(line) === missing[0]) missing.shift();
  expect(missing, text).toEqual([]);
}

test('the example in its manual runs', () => {
  const example = read('api-example.js');
  const imported = /import \{ (.*) \} from 'foureyes'/.exec(example)[1].split(', ');
  const run = new Function('assert', ...imported, example.replace(/^import .*$/gm, ''));
  expect(() => run(assert, ...imported.map((name) => api[name]))).not.toThrow();
});

test('its exports are there, and answer as they did', () => {
  const { exports, parse, explain, ...answers } = parseFrozen(read('api.json'));
  const workflow = api.parse(read('claim.json'));
  const guard = api.monitor(workflow);
  const plain = (answer) =>
    JSON.parse(
      JSON.stringify(answer, (_, value) =>
        value instanceof Map ? { map: Object.fromEntries(value) } : value,
      ),
    );
  expect(Object.keys(api)).toEqual(expect.arrayContaining(exports));
  expect(workflow).toEqual(parse);
  expect(
    plain({
      solve: api.solve(workflow),
      analyse: api.analyse(workflow),
      allowed: guard.request([], { step: 'claim', user: 'kim' }),
      denied: guard.request([], { step: 'claim', user: 'mo' }),
      next: guard.next([{ step: 'claim', user: 'kim' }]),
    }),
  ).toMatchObject(answers);
  // Better fixes may be found, but the best one here is beyond doubt.
  const explained = plain(api.explain(api.parse(read('stuck.json'))));
  expect({ ...explained, fixes: explained.fixes[0] }).toMatchObject({ ...explain, fixes: explain.fixes[0] });
});

test.for(JSON.parse(read('command-line.json')))('foureyes $call', ({ call, status, stdout, stderr }) => {
  const run = foureyes(call);
  expect(run.status).toBe(status);
  if (call === '--help') {
    const flagsIn = (text) => text.match(/--[a-z-]+/g);
    expect(flagsIn(run.stdout)).toEqual(expect.arrayContaining(flagsIn(stdout.join('\n'))));
  } else if (call.includes('--json')) {
    const lines = run.stdout.trimEnd().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject(stdout.filter(Boolean).map(parseFrozen));
  } else if (call.includes('staff.csv')) {
    expect(JSON.parse(run.stdout)).toMatchObject(JSON.parse(stdout.join('\n')));
  } else if (call.startsWith('convert')) {
    // Audit reports quote a hash of these bytes.
    expect(run.stdout).toBe(stdout.join('\n'));
  } else {
    expectLinesInOrder(run.stdout, stdout);
    expectLinesInOrder(run.stderr, stderr);
  }
});
