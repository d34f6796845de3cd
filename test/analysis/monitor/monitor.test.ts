import { expect, test } from 'vitest';
import { monitorOf } from '../../../src/analysis/monitor/monitor.ts';
import { nextSteps } from '../../../src/analysis/monitor/next-steps.ts';
import { denialSentence } from '../../../src/analysis/text/wording.ts';
import { mayPerform } from '../../../src/model/queries/authorisation.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { different, office } from '../office.ts';

const follows = (acts) => (plan) => acts.every(({ step, user }) => plan.get(step) === user);

test('a request is allowed exactly when some valid plan completes the case', () => {
  const reasons = new Set();
  forTinyWorkflows(400, (workflow, plans) => {
    const referenceMonitor = monitorOf(workflow);
    const done = [];
    for (const { id: step } of workflow.steps.toReversed()) {
      const allowed = workflow.users.filter((user) => {
        const act = { step, user: user.id };
        const ruling = runToEnd(referenceMonitor.rule(done, act));
        expect(ruling.allowed).toBe(plans.some(follows([...done, act])));
        expect(ruling.reason === 'not-authorised').toBe(!mayPerform(workflow, user, step));
        if (ruling.allowed) expect(follows([...done, act])(ruling.plan)).toBe(true);
        else reasons.add(ruling.reason);
        if (ruling.reason === 'strands') {
          expect(ruling.steps.length).toBeGreaterThan(0);
          for (const past of [...done, act]) expect(ruling.steps).not.toContain(past.step);
        }
        return ruling.allowed;
      });
      if (allowed.length === 0) return;
      done.push({ step, user: allowed[done.length % allowed.length].id });
    }
  });
  expect([...reasons].sort()).toEqual(['breaks-rule', 'no-unit', 'not-authorised', 'pinned', 'strands']);
});

test.each([
  ['', 'B Cy', 'Cy is not authorised for B.'],
  ['A Cy', 'A Ada', 'A has already been done.'],
  ['B Ben', 'C Ben', 'It would break the rule “A, B and C must be done by different people”.'],
  ['', 'A Ada', 'It would strand the case: B and C could no longer both be staffed.'],
  ['', 'D Di', 'It would strand the case: nobody would be left who could do E.'],
])('after "%s", the request "%s" is denied: %s', (before, asked, sentence) => {
  const people = { Ada: [null, ...'ABC'], Ben: [null, ...'BC'], Cy: [null, ...'AD'], Di: [null, ...'DE'] };
  const workflow = office([...'ABCDE'], people, [different(...'ABC'), different(...'DE')]);
  const act = (text) => ({ step: text.split(' ')[0], user: text.split(' ')[1] });
  const ruling = runToEnd(monitorOf(workflow).rule(before ? [act(before)] : [], act(asked)));
  expect(denialSentence(workflow, act(asked), ruling)).toBe(sentence);
});

test('flows suggest the steps that wait for no other, through joins and loops', () => {
  const steps = [...'EDCBA'].map((id) => ({ id }));
  const flows = ['AB', 'AC', 'BD', 'CD', 'DB', 'DE'].map(([from, to]) => ({ from, to }));
  const after = (done) => nextSteps({ steps, flows }, done).join('');
  expect(['', 'A', 'AB', 'ABC', 'ABCD', 'ABCDE'].map(after)).toEqual(['A', 'CB', 'C', 'D', 'E', '']);
});

test('every step that would have nobody left is named', () => {
  const people = { Ada: [null, ...'ABC'], Ben: [null, 'A'] };
  const workflow = office([...'ABC'], people, [different(...'AB'), different(...'AC')]);
  const ruling = runToEnd(monitorOf(workflow).rule([], { step: 'A', user: 'Ada' }));
  expect(ruling).toEqual({ allowed: false, reason: 'strands', steps: ['B', 'C'], each: true });
});
