import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readWsp } from '../../../src/formats/wsp/read.ts';
import { writeWsp } from '../../../src/formats/wsp/write.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { sampleFile } from '../../model/sample.ts';
import { tinyWorkflow } from '../../support/arbitrary-workflow.ts';
import { allPlans } from '../../support/brute-force.ts';
import { damaged, refusalOf } from '../../support/refusal.ts';

const SAMPLE = `#Steps: 3
#Users: 3
#Constraints: 6
Authorisations u1 s2 s3
Authorisations u3
Separation-of-duty s1 s3
Binding-of-duty s2 s3
At-most-k 2 s3 s2 s1
One-team s2 s3 (u2) (u1 u3)
`;

const MATRIX = `#Steps: 3
#Users: 3
#Constraints: 3
Authorizations:
user 1: 0 1 1
user 2: 1 1 1
user 3: 0 0 0
Constraints:
sod scope 1 3
bod scope 2 3
at most 2 scope 3 2 1
`;

describe('the second dialect', () => {
  test('says the same, counting from 1', () =>
    expect(readWsp(MATRIX)).toEqual(readWsp(SAMPLE.replace(/One-team.*/, '').replace(': 6', ': 5'))));

  test.for([
    ['0 1 1', '0 1', 'line 5: expected 0 or 1 for step 3, found the end of the line'],
    ['0 1 1', '0 1 1 1', 'line 5: expected the end of the line, found "1"'],
    ['user 2', 'user 1', 'line 6: u1 already has authorisations, on line 5'],
    ['user 3: 0 0 0', '', 'user 3 has no row'],
    ['scope 1 3', 'scope 0 2', 'line 9: there is no step "0"'],
    ['at most', 'at least', 'line 11: expected "most", found "least"'],
    [/at most.*/, '', 'promises 3 lines but the file has 2'],
  ])('%s as "%s" is refused', ([old, changed, message]) =>
    expect(refusalOf(() => readWsp(MATRIX.replace(old, changed)))).toContain(message),
  );
});

test('decisions are refused on writing', () => {
  const decisions = [{ id: 'd', outcomes: [{ id: 'a', next: ['s1'] }, { id: 'b' }] }];
  expect(refusalOf(() => writeWsp({ ...readWsp(SAMPLE), decisions }))).toContain(
    'decisions[0]: the benchmark text format has no decisions',
  );
});

describe('reading', () => {
  test('no line grants everything, and an empty line nothing', () =>
    expect(readWsp(SAMPLE).users).toEqual([
      { id: 'u1', steps: ['s2', 's3'] },
      { id: 'u2', steps: ['s1', 's2', 's3'] },
      { id: 'u3', steps: [] },
    ]));

  test('each kind of line is a rule', () =>
    expect(readWsp(SAMPLE).constraints).toEqual([
      { id: 'c1', type: 'different', steps: ['s1', 's3'] },
      { id: 'c2', type: 'same', steps: ['s2', 's3'] },
      { id: 'c3', type: 'at-most', count: 2, steps: ['s3', 's2', 's1'] },
      { id: 'c4', type: 'one-team', steps: ['s2', 's3'], teams: [['u2'], ['u1', 'u3']] },
    ]));

  test.for([
    SAMPLE.toUpperCase(),
    SAMPLE.replace('One-team', 'Wang-li'),
    SAMPLE.replaceAll(' ', ' \t ').replaceAll('\n', ' \r\n\r\n '),
    SAMPLE.replaceAll('\n', '\r').trim(),
    SAMPLE.replaceAll('Authorisations', 'authorizations'),
    SAMPLE.replaceAll('\n#', ', #'),
    SAMPLE.replace(' (u2) (u1 u3)', '( u2 )(u1 u3)'),
    SAMPLE.replace('#Constraints: 6', '#Constraints: 4'),
  ])('spelling %# changes nothing', (text) => expect(readWsp(text)).toEqual(readWsp(SAMPLE)));

  test.for([
    ['#Users: 3', '#Users: 2000000000', 'line 2: 2,000,000,000 users is past the limit of 200,000'],
    ['#Steps: 3', '#Steps: 501', 'line 1: 501 steps is past the limit of 500'],
    [
      '#Steps: 3',
      '#Steps: -3',
      'line 1: expected #Steps, #Users or #Constraints and a number, found "#Steps: -3"',
    ],
    ['#Users: 3', '#Steps: 3', 'line 2: #Steps is given twice'],
    ['#Users: 3', '', 'line 4: the #Users header is missing'],
    ['At-most-k', '#Steps: 3', 'line 8: headers must come before all other lines'],
    [/One-team.*/, '', 'line 3: #Constraints promises 6 lines but the file has 5; is it cut short?'],
    ['Authorisations u3', 'Authorisations u1', 'line 5: u1 already has an Authorisations line, line 4'],
    ['Authorisations u3', 'Authorisations u4', 'line 5: there is no user "u4"; the header gives 3 users'],
    ['s1 s3', 's0 s3', 'line 6: there is no step "s0"; the header gives 3 steps'],
    ['s1 s3', 's3 s3', 'line 6: the step "s3" is named twice in this rule'],
    ['s1 s3', 's1', 'line 6: this kind of rule needs 2 or more steps'],
    ['s1 s3', 's1 u3', 'line 6: expected a step such as s1, found "u3"'],
    ['s1 s3', 's1 s3 (u1)', 'line 6: expected the end of the line, found "("'],
    ['At-most-k 2', 'At-most-k 0', 'line 8: expected a count of 1 or more, found "0"'],
    ['At-most-k', 'At-least-k', 'line 8: unknown kind of line "At-least-k"'],
    ['u1 u3)', 'u1 u3', 'line 9: expected a user such as u1, found the end of the line'],
    [' (u2) (u1 u3)', '', 'line 9: expected a team in brackets'],
  ])('%s as %j is refused', ([before, after, message]) =>
    expect(refusalOf(() => readWsp(SAMPLE.replace(before, after)))).toContain(message),
  );

  test('too many rules are refused', () =>
    expect(refusalOf(() => readWsp(SAMPLE + 'Binding-of-duty s1 s2\n'.repeat(20_000)))).toContain(
      'limit of 20,000',
    ));

  test('users with no line share one list, so the largest header fits in memory', () => {
    const { users } = readWsp('#Steps: 500, #Users: 200000, #Constraints: 0');
    expect(users[199_999].steps).toBe(users[0].steps);
  });

  test('a damaged file gives a valid workflow or a clear error', () => {
    const outcomes = new Set();
    fc.assert(
      fc.property(
        damaged(SAMPLE, ['(', ')', '\n', ' s1', ' u9', '0', '99999999999999999999', '#']),
        (text) => {
          const refusal = refusalOf(() => readWsp(text));
          outcomes.add(typeof refusal);
          if (!refusal) validateWorkflow(readWsp(text));
        },
      ),
      { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) },
    );
    expect(outcomes.size).toBe(2);
  });
});

describe('writing', () => {
  test('gives back what was read', () =>
    expect(writeWsp(readWsp(SAMPLE))).toEqual({ text: SAMPLE, notices: [] }));

  test('refuses a rule that the format lacks, unless it is off', () => {
    const file = sampleFile();
    expect(refusalOf(() => writeWsp(file))).toBe(
      'constraints[1]: the benchmark text format cannot express the rule "c2" (Approve and Pay must be done in at least 2 teams)',
    );
    file.constraints[1].enabled = false;
    expect(writeWsp(file).notices.at(-1)).toMatchObject({
      severity: 'warning',
      details: [expect.stringContaining('2 teams')],
    });
  });

  test('keeps exactly the valid plans, with roles, pins and group rules', () => {
    const plansOf = (workflow) =>
      [...allPlans(workflow)].map((plan) =>
        [...plan.values()].map((user) => workflow.users.findIndex(({ id }) => id === user)),
      );
    fc.assert(
      fc.property(tinyWorkflow, (tiny) => {
        const constraints = tiny.constraints.filter(
          ({ type, level }) => !level && !/least|each|reports/.test(type),
        );
        const workflow = { ...tiny, constraints };
        expect(plansOf(readWsp(writeWsp(workflow).text))).toEqual(plansOf(workflow));
      }),
      { seed: 5, numRuns: 50 },
    );
  });
});
