import { describe, expect, test } from 'vitest';
import { withAbsent } from '../../../src/analysis/shared/absent.ts';
import { keepingOnly } from '../../../src/analysis/shared/excerpt.ts';
import { explain, explaining } from '../../../src/analysis/conflict/explain.ts';
import { applyFix, fixSentences } from '../../../src/analysis/fixes/fix.ts';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { isSatisfiable } from '../../support/brute-force.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { byDepartment, different, office, same } from '../office.ts';

const bars = ({ steps }) => steps.flatMap(({ barred = [] }) => barred).length;
const without = (ids, id) => ids.filter((other) => other !== id);

describe('against brute force', () => {
  test('every conflict reported is unsatisfiable, and the last is minimal', () => {
    forTinyWorkflows(400, (workflow, plans) => {
      const reported = [];
      const found = runToEnd(
        explaining(workflow, { fixes: false }, ({ conflict }) => reported.push(conflict)),
      );
      expect(found.verdict).toBe(plans.length > 0 ? 'satisfiable' : 'unsatisfiable');
      if (plans.length > 0) return;
      for (const conflict of reported) expect(isSatisfiable(keepingOnly(workflow, conflict))).toBe(false);
      const { constraints, pins, minimal } = found.conflict;
      expect(minimal).toBe(true);
      const smaller = [
        ...constraints.map((id) => ({ constraints: without(constraints, id), pins })),
        ...pins.map((id) => ({ constraints, pins: without(pins, id) })),
      ];
      for (const part of smaller) expect(isSatisfiable(keepingOnly(workflow, part))).toBe(true);
      expect(found.account.summary).not.toMatch(/undefined|NaN| {2}/);
    });
  });

  test('every fix works, needs all its changes, and ranks by what it weakens', () => {
    const kinds = new Set();
    forTinyWorkflows(400, (workflow) => {
      const absent = workflow.users.length === 5 ? ['u0'] : [];
      const { verdict, fixes } = explain(workflow, { absent });
      if (verdict === 'satisfiable') return;
      const after = (changes) => withAbsent(validateWorkflow(applyFix(workflow, { changes })), absent);
      expect(fixes.length).toBeGreaterThan(0);
      for (const { changes, plan, weakens } of fixes) {
        expect(checkPlan(after(changes), plan)).toEqual([]);
        expect(weakens).toBe(
          after(changes).constraints !== workflow.constraints || bars(after(changes)) !== bars(workflow),
        );
        for (const change of changes) expect(isSatisfiable(after(without(changes, change)))).toBe(false);
        kinds.add(changes.length > 1 ? 'set' : changes[0].kind);
      }
      expect(fixes).toEqual(fixes.toSorted((a, b) => a.weakens - b.weakens));
    });
    expect([...kinds].sort()).toEqual([
      'add',
      'disable',
      'grant',
      'loosen',
      'manager',
      'move',
      'role',
      'set',
      'unbar',
      'unpin',
    ]);
  });

  test('a kind of single change that works is offered', () => {
    forTinyWorkflows(200, (workflow, plans) => {
      if (plans.length > 0) return;
      const { steps, users, units, constraints } = workflow;
      const singles = [
        ...steps.map(({ id }) => ({ kind: 'unpin', step: id })),
        ...constraints.map(({ id }) => ({ kind: 'disable', constraint: id })),
        ...users.flatMap((user) => steps.map(({ id }) => ({ kind: 'grant', user: user.id, step: id }))),
        ...users.flatMap((user) => steps.map(({ id }) => ({ kind: 'unbar', user: user.id, step: id }))),
        ...users.flatMap((user) => units.map(({ id }) => ({ kind: 'move', user: user.id, unit: id }))),
      ];
      const working = singles.filter((change) => isSatisfiable(applyFix(workflow, { changes: [change] })));
      const offered = explain(workflow).fixes.filter(({ changes }) => changes.length === 1);
      for (const { kind } of working) expect(offered.map(({ changes }) => changes[0].kind)).toContain(kind);
    });
  });
});

describe('the account', () => {
  const steps = ['Approve', 'Pay'];
  const both = ['Finance', ...steps];
  const apart = { Ada: ['Finance', 'Approve'], Ben: ['Sales', 'Pay'] };
  test.each([
    ['Nobody is authorised for Pay.', office(steps, { Ada: ['Finance', 'Approve'] }, [])],
    ['Pay is pinned to Ada, who is not authorised for it.', office(steps, apart, [], { Pay: 'Ada' })],
    ['Approve and Pay need the same person, but nobody may do both.', office(steps, apart, [same(...steps)])],
    [
      'Approve and Pay need the same department, but no department has someone for both.',
      office(steps, apart, [byDepartment(same(...steps))]),
    ],
    [
      'Approve and Pay need different departments, but everyone who may do either is in Finance.',
      office(steps, { Ada: both, Ben: both, Cy: ['Sales'] }, [byDepartment(different(...steps))]),
    ],
    [
      'A, B and C need 3 different people, but only Ada and Ben may do any of them.',
      office(
        [...'ABCD'],
        { Ada: [null, ...'ABC'], Ben: [null, ...'ABC'], Cy: [null, 'D'], Di: [null, 'D'] },
        [different(...'ABCD')],
      ),
    ],
    [
      'These 2 rules contradict each other, whoever is hired.',
      office(steps, { Ada: both, Ben: ['Sales', ...steps] }, [
        same(...steps),
        byDepartment(different(...steps)),
      ]),
    ],
    [
      'A rule on Pay depends on the department, but nobody authorised for it has one.',
      office(steps, { ...apart, Ben: [null, 'Pay'] }, [byDepartment(different(...steps))]),
    ],
    [
      'The people who may do these steps cannot meet this rule.',
      office(steps, apart, [{ type: 'one-team', steps, teams: [['Ada'], ['Ben']] }]),
    ],
    [
      'Taken together, these rules leave nobody for B.',
      office([...'ABC'], { Ada: [null, ...'AB'], Ben: [null, ...'BC'] }, [
        different(...'AB'),
        different(...'BC'),
      ]),
    ],
  ])('%s', (summary, workflow) => {
    expect(explain(workflow).account.summary).toBe(summary);
  });

  test('follows a conflict by elimination where it can', () => {
    const people = { Ada: ['Sales', ...'AB'], Ben: ['Finance', ...'BC'], Cy: ['Sales', 'B'] };
    const rules = [byDepartment(different(...'AB')), different(...'BC')];
    expect(explain(office([...'ABC'], people, rules)).account.reasoning).toEqual([
      'B needs a different department from A (Sales). That leaves Ben in Finance.',
      'B needs a different person from C (Ben). That leaves nobody.',
    ]);
  });

  test('never says that people are too few when there are just enough', () => {
    const people = { Ada: [null, ...'AB'], Ben: [null, 'C'], Cy: [null, 'C'] };
    const summaries = new Set();
    const workflow = office([...'ABC'], people, [different(...'ABC')]);
    runToEnd(explaining(workflow, { fixes: false }, ({ account }) => summaries.add(account.summary)));
    expect([...summaries]).toEqual([
      'The people who may do these steps cannot meet this rule.',
      'A and B need different people, but only Ada may do either.',
    ]);
  });

  test('names who is left out, and why', () => {
    const people = { Ada: both, Ben: [null, 'Pay'], Cy: ['Sales', 'Pay'] };
    const workflow = office(steps, people, [byDepartment(different(...steps))]);
    expect(explain(workflow, { absent: ['Cy'] }).account.notes).toEqual([
      'Cy is authorised, but marked absent.',
      'Ben is authorised, but left out for having no department.',
    ]);
  });
});

test('two people short, a set that keeps the control comes before switching it off', () => {
  const workflow = office([...'ABC'], { Ada: ['Sales', ...'ABC'] }, [different(...'ABC')]);
  const [first, second] = explain(workflow).fixes.map((fix) => fixSentences(workflow, fix));
  expect(first).toEqual([
    expect.stringMatching(/^Add a person to Sales/),
    expect.stringMatching(/^Add a person/),
  ]);
  expect(second).toEqual(['Switch off “A, B and C must be done by different people”']);
});

test('with no time, nothing is claimed', () => {
  const workflow = office([...'AB'], { Ada: [null, ...'AB'] }, [different(...'AB')]);
  expect(explain(workflow, { timeoutMs: 0 })).toEqual({ verdict: 'unknown' });
});
