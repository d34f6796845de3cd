import { describe, expect, test } from 'vitest';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { definitions, diagram, EXPENSES, imported, process, tasks } from './build.ts';

const POOL =
  '<collaboration><participant name="Pool" processRef="v:p"/></collaboration><resource id="r" name="Audit"/>';
const owner = (text, kind = 'potentialOwner') =>
  `<${kind}><resourceAssignmentExpression><formalExpression>${text}</formalExpression></resourceAssignmentExpression></${kind}>`;
const zeebe = (attribute) => `<extensionElements><v:assignmentDefinition ${attribute}/></extensionElements>`;
const input = (name, feed) => `<ioSpecification><dataInput id="in" name="${name}"/></ioSpecification>
  <dataInputAssociation><targetRef>in</targetRef>${feed}</dataInputAssociation>`;
const assigned = (text) => `<assignment><from><![CDATA[${text}]]></from></assignment>`;

describe('roles', () => {
  const task = (attributes, content) =>
    imported(process(`<task id="a" ${attributes}>${content}</task>`, POOL));

  test.for([
    ['v:candidateGroups="Risk, Sales (EMEA)"', '', ['Risk', 'Sales (EMEA)'], ''],
    ['v:candidateGroups="cn=Risk,ou=Groups"', '', ['cn=Risk,ou=Groups'], ''],
    ['v:candidateGroups="Risk,${pick(a, b)}"', '', ['Risk'], 'a: "${pick(a, b)}"'],
    ['v:candidateGroups="#{boss}"', '', ['Pool'], 'not guessed'],
    ['', owner('group(Risk), Legal'), ['Risk', 'Legal'], ''],
    ['', owner("getDataInput('who')"), ['Pool'], 'not guessed'],
    ['', '<potentialOwner><resourceRef>v:r</resourceRef></potentialOwner>', ['Audit'], ''],
    ['', '<potentialOwner><resourceRef>gone</resourceRef></potentialOwner>', ['Pool'], 'the resource gone'],
    ['', zeebe('candidateGroups="Risk,Legal"'), ['Risk', 'Legal'], ''],
    ['', zeebe(`candidateGroups='=["Risk", "Legal"]'`), ['Risk', 'Legal'], ''],
    ['', zeebe('candidateGroups="= groups"'), ['Pool'], 'a: "= groups"'],
    ['', input('GroupId', assigned('Risk')), ['Risk'], ''],
  ])('%s%s gives %j', ([attributes, content, names, warning]) => {
    const { roles, warnings } = task(attributes, content);
    expect(Object.keys(roles)).toEqual(names);
    expect(warnings).toEqual(warning && expect.stringContaining(warning));
  });

  test('the innermost named lane wins, and a sub-process passes its lane on', () => {
    const refs = (ids) => [...ids].map((id) => `<flowNodeRef>${id}</flowNodeRef>`).join('');
    const lanes = `<laneSet><lane name="Finance">${refs('abs')}<childLaneSet>
      <lane name="Cash&#10;desk">${refs('a')}</lane><lane>${refs('b')}</lane></childLaneSet></lane></laneSet>`;
    const file = process(`${lanes}${tasks('a b d')}<subProcess id="s">${tasks('c')}</subProcess>`, POOL);
    expect(imported(file).roles).toEqual({ 'Cash desk': 'a', Finance: 'b c', Pool: 'd' });
  });

  test('lanes that list nothing go by the drawing', () => {
    const lanes = '<laneSet><lane id="up" name="Up"/><lane id="down" name="Down"/></laneSet>';
    const drawing = diagram({ up: [0, 0, 900, 200], down: [0, 200, 900, 200], a: [50, 250], b: [50, 50] });
    expect(imported(process(lanes + tasks('a b'), drawing)).roles).toEqual({ Down: 'a', Up: 'b' });
  });

  test('a role that is there already is used, in any letter case', () => {
    const { workflow } = imported(EXPENSES, { ...emptyWorkflow(), roles: [{ id: 'r1', name: 'CASHIERS' }] });
    expect(workflow.roles).toHaveLength(3);
    expect(workflow.roles[0]).toEqual({ id: 'r1', name: 'CASHIERS', steps: ['pay'] });
  });
});

describe('four-eyes markings', () => {
  const actor = (
    id,
    variable,
  ) => `<userTask id="${id}"><ioSpecification><dataOutput id="out" name="ActorId"/></ioSpecification>
    <dataOutputAssociation><sourceRef>out</sourceRef><targetRef>${variable}</targetRef></dataOutputAssociation></userTask>`;
  const excluding = (feed) =>
    imported(
      process(
        `${actor('a', 'one')}${actor('b', 'two')}<userTask id="c">${input('ExcludedOwnerId', feed)}</userTask>`,
      ),
    );
  const pairs = ({ workflow }) => workflow.constraints.map(({ type, steps }) => `${type} ${steps}`);

  test('an excluded owner is apart from the task that feeds it, and from no other', () => {
    expect(pairs(excluding('<sourceRef>two</sourceRef>'))).toEqual(['different b,c']);
    expect(pairs(excluding(assigned('#{one}, #{two}')))).toEqual(['different a,c', 'different b,c']);
  });

  test('a marking that makes no rule is a warning', () => {
    expect(excluding('<sourceRef>boss</sourceRef>').warnings).toContain('c: ExcludedOwnerId is "#{boss}"');
    expect(imported(EXPENSES.replace('name="claim"', 'name="other"')).warnings).toContain(
      'no other task is in',
    );
    const unticked = imported(EXPENSES, undefined, { steps: ['file'] });
    expect([pairs(unticked), unticked.warnings]).toEqual([
      [],
      expect.stringContaining('File claim and Prüfen'),
    ]);
  });
});

describe('a revised model', () => {
  const first = imported(EXPENSES).workflow;
  const worked = {
    ...first,
    steps: [
      ...first.steps.map((step, i) => ({ ...step, position: { x: 400 * i, y: 800 } })),
      { ...first.steps[2], id: 'pasted-copy' },
    ],
    users: [{ id: 'kim', steps: ['file', 'pay'] }],
    constraints: [
      { ...first.constraints[0], enabled: false },
      { id: 'mine', type: 'same', steps: ['file', 'review'] },
      { id: 'paying', type: 'different', steps: ['review', 'pay'] },
    ],
  };
  const revised = EXPENSES.replaceAll('"pay"', '"send"')
    .replace('Pay out', 'Send')
    .replace('Prüfen', 'Review');

  test('changes nothing when it is the same', () =>
    expect(imported(EXPENSES, worked).workflow).toEqual(worked));

  test('keeps the rules, grants and places of the steps that remain, and says what went', () => {
    const { workflow, ids, decisions, warnings } = imported(revised, worked);
    expect(ids).toEqual(['file', 'review', 'pasted-copy', 'send']);
    expect(decisions).toEqual(['review After Review File claim>file|Book>send']);
    expect(workflow.steps[1]).toMatchObject({ name: 'Review', position: { x: 400, y: 800 } });
    expect(workflow.steps[3].position.y).toBe(800);
    expect(workflow.constraints).toEqual(worked.constraints.slice(0, 2));
    expect(workflow.users).toEqual([{ id: 'kim', steps: ['file'] }]);
    expect(warnings).toContain('Rule deleted: Prüfen and Pay out must be done by different people');
  });

  test.for([{ type: 'same' }, { type: 'different', level: 'team' }])(
    'adds a four-eyes rule though a rule %j has the same steps',
    (terms) => {
      const constraints = [{ id: 'mine', ...terms, steps: ['file', 'review'] }];
      const { rules } = imported(EXPENSES, { ...worked, levels: [{ id: 'team' }], constraints });
      expect(rules).toEqual([`${terms.type} file,review`, 'different file,review']);
    },
  );

  test('keeps the place and notes of a decision, and the arrows drawn to it', () => {
    const [decision] = worked.decisions;
    const outcomes = decision.outcomes.map((outcome) => ({
      ...outcome,
      next: [...outcome.next, 'pasted-copy'],
    }));
    const edited = {
      ...worked,
      decisions: [{ ...decision, note: 'Mine', position: { x: 8, y: 8 }, outcomes }],
    };
    expect(imported(EXPENSES, edited).workflow).toEqual(edited);
    const straight = imported(EXPENSES.replace(/<[^<]*id="f4"[^>]*>/, ''), edited);
    expect([straight.order, straight.workflow.version]).toEqual(['file>review review>pay', 1]);
    expect(straight.doubts).toContain('After Prüfen → Pay out');
  });

  test('can keep the steps that it lacks', () =>
    expect(imported(revised, worked, { removeMissing: false }).workflow.constraints).toEqual(
      worked.constraints,
    ));

  test('warns that a step moved to another role keeps the old grant', () => {
    const { roles, warnings } = imported(EXPENSES.replace('Cashiers', 'Treasury'), worked);
    expect(roles).toMatchObject({ Cashiers: 'pay', Treasury: 'pay' });
    expect(warnings).toContain('Pay out: still granted to Cashiers');
  });

  test('keeps an activity that was ticked by hand', () =>
    expect(imported(EXPENSES, imported(EXPENSES, undefined, { steps: ['book'] }).workflow).ids).toContain(
      'book',
    ));

  test('leaves the steps of another model alone, though their processes share an id', () => {
    const both = imported(process(tasks('c d')), imported(process(tasks('a b'))).workflow).workflow;
    expect(imported(process(tasks('a')), both).ids).toEqual(['a', 'c', 'd']);
  });
});

describe('a shared task id', () => {
  const model = (id, names) =>
    definitions(
      `<process id="${id}">${Object.entries(names)
        .map(([id, name]) => `<userTask id="${id}" name="${name}" v:fourEyeGroup="g"/>`)
        .join('')}</process>`,
    );
  const into = (id, names) => imported(model(id, names)).workflow;
  const REFUNDS = { UserTask_1: 'Enter', UserTask_2: 'Check', release: 'Release' };

  test.for([
    ['refunds', 'refunds', { UserTask_1: 'Take in' }, true],
    ['Process_1', 'Process_1', { UserTask_1: 'Enter', UserTask_2: 'Check' }, true],
    ['refunds', 'refunds_v2', { UserTask_1: 'Enter', release: 'Release' }, true],
    ['refunds', 'hiring', { UserTask_1: 'Sign' }, false],
    ['refunds', 'hiring', { release: 'Release', sign: 'Sign' }, false],
    ['Process_1', 'Process_1', { UserTask_1: 'Enter', UserTask_2: 'Sign' }, false],
  ])('between %s and %s, with %j, makes a revision: %s', ([first, second, names, isRevision]) => {
    const { ids, doubts } = imported(model(second, names), into(first, REFUNDS));
    expect(ids).toHaveLength(Object.keys(names).length + (isRevision ? 0 : 3));
    expect(doubts.includes('taken for another model')).toBe(!isRevision);
  });

  test('leaves both models whole, and each can be revised later', () => {
    const hiring = (name) => model('hiring', { UserTask_1: name, UserTask_2: 'File' });
    const both = imported(hiring('Sign'), into('refunds', REFUNDS));
    expect(both.rules).toEqual([
      'different UserTask_1,UserTask_2,release',
      'different UserTask_1-2,UserTask_2-2',
    ]);
    const names = imported(hiring('Countersign'), both.workflow).workflow.steps.map(({ name }) => name);
    expect(names.sort()).toEqual(['Check', 'Countersign', 'Enter', 'File', 'Release']);
  });

  test('makes a revision when the user says so', () =>
    expect(
      imported(model('hiring', { UserTask_1: 'Sign' }), into('refunds', REFUNDS), { isRevision: true }).ids,
    ).toEqual(['UserTask_1']));
});
