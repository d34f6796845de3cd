import { describe, expect, test } from 'vitest';
import { doubtsOf } from '../../../src/model/doubts.ts';
import { withLeavers } from '../../../src/model/leavers.ts';
import { withPeopleListed } from '../../../src/model/unlisted.ts';
import { keepDoubts } from '../../../src/formats/shared/imported.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { definitions, imported, process, tasks } from './build.ts';

const STAFF = { ...emptyWorkflow(), users: [{ id: 'KIM' }, { id: 'u2', name: 'Mo Ray' }] };
const lane = (name, ids, inner = '') =>
  `<lane name="${name}">${[...ids].map((id) => `<flowNodeRef>${id}</flowNodeRef>`).join('')}${inner && `<childLaneSet>${inner}</childLaneSet>`}</lane>`;
const inLane = (ids) => `<laneSet>${lane('Clerks', ids)}</laneSet>`;
const owner = (text, kind = 'potentialOwner') =>
  `<${kind}><resourceAssignmentExpression><formalExpression>${text}</formalExpression></resourceAssignmentExpression></${kind}>`;
const inputs = (values) =>
  `<ioSpecification>${Object.keys(values)
    .map((name) => `<dataInput id="${name}" name="${name}"/>`)
    .join('')}</ioSpecification>` +
  Object.entries(values)
    .map(
      ([name, text]) =>
        `<dataInputAssociation><targetRef>${name}</targetRef><assignment><from>${text}</from></assignment></dataInputAssociation>`,
    )
    .join('');

describe('named people', () => {
  test.for([
    ['v:assignee="kim" v:candidateGroups="Risk"', '', { people: 'KIM', pinned: 'KIM' }],
    ['v:assignee="${\'kim\'}"', '', { people: 'KIM', pinned: 'KIM' }],
    ['', owner('mo ray', 'humanPerformer'), { people: 'u2', pinned: 'u2' }],
    ['v:candidateUsers="kim, u2"', '', { people: 'KIM,u2' }],
    ['v:candidateUsers="kim" v:candidateGroups="Risk"', '', { people: 'KIM', roles: 'Risk' }],
    ['', owner('user(kim), Risk'), { people: 'KIM', roles: 'Risk' }],
    ['', inputs({ ActorId: 'kim' }), { people: 'KIM', pinned: 'KIM' }],
    ['', inputs({ ActorId: 'kim', GroupId: 'Risk' }), { people: 'KIM', roles: 'Risk' }],
    ['', inputs({ TaskName: 't' }) + owner('kim') + owner('u2'), { people: 'KIM,u2' }],
    ['', inputs({ ExcludedOwnerId: 'kim,u2' }), { roles: 'Clerks', barred: ['KIM', 'u2'] }],
  ])('%s%s gives %j', ([attributes, content, expected]) => {
    const { workflow, roles, doubts } = imported(
      process(`${inLane('a')}<userTask id="a" ${attributes}>${content}</userTask>`),
      STAFF,
    );
    const { pinned, barred } = workflow.steps[0];
    const people = workflow.users.flatMap(({ id, steps }) => (steps ? id : [])).join();
    expect({ people, roles: Object.keys(roles).join(), pinned, barred }).toEqual({
      people: '',
      roles: '',
      ...expected,
    });
    expect(doubts).toBe('');
  });

  test.for([
    ['v:candidateUsers="kim,u2"', 'v:candidateUsers="KIM"', 'Sign: u2'],
    ['v:candidateGroups="Risk,Audit"', 'v:candidateGroups="Risk"', 'Sign: Audit'],
    ['v:assignee="kim"', 'v:candidateGroups="Risk"', 'Sign: KIM'],
    ['v:candidateUsers="kim"', 'v:candidateUsers="u2,kim"', undefined],
  ])('a revision from %s to %s names whom it drops: %s', ([before, after, dropped]) => {
    const model = (attributes) => process(`<userTask id="sign-off" name="Sign" ${attributes}/>`);
    const { doubts } = imported(model(after), imported(model(before), STAFF).workflow);
    expect(doubts.split('\n')[1]).toBe(dropped);
  });

  const assignedTo = (name) => process(`<userTask id="a" name="Sign" v:assignee="${name}"/>`);

  test('someone whom no staff list has is added, and in doubt until one does', () => {
    const { workflow } = keepDoubts(
      imported(process('<userTask id="a" v:candidateUsers="ann,bo"/>'), STAFF),
      'model',
    );
    expect(workflow.users.slice(2)).toEqual(['ann', 'bo'].map((id) => ({ id, steps: ['a'] })));
    const after = (...ids) =>
      doubtsOf(withPeopleListed(workflow, (id) => ids.includes(id))).map(({ details }) => details);
    expect([after(), after('ann'), after('ann', 'bo')]).toEqual([[['ann', 'bo']], [['bo']], []]);
  });

  test('a leaver is not brought back', () => {
    const gone = withLeavers(STAFF, [{ id: 'Ann', inactive: [{ table: 't', reason: 'left', cause: 'c' }] }]);
    const { workflow, doubts } = imported(assignedTo('ann'), gone);
    expect([workflow.users, doubts]).toEqual([STAFF.users, expect.stringContaining('who have left')]);
  });

  test('a revision moves or lifts the pin that the model set', () => {
    const first = imported(assignedTo('kim'), STAFF).workflow;
    expect(['u2', ''].map((name) => imported(assignedTo(name), first).workflow.steps[0].pinned)).toEqual([
      'u2',
      undefined,
    ]);
  });
});

describe('the same person', () => {
  const assigned = (id, to, content = '') => `<userTask id="${id}" v:assignee="${to}">${content}</userTask>`;

  test('gets the tasks that are assigned to one expression, within a process', () => {
    const file = process(
      assigned('a', '${boss}') + assigned('b', '#{ boss }') + assigned('c', '${other}'),
      `<process id="q">${assigned('d', '${boss}')}</process>`,
    );
    expect(imported(file).rules).toEqual(['same a,b']);
  });

  test('does not get those whose expression differs by instance', () => {
    const each = '<multiInstanceLoopCharacteristics v:elementVariable="who"/>';
    expect(imported(process(assigned('a', '${who}', each) + assigned('b', '${who}', each))).rules).toEqual(
      [],
    );
  });

  const started = (attributes) =>
    imported(
      definitions(`<process id="p" v:candidateStarterGroups="Staff">
        <startEvent id="s" ${attributes}/>${assigned('a', '${me}')}</process>`),
    );

  test('fills in the start form and gets the initiator’s tasks', () =>
    expect(started('v:initiator="me" v:formKey="f"')).toMatchObject({
      rules: ['same s,a'],
      roles: { Staff: 's a' },
    }));

  test('a start without a form is offered only', () =>
    expect(started('v:initiator="me"')).toMatchObject({ ids: ['a'], roles: { Staff: 'a' } }));
});

describe('human work', () => {
  test('a call to a global user task is a step, with that task’s name and owners', () => {
    const calls = '<callActivity id="a" calledElement="g"/><callActivity id="b" calledElement="script"/>';
    const globals = `<globalUserTask id="g" name="Sign">${owner('Risk')}</globalUserTask><globalScriptTask id="script"/>`;
    const { workflow, roles } = imported(process(calls, globals));
    expect([workflow.steps.map(({ name }) => name), roles]).toEqual([['Sign'], { Risk: 'a' }]);
  });

  test('a called process takes its caller’s lane, through further calls', () => {
    const called = `<process id="q"><callActivity id="l" calledElement="r"/></process><process id="r">${tasks('x')}</process>`;
    expect(imported(process(`${inLane('k')}<callActivity id="k" calledElement="q"/>`, called)).roles).toEqual(
      { Clerks: 'x' },
    );
  });

  test('a call to a process in another file is a doubt', () =>
    expect(imported(process(`${tasks('a')}<callActivity id="k" calledElement="far"/>`)).doubts).toContain(
      'k: "far"',
    ));

  test.for([
    ['true', 'a', ['a']],
    ['true', 'ab', ['a', 'b']],
    ['true', '', ['a', 'b']],
    ['false', 'a', ['a', 'b']],
  ])('with isExecutable %s and "%s" in a lane, the steps are %j', ([isExecutable, ids, steps]) => {
    const file = `<process id="p" isExecutable="${isExecutable}">${inLane(ids)}<userTask id="a"/>${tasks('b')}</process>`;
    const result = imported(definitions(file));
    expect([result.ids.sort(), result.doubts.includes('passes through')]).toEqual([
      steps,
      steps.length === 1,
    ]);
  });
});

describe('lanes', () => {
  const nested = process(
    `<laneSet>${lane('Buying', '', lane('Manager', 'a'))}${lane('Treasury', '', lane('manager', 'b'))}</laneSet>${tasks('a b')}`,
  );

  test('of one name in different places are different roles, unless the user joins them', () => {
    const { roles, doubts } = imported(nested);
    expect(roles).toEqual({ 'Manager (Buying)': 'a', 'manager (Treasury)': 'b' });
    expect(doubts).toContain('taken as different roles');
    expect(Object.values(imported(nested, undefined, { joinLanes: true }).roles)).toEqual(['a b']);
  });

  test('of a second lane set are named, and stand in where the first has none', () => {
    const { roles, doubts } = imported(
      process(`${inLane('a')}<laneSet>${lane('Leeds', 'ab')}</laneSet>${tasks('a b')}`),
    );
    expect([roles, doubts]).toEqual([{ Clerks: 'a', Leeds: 'b' }, expect.stringContaining('a: Leeds')]);
  });
});
