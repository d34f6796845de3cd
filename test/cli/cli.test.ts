import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { paperInstance } from '../../src/examples/paper-generator.ts';
import { EXPENSES } from '../formats/bpmn/build.ts';
import { sampleFile, spoilt } from '../model/sample.ts';
import { builtCli } from '../support/built-cli.ts';
import { endless } from '../support/endless.ts';
import { payments } from '../support/static-rules.ts';

const { folder, cli, foureyes } = builtCli();
const HOSTILE = 'a\u001b[2J\u009b\u202e\r\u0007<script>';
// eslint-disable-next-line no-control-regex
const CONTROL = /[\u001b\u009b\u202e\u0007]|\r(?!\n)/;

const files = {
  good: sampleFile(),
  stuck: spoilt((f) => (f.constraints[1].count = 3)),
  typo: spoilt((f) => (f.constraints[0].steps[1] = 'aprove')),
  hard: paperInstance({ steps: 100, different: 200, atMost: 100, sameUnit: 0, differentUnit: 0, seed: 1 }),
  odd: {
    format: 'wsp-workflow',
    version: 1,
    name: HOSTILE,
    steps: [{ id: '__proto__', name: HOSTILE }],
    users: [{ id: HOSTILE, steps: ['__proto__'] }],
  },
  text: '#Steps: 2\n#Users: 2\n#Constraints: 2\nAuthorisations u1 s2\nSeparation-of-duty s1 s2\n',
  endless,
  breach: payments(),
  loose: payments({ constraints: [] }),
  needed: payments({
    roles: [{ id: 'all', steps: ['vendor', 'pay', 'file'] }],
    users: ['a', 'b'].map((id) => ({ id, roles: ['all'] })),
  }),
  crowd: payments({
    users: Array.from({ length: 10_050 }, (_, i) => ({ id: `u${i}`, roles: ['clerk', 'treasury'] })),
  }),
  model: EXPENSES,
  staff: 'id,name,roles\nkim,Kim,Staff\nmo,Mo,Team leads\nraj,Raj,Cashiers\n',
};

beforeAll(() => {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
});

const records = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('check', () => {
  test('gives a line of JSON a file, in order, whatever the files are called', () => {
    const run = foureyes('check --json text stuck typo gone . --engine pba4ci');
    expect(records(run)).toEqual([
      {
        file: 'text',
        verdict: 'satisfiable',
        ms: expect.any(Number),
        accessConflicts: [],
        plan: { s1: 'u2', s2: 'u1' },
      },
      { file: 'stuck', verdict: 'unsatisfiable', ms: expect.any(Number), accessConflicts: [] },
      { file: 'typo', verdict: 'invalid', error: 'constraints[0].steps[1]: no step has the id "aprove"' },
      { file: 'gone', verdict: 'invalid', error: 'there is no such file' },
      { file: '.', verdict: 'invalid', error: 'this is a folder, not a file' },
    ]);
    expect(run.status).toBe(2);
  });

  test('shows people the plan, from standard input too', () => {
    const { stdout, status } = foureyes('check -', JSON.stringify(sampleFile()));
    expect(stdout).toMatch(/^-: satisfiable \(.*s\)\n {2}Claim {4}\w+\n {2}Approve {2}mo\n {2}Pay {6}raj\n$/);
    expect(status).toBe(0);
  });

  test('says when there is no rule to meet', () =>
    expect(foureyes('check loose').stdout).toMatch(/^loose: satisfiable \(.*\)\n {2}No rule is in force/));

  test('out of time is unknown, which an unsatisfiable file outranks', () => {
    const run = foureyes('check --json --timeout 0.05 hard');
    expect([records(run)[0].verdict, run.status]).toEqual(['unknown', 3]);
    expect(foureyes('check --timeout 0.5 hard stuck').status).toBe(1);
  });

  test('explains a failure on request', () =>
    expect(records(foureyes('check --json --explain stuck'))[0].conflict).toMatchObject({
      constraints: ['c2'],
      pins: [],
    }));

  test('prints any id as it is in JSON', () =>
    expect(Object.entries(records(foureyes('check --json odd'))[0].plan)).toEqual([['__proto__', HOSTILE]]));
});

test('analyse gives the smallest collusion of a process that never ends', () =>
  expect(foureyes('analyse endless').stdout).toMatch(/Fewest people who could do it all.*\n +1 person/));

test('analyse names the key people', () =>
  expect(records(foureyes('analyse --json good'))[0]).toMatchObject({
    criticalUsers: ['mo', 'raj'],
    unfinished: [],
  }));

describe('convert', () => {
  test('merges in order, with the notices on standard error', () => {
    const { stdout, stderr, status } = foureyes('convert model staff');
    expect([status, stderr]).toEqual([0, expect.stringContaining('model: note: Where the model branches')]);
    expect(records(foureyes('check --json -', stdout))[0].plan).toEqual({
      file: 'kim',
      review: 'mo',
      pay: 'raj',
    });
  });

  test('writes benchmark text', () => expect(foureyes('convert text --to wsp').stdout).toBe(files.text));

  test('puts the hash of its own JSON in the report', () => {
    const hash = createHash('sha256').update(foureyes('convert odd').stdout).digest('hex');
    expect(foureyes('convert odd --to html').stdout).toContain(`<code>${hash}</code>`);
  });

  test('loses nothing to a pipe, and minds no reader that leaves early', async () => {
    const big = '#Steps: 9\n#Users: 9000\n';
    expect(JSON.parse(foureyes('convert -', big).stdout).users).toHaveLength(9000);
    const { stdin, stdout, stderr } = spawn(process.execPath, [cli, 'convert', '-']);
    stdin.end(big);
    const [start] = await once(stdout, 'data');
    stdout.destroy();
    expect([String(start)[0], await text(stderr)]).toEqual(['{', '']);
  });
});

test.for([
  'check odd',
  'analyse odd',
  'convert odd',
  'convert odd --to svg',
  'convert odd --to html',
  'convert odd --to csv',
  `check ${HOSTILE}`,
])('no control character comes out of call %#', (args) => {
  const { stdout, stderr } = foureyes(args);
  expect(stdout + stderr).toContain('[2J');
  expect(stdout + stderr).not.toMatch(CONTROL);
});

test.for([
  ['chek good', 'unknown command "chek"'],
  ['check', 'name at least one file'],
  ['check good --jsn', "unknown option '--jsn'"],
  ['check good --timeout soon', '--timeout needs a number of seconds'],
  ['check good --engine constructor', '--engine is one of'],
  ['convert good --to wsp', 'cannot express the rule "c2"'],
  ['convert model good', 'good: this is a whole workflow'],
  ['--port 70000', '--port needs a number'],
])('%s is refused', ([args, message]) =>
  expect(foureyes(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) }),
);

test('it runs as a program, and has help and a version', () => {
  expect(readFileSync(cli, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(foureyes('check --help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Exit status'),
  });
  expect(foureyes('--version').stdout).toBe(`${version}\n`);
});

describe('breaches', () => {
  test('fail check and analyse, though the workflow is satisfiable', () => {
    const check = foureyes('check breach');
    expect(check.status).toBe(1);
    expect(check.stdout).toMatch(
      /satisfiable, with 1 breach[^]*Breach {2}Ada \(ada\): Maintain vendor through Clerk/,
    );
    const analysis = foureyes('analyse --json breach needed');
    expect(analysis.status).toBe(1);
    expect(records(analysis).map(({ cleanUp }) => cleanUp)).toEqual([
      [{ user: 'ada', role: 'treasury' }],
      null,
    ]);
  });

  test('are one line of JSON however many there are', () =>
    expect(records(foureyes('check --json crowd'))[0].accessConflicts).toHaveLength(10_050));

  test('have a clean-up as CSV, which is refused rather than empty where there is none', () => {
    expect(foureyes('convert breach --to clean-up').stdout).toContain('ada,Ada,,Role,treasury');
    expect(foureyes('convert needed --to clean-up')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('would have to keep'),
    });
  });
});

describe('diff', () => {
  test('leads with what is weakened, and fails for it', () => {
    const { status, stdout } = foureyes('diff breach loose');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^From breach to loose\n\n {2}Weakened controls\n.*was removed[^]*collusion falls from 2 to 1/,
    );
  });

  test('passes a workflow that is the same, breach and all', () => {
    const run = foureyes('diff --json breach breach');
    expect(run.status).toBe(0);
    expect(records(run)).toMatchObject([{ old: 'breach', new: 'breach', differences: [] }]);
  });

  test('names the file that is invalid', () =>
    expect(foureyes('diff good typo')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/typo: .*aprove/),
    }));
});
