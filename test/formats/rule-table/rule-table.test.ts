import { describe, expect, test } from 'vitest';
import { guessRuleLayout } from '../../../src/formats/rule-table/guess-layout.ts';
import { defaultRuleChoices, mergeRuleTable } from '../../../src/formats/rule-table/merge.ts';
import { writeRulesCsv, writeRulesWorkbook } from '../../../src/formats/rule-table/write.ts';
import { readTable } from '../../../src/formats/table/read-table.ts';
import { writePermissionsCsv } from '../../../src/formats/table/write-csv.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { refusalOf, utf8 } from '../../support/refusal.ts';

const BUYING = {
  ...emptyWorkflow(),
  steps: ['Order', 'Receive', 'Pay', 'View'].map((name) => ({ id: name[0].toLowerCase(), name })),
  levels: [{ id: 'dept', name: 'Department' }],
  roles: [
    { id: 'Staff', steps: ['v'] },
    { id: 'Buyer', steps: ['o', 'r'], inherits: ['Staff'] },
    { id: 'Payer', steps: ['p'], inherits: ['Staff'] },
    { id: 'Auditor' },
  ],
  users: [{ id: 'kim', roles: ['Buyer'] }],
};

const bookOf = (file) => readTable(typeof file === 'string' ? utf8(file) : file);

function imported(file, into = BUYING, choices = {}) {
  const book = bookOf(file);
  const defaults = defaultRuleChoices(into, guessRuleLayout(into, book));
  const { workflow, notices } = mergeRuleTable(into, book, { ...defaults, ...choices });
  validateWorkflow(workflow);
  return {
    workflow,
    pairs: workflow.constraints
      .map(({ steps }) => steps.toSorted().join(''))
      .sort()
      .join(' '),
    warnings: notices.flatMap(({ severity, text }) => (severity === 'warning' ? text : [])),
    doubts: notices.flatMap(({ isDoubt, text, details }) => (isDoubt ? [text, ...details] : [])).join('\n'),
  };
}

describe('reading', () => {
  test.for([
    ['a whole matrix', 'Duty,Order,Receive,Pay\nOrder,,X,X\nReceive,x,,\nPay,X,,'],
    ['a triangle, pasted, under a title', 'Conflicts 2026\n\n\tReceive\tPay\nOrder\tyes\tyes\nReceive\t\tno'],
    [
      'a filled diagonal and ticks for what goes together',
      ',Order,Receive,Pay\nOrder,X,X,X\nReceive,X,X,✓\nPay,X,✓,X',
    ],
    ['columns in another order than the rows', 'Duty,Pay,Order,Receive\nOrder,X,,X\nReceive,,X,\nPay,,X,'],
    ['the duties named among the marks', 'Pay,Order,Duty,Receive\nX,,Order,X\n,X,Receive,\n,X,Pay,'],
    ['the duties named at the right', 'Pay,Receive,Order,\nX,X,,Order\n,,X,Receive\n,,X,Pay'],
    ['totals and remarks', ',Order,Receive,Pay,Notes\nOrder,,X,X,Ask Kim\nReceive,,,\nPay,,,\nTotal,0,1,1'],
    [
      'a list with its columns in any order',
      'Reason,Duty B,Conflict id,Duty A\nWhy,Order,1,Pay\nWhy,Order,2,Receive',
    ],
    ['numbered columns', 'No,Duty,1,2,3\n1,Order,-,H,M\n2,Receive,,-,\n3,Pay,,,-'],
    [
      'a list',
      'Risk ID;Function 1;Function 2;Risk description\nR1;Order;Receive;Fake goods\nR2;order;p;Theft',
    ],
    ['"conflicts with"', 'Task,Conflicts with\nOrder,Receive\nPay,Order'],
    ['pairs without headings', 'Order\tReceive\nOrder\tPay'],
    ['headings in an unknown language', 'Tehtävä,Ristiriita\nOrder,Receive\nOrder,Pay'],
  ])('%s', ([, file]) => expect(imported(file)).toMatchObject({ pairs: 'op or', doubts: '' }));

  test.for([
    'Login,Role 1,Role 2\nann,Buyer,Payer',
    'Name,Role 1,Role 2\nAnn Lee,Buyer,Payer',
    'Id,Task 1,Task 2\nkim,Order,Pay',
    'Role,Inherits\nBuyer,Staff\nPayer,Staff',
    'Role,Order,Pay\nBuyer,X,\nPayer,,X',
    'Role,Order,Pay\nOrder,X,\nPay,,X',
    'Step,Step name,Person\no,Order,ann',
    'Login,Can,Also\nann,Order,Receive\nbob,Order,Pay\ncy,Receive,Pay\ndi,Pay,Order',
    'ann,Order,Pay\nbob,Order,Receive',
    'From,To\nOrder,Pay',
    writePermissionsCsv(BUYING),
  ])('%j is not a table of rules', (file) => expect(guessRuleLayout(BUYING, bookOf(file))).toBeUndefined());

  test('a list keeps its ids and reasons, and reading it again changes nothing', () => {
    const file = 'Control,Duty A,Duty B,Reason\nP2P-04,Order,Pay,Self-dealing';
    const { workflow } = imported(file);
    expect(workflow.constraints).toEqual([
      { id: 'P2P-04', type: 'different', steps: ['o', 'p'], note: 'Self-dealing' },
    ]);
    expect(imported(file, workflow).workflow).toBe(workflow);
  });

  test('an id that another rule has does not replace that rule', () => {
    const mine = { id: 'c1', type: 'same', steps: ['o', 'r'] };
    const { workflow } = imported('Id,Duty A,Duty B\nc1,Order,Pay', { ...BUYING, constraints: [mine] });
    expect(workflow.constraints).toEqual([mine, { id: 'c1-2', type: 'different', steps: ['o', 'p'] }]);
  });

  test('an empty workflow takes its steps from the matrix', () =>
    expect(imported('Duty,A,B,C\nA,,X,\nB,X,,\nC,,,', emptyWorkflow()).workflow).toMatchObject({
      steps: [{ id: 'A' }, { id: 'B' }, { id: 'C' }],
      constraints: [{ steps: ['A', 'B'] }],
    }));

  test.for([
    ['row 3: no step or role is called "Ship"', 'Duty A,Duty B\nOrder,Pay\nOrder,Ship'],
    ['"R-7" is taken to keep the pair apart', ',Order,Pay\nOrder,,R-7\nPay,,'],
    ['halves of the matrix disagree', ',Order,Pay\nOrder,,X\nPay,no,'],
    ['may say that a rule is not in force', 'Duty A,Duty B,Status\nOrder,Pay,Retired'],
  ])('a doubt: %s', ([text, file]) =>
    expect(imported(file)).toMatchObject({ pairs: 'op', doubts: expect.stringContaining(text) }),
  );

  test('the user can say which marks count, make the rules static, and clear what the table lacks', () => {
    const before = { ...BUYING, constraints: [{ id: 'all', type: 'different', steps: ['o', 'r', 'v'] }] };
    const choices = { marks: ['H'], makeStatic: true, removeOthers: true };
    const { workflow, pairs } = imported(
      ',Order,Receive,Pay\nOrder,,L,H\nReceive,,,\nPay,,,',
      before,
      choices,
    );
    expect([pairs, workflow.constraints.at(-1)]).toMatchObject(['op ov rv', { static: true, note: 'H' }]);
  });
});

describe('the switches of a list of pairs', () => {
  const rule = { id: 'c1', type: 'different', steps: ['o', 'p'], static: true };
  const controlled = { ...BUYING, version: 2, constraints: [rule] };
  const list = (...rows) => ['Rule id,Duty A,Duty B,In force,Nobody may hold both', ...rows].join('\n');

  test.for([
    ['another row has it in force', ['R1,Order,Pay,yes,yes', 'R2,Order,Pay,no,no']],
    ['a row without an id has', [',Order,Pay,no,no', ',Pay,Order,yes,yes']],
    ['the cell is a placeholder', ['R1,Order,Pay,?,n/a']],
  ])('stay on if %s', ([, rows]) => {
    const [{ note, ...kept }] = imported(list(...rows), controlled).workflow.constraints;
    expect(kept).toEqual(rule);
  });

  test('go off with a warning', () => {
    const { workflow, warnings } = imported(list('c1,Order,Pay,no,no'), controlled);
    expect(workflow.constraints).toEqual([
      { id: 'c1', type: 'different', steps: ['o', 'p'], enabled: false },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/switched off/), expect.stringMatching(/hold both/)]);
  });

  test('are not read from an error', () =>
    expect(() => imported(list('R1,Order,Pay,#REF!,no'))).toThrow(
      'row 2: "#REF!" under "In force" is neither',
    ));
});

describe('pairs of roles', () => {
  test.for(['Role A,Role B\nBuyer,Payer', 'Role,Buyer,Payer\nBuyer,,X\nPayer,X,'])(
    '%j gives rules between the steps that only one of them grants',
    (file) => expect(imported(file).pairs).toBe('op pr'),
  );

  test.for([
    ['Auditor', 'the role "Auditor" grants no step'],
    ['Staff', 'one grants every step of the other'],
    ['Admin', '"Admin" is not a role of this workflow'],
  ])('with %s are refused', ([role, cause]) =>
    expect(refusalOf(() => imported(`Role A,Role B\nBuyer,${role}`))).toContain(cause),
  );
});

describe('writing', () => {
  const steps = [...BUYING.steps, { id: 'p2', name: 'pay' }, { id: '__proto__', name: '=1+1 <b>_x0041_' }];
  const constraints = [
    { id: 'three', type: 'different', steps: ['o', 'r', 'p'], note: 'Two\nlines, "quoted"', static: true },
    { id: 'units', type: 'different', level: 'dept', steps: ['o', 'p'], name: 'Apart' },
    { id: '=odd', type: 'different', steps: ['p2', '__proto__'] },
    { id: 'off', type: 'different', steps: ['o', 'v'], enabled: false },
    { id: 'one', type: 'same', steps: ['r', 'v'] },
    { id: 'few', type: 'at-most', count: 1, steps: ['v'] },
  ];
  const bare = { ...BUYING, steps };
  const ruled = { ...bare, version: 2, constraints };

  test.for([writeRulesCsv, writeRulesWorkbook])('a list reads back as the same rules (%#)', (write) => {
    const { content, notices } = write(ruled, 'rule-pairs');
    expect(imported(content, bare).workflow.constraints).toMatchObject(constraints.slice(0, 5));
    expect(imported(content, ruled).workflow).toBe(ruled);
    expect(notices[0].details).toEqual(['View must be done by at most 1 person']);
  });

  test.for([writeRulesCsv, writeRulesWorkbook])(
    'a matrix reads back as the same separations (%#)',
    (write) => {
      const { content, notices } = write(ruled, 'rule-matrix');
      const rules = imported(content, bare).workflow.constraints;
      expect(rules.map((rule) => `${rule.steps} ${rule.level ?? rule.static ?? ''}`).sort()).toEqual([
        'o,p dept',
        'o,p true',
        'o,r true',
        'p2,__proto__ ',
        'r,p true',
      ]);
      expect(imported(content, ruled).workflow).toBe(ruled);
      expect(notices[0].details).toHaveLength(3);
    },
  );

  test('no cell of a CSV file runs as a formula', () =>
    expect(writeRulesCsv(ruled, 'rule-pairs').content).not.toMatch(/(^|,)"?=/m));
});
