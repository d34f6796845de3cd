import { expect, test } from 'vitest';
import { gatherFindings } from '../../../src/analysis/report/gather-findings.ts';
import { writeReport } from '../../../src/formats/report/report.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { sampleFile, spoilt } from '../../model/sample.ts';
import { endless } from '../../support/endless.ts';
import { payments } from '../../support/static-rules.ts';

const findingsOf = (workflow, previous?) => runToEnd(gatherFindings(workflow, () => {}, previous));
const htmlOf = (workflow, findings = findingsOf(workflow)) =>
  writeReport(workflow, findings, new Date('2030-01-02T03:04:05Z'));
const wordsOf = (...args) =>
  htmlOf(...args)
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const stuck = spoilt((f) => (f.constraints[1].count = 3));

test('a staffed workflow has its rules, notes, plan and risks', () => {
  const words = wordsOf(sampleFile());
  for (const part of [
    '3 steps, 3 rules, 4 people, 2 roles, 1 site and 2 teams',
    '2030-01-02 03:04 UTC',
    'Satisfiable, with reservations Every step',
    'The process depends on 2 key people',
    'c1 Claim and Approve must be done by different people. R-1 Met by the plan',
    'Team 1: kim and mo',
    'Approve Pinned to mo mo leeds › desk lead 2 1',
    'Left out of Pay for having no team: 1 person. temp',
    '2 people mo and raj',
  ]) {
    expect(words).toContain(part);
  }
  expect(words).not.toContain('Unfinished');
});

test.for(['kim', 'temp'])('the plan on show, with %s, is the one reported', (claim) => {
  const plan = new Map(Object.entries({ claim, approve: 'mo', pay: 'raj' }));
  expect(findingsOf(sampleFile(), { plan }).plan).toEqual(plan);
});

test('a failure has its conflict and remedies', () => {
  const words = wordsOf(stuck);
  expect(words).toContain('this alone cannot be met: c2 Approve and Pay must be done in at least 3 teams.');
  expect(words).toMatch(/Weakens a control.*3 teams\. In the conflict/);
  expect(words).not.toContain('Met by the plan');
});

test('a rule that is off is said so beside the verdict', () =>
  expect(wordsOf(spoilt((f) => (f.constraints[0].enabled = false)))).toMatch(
    /not checked: 1 rule\..*R-1 Switched off/,
  ));

test('what ran out of time is unfinished, never "none"', () => {
  const words = wordsOf(sampleFile(), { verdict: 'satisfiable', plan: findingsOf(sampleFile()).plan });
  expect(words.match(/Unfinished Time ran out/g)).toHaveLength(6);
  expect(words).toContain('Some risk analyses are unfinished');
  expect(words).not.toContain('None');
  expect(wordsOf(sampleFile(), { verdict: 'unknown' })).toContain('Unknown Time ran out');
  expect(wordsOf(stuck, { verdict: 'unsatisfiable' })).toContain('Time ran out before the cause was found');
  const { conflict } = findingsOf(stuck);
  expect(wordsOf(stuck, { verdict: 'unsatisfiable', conflict: { ...conflict, minimal: false } })).toContain(
    'before it was proved that all of them are needed',
  );
});

test('an empty workflow has a report', () =>
  expect(wordsOf(emptyWorkflow())).toContain('The workflow has no steps'));

test.for([sampleFile(), stuck])('markup in any name, id or note stays text (%#)', (file) => {
  const keep = ['format', 'type'];
  const marked = JSON.parse(JSON.stringify(file), (key, value) =>
    typeof value === 'string' && !keep.includes(key) ? `"><img src=x>${value}\u202e` : value,
  );
  const html = htmlOf(validateWorkflow({ ...marked, note: marked.name }));
  expect(html).toContain('&lt;img src=x&gt;Refund\\u202e');
  expect(html).not.toMatch(/<img|<script|<link|url\(|\u202e/);
});

test('findings lead, the gravest first, and a breach keeps the verdict from being green', () => {
  const [rule] = payments().constraints;
  const workflow = payments({ constraints: [rule, { ...rule, id: 'off', enabled: false }] });
  expect(wordsOf(workflow)).toMatch(
    /1\. Findings .*? Critical Breach of sod: 1 person holds both Maintain vendor and Release payment.*? High Switched off.*? 2\. Access conflicts/,
  );
  expect(wordsOf(workflow)).toContain('Ada (ada) the role Treasury Ends access to Release payment');
  expect(htmlOf(workflow)).toContain('class="verdict bad"');
});

test('a workflow with no controls is not green', () => {
  expect(wordsOf(payments({ constraints: [] }))).toContain('High The workflow has no controls');
  expect(htmlOf(payments({ constraints: [] }))).toContain('class="verdict warn"');
  expect(wordsOf(payments({ constraints: [] }))).toContain('an authorised person, but no rule is in force.');
});

test('a half-built workflow is told what it lacks, and offered no remedy', () => {
  const words = wordsOf(payments({ users: [] }));
  expect(words).toContain('not set up: nobody is authorised for 3 steps');
  expect(words).not.toContain('Remedies');
});

test('it says who holds which step, and through which role', () => {
  const { steps, roles, users } = payments();
  const words = wordsOf(
    payments({
      steps: steps.with(1, { ...steps[1], barred: ['ada'] }),
      roles: [...roles, { id: 'Head', inherits: ['treasury'] }],
      users: [...users, { id: 'Di', roles: ['Head'], steps: ['pay'] }],
    }),
  );
  expect(words).toContain(
    'Release payment Treasury Cy (cy) 1 Head Inherited from Treasury Di 1 Direct grant Di 1 Barred Ada (ada)',
  );
});

const branching = (users) =>
  validateWorkflow({
    format: 'wsp-workflow',
    version: 2,
    steps: ['Open', 'Quick', 'Full', 'Close'].map((id) => ({ id })),
    flows: ['Quick', 'Full'].map((from) => ({ from, to: 'Close' })),
    decisions: [
      {
        id: 'Size?',
        after: ['Open'],
        outcomes: [{ id: 'small', next: ['Quick'] }, { id: 'large', next: ['Full'] }, { id: 'withdrawn' }],
      },
    ],
    users: Object.entries(users).map(([id, steps]) => ({ id, steps })),
    constraints: ['Quick', 'Full'].map((step) => ({ id: step, type: 'same', steps: [step, 'Close'] })),
  });

test('decisions come with their exceptions and the collusion for each ending', () => {
  const words = wordsOf(branching({ Ada: ['Open'], Ben: ['Quick', 'Close'], Cy: ['Full', 'Close'] }));
  expect(words).toContain('Size? Open small → Quick large → Full withdrawn → this path ends');
  expect(words).toMatch(/but (Ben|Cy) if “Size\?” is/);
  expect(words).toContain('could take a case to “Close” 2 people');
  expect(words).toContain('could take a case to “Size? withdrawn” 1 person');
  expect(words).not.toContain('One person alone');
});

test('a failure names its route', () =>
  expect(wordsOf(branching({ Ada: ['Open'], Ben: ['Quick', 'Close'], Cy: ['Full'] }))).toContain(
    'A route that fails: “Size?” is “large”.',
  ));

test('what was proved before time ran out is given, and not as the whole answer', () => {
  const { plan } = findingsOf(sampleFile());
  const partial = {
    criticalUsers: ['mo'],
    blockingAbsence: { survives: 0 },
    fewestUsers: { plan, atLeast: 2 },
  };
  const words = wordsOf(sampleFile(), { verdict: 'satisfiable', plan, partial });
  expect(words).toContain('The process depends on at least 1 key person');
  expect(words).toContain('Unfinished Time ran out. Proved so far: mo');
  expect(words).toContain('Unfinished Time ran out. Proved so far: it takes 2 to 3 people');
  expect(words).toContain('Some risk analyses are unfinished');
  expect(words).not.toContain('None');
});

test('a process that never ends still has a smallest collusion', () => {
  const words = wordsOf(validateWorkflow(endless));
  expect(words).toContain('One person could do every step alone');
  expect(words).toMatch(/Smallest collusion [^:]* 1 person ada:/);
});
