import { describe, expect, it } from 'vitest';
import { setGrants } from '../../../src/model/edits/grants.ts';
import { addLevel, removeLevel } from '../../../src/model/edits/levels.ts';
import { setText } from '../../../src/model/edits/organisation.ts';
import { addPeople, addPerson, deletePeople, movePeople } from '../../../src/model/edits/people.ts';
import { addRole, deleteRole, setInheritance, setMembership } from '../../../src/model/edits/roles.ts';
import { addUnit, deleteUnits, moveUnits } from '../../../src/model/edits/units.ts';
import { unitPath } from '../../../src/model/queries/lookup.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { firm, idsOf } from './firm.ts';

describe('grants', () => {
  it('grants to people and roles, sharing the rest', () => {
    const after = setGrants(firm, ['pay'], { users: ['ada', 'ben'], roles: ['clerk'] }, true);
    expect(after.users[0]).toEqual({ ...firm.users[0], steps: ['pay'] });
    expect(after.users[1]).toBe(firm.users[1]);
    expect(after.roles[0].steps).toEqual(['receive', 'pay']);
  });

  it('revokes direct grants only, and leaves no empty list', () => {
    const after = setGrants(firm, ['receive', 'pay'], { users: ['ben'] }, false);
    expect(after.users[1]).toStrictEqual({ id: 'ben', unit: 'fin-support', roles: ['clerk'] });
    expect(setGrants(firm, ['order'], { users: ['ada'] }, false)).toBe(firm);
  });

  it('refuses an unknown step', () => {
    expect(() => setGrants(firm, ['aprove'], { users: ['ada'] }, true)).toThrow(
      'no step has the id "aprove"',
    );
  });
});

describe('people', () => {
  it('gives namesakes ids of their own', () => {
    const names = ['Ada', 'Ada', 'Ada 2', 'Zoë Ng', '???'].map((name) => ({ name, unit: 'fin' }));
    const { workflow, ids } = addPeople(firm, names);
    expect(ids).toEqual(['ada-2', 'ada-3', 'ada-2-2', 'zoë-ng', 'person']);
    expect(validateWorkflow(workflow).users).toHaveLength(9);
  });

  it('refuses an unknown unit', () => {
    expect(() => addPerson(firm, { name: 'Di', unit: 'hr' })).toThrow('no unit has the id "hr"');
  });

  it('moves people into and out of units', () => {
    expect(movePeople(firm, ['__proto__'], 'ops').users[3].unit).toBe('ops');
    expect(movePeople(firm, ['cy'], undefined).users[2]).toStrictEqual({ id: 'cy' });
    expect(movePeople(firm, ['cy'], 'fin')).toBe(firm);
  });

  it('renames, and drops a blank name', () => {
    const named = setText(firm, 'users', 'cy', 'name', 'Cy');
    expect(named.users[2].name).toBe('Cy');
    expect(setText(named, 'users', 'cy', 'name', ' ')).toStrictEqual(firm);
  });

  it('cleans up pins and teams on deletion, and reports them', () => {
    const { workflow, unpinned, teamRules } = deletePeople(firm, ['ben']);
    expect([idsOf(unpinned), idsOf(teamRules)]).toEqual([['receive'], ['team']]);
    expect(validateWorkflow(workflow).constraints[1]).toMatchObject({ teams: [['ada'], ['cy']] });
  });
});

describe('units', () => {
  it('makes the first level along with the first unit', () => {
    const { workflow } = addUnit(emptyWorkflow(), 'Buying');
    expect(workflow.levels).toEqual([{ id: 'department', name: 'Department' }]);
    expect(workflow.units).toEqual([{ id: 'buying', name: 'Buying', level: 'department' }]);
  });

  it('keeps the nesting', () => {
    expect(addUnit(firm, 'Tax', 'fin').workflow.units[4]).toMatchObject({ level: 'department' });
    expect(() => addUnit(firm, 'Desk', 'fin-support')).toThrow('narrowest level');
    expect(moveUnits(firm, ['ops-support'], 'fin').units[2].parent).toBe('fin');
    expect(() => moveUnits(firm, ['ops'], 'fin')).toThrow('level just above');
    expect(() => moveUnits(firm, ['ops-support'], undefined)).toThrow('level just above');
  });

  it('keeps the people of a deleted unit', () => {
    expect(deleteUnits(firm, ['fin-support']).moved).toMatchObject([{ id: 'ben', unit: 'fin' }]);
    const { workflow, units, moved } = deleteUnits(firm, ['fin']);
    expect([idsOf(units), idsOf(moved)]).toEqual([
      ['fin', 'fin-support'],
      ['ben', 'cy'],
    ]);
    expect(validateWorkflow(workflow).users[1].unit).toBeUndefined();
  });
});

describe('levels', () => {
  it.each([
    [0, ['Whole organisation', 'Finance', 'Support']],
    [1, ['Finance', 'All of Finance', 'Support']],
    [2, ['Finance', 'Support']],
  ])('adds a level at depth %i, and removing it gives the same workflow back', (depth, path) => {
    const { workflow, id } = addLevel(firm, 'Region', depth);
    expect(unitPath(validateWorkflow(workflow), 'fin-support').map(({ name }) => name)).toEqual(path);
    expect(removeLevel(workflow, id).workflow).toStrictEqual(firm);
  });

  it('reports all that a removal touches, and keeps namesakes apart', () => {
    const { workflow, units, lifted, moved, rules } = removeLevel(firm, 'division');
    expect([units, lifted, moved, rules].map(idsOf)).toEqual([
      ['ops', 'fin'],
      ['ops-support', 'fin-support'],
      ['cy'],
      ['apart'],
    ]);
    expect(idsOf(validateWorkflow(workflow).constraints)).toEqual(['team']);
  });

  it('can hand the rules to another level', () => {
    const { workflow } = removeLevel(firm, 'division', 'department');
    expect(workflow.constraints[0]).toMatchObject({ id: 'apart', level: 'department' });
    expect(() => removeLevel(firm, 'division', 'division')).toThrow('being removed');
  });
});

describe('roles', () => {
  it('adds a role and its members', () => {
    const { workflow, id } = addRole(firm, 'Clerk');
    const joined = setMembership(workflow, id, ['ada'], true);
    expect(joined.users[0].roles).toEqual(['buyer', 'clerk-2']);
    expect(setMembership(joined, id, ['ada'], false)).toStrictEqual(workflow);
  });

  it('cannot make a cycle', () => {
    expect(() => setInheritance(firm, 'clerk', 'head', true)).toThrow('cycle');
    expect(() => setInheritance(firm, 'clerk', 'clerk', true)).toThrow('cycle');
    expect(setInheritance(firm, 'head', 'clerk', true).roles[2].inherits).toEqual(['buyer', 'clerk']);
  });

  it('reports who loses a deleted role', () => {
    const { workflow, members, heirs } = deleteRole(firm, 'clerk');
    expect([idsOf(members), idsOf(heirs)]).toEqual([['ben'], ['buyer']]);
    expect(idsOf(validateWorkflow(workflow).roles)).toEqual(['buyer', 'head']);
  });
});
