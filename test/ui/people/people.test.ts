import { describe, expect, it } from 'vitest';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { whyLeftOut } from '../../../src/ui/people/wording.ts';
import { isTable, namesIn } from '../../../src/ui/import/pasted-names.ts';
import { findPeople } from '../../../src/ui/people/search.ts';
import { contentsOf, rowsOf } from '../../../src/ui/people/tree/rows.ts';
import { firm, idsOf } from '../../model/edits/firm.ts';

const outline = (workflow, query = '', layout = {}) =>
  rowsOf(contentsOf(workflow, query), { isOpen: () => true, ...layout }).map((row) =>
    `${'  '.repeat(row.depth)}${row.kind} ${row.id} ${row.headcount ?? ''}`.trimEnd(),
  );

describe('the tree', () => {
  it('nests people in units and counts them at any depth', () => {
    expect(outline(firm)).toEqual([
      'unit ops 1',
      '  unit ops-support 1',
      '    person ada',
      'unit fin 2',
      '  person cy',
      '  unit fin-support 1',
      '    person ben',
      'unit  1',
      '  person __proto__',
    ]);
  });

  it('shows only the way to what was found', () => {
    expect(outline(firm, 'BEN')).toEqual(['unit fin 1', '  unit fin-support 1', '    person ben']);
    expect(outline(firm, 'nobody')).toEqual([]);
  });

  it('is a plain list while there are no units', () => {
    expect(outline({ ...emptyWorkflow(), users: [{ id: 'ada' }] })).toEqual(['person ada']);
  });

  it('puts a new top unit before the people in none', () => {
    const layout = { isOpen: () => false, draft: { kind: 'unit', parent: '' } };
    expect(outline(firm, '', layout)).toEqual(['unit ops 1', 'unit fin 2', 'draft', 'unit  1']);
  });
});

it('finds people by name, id, unit and role together, whatever the accents', () => {
  const staff = { ...firm, users: [...firm.users, { id: 'e7', name: 'Zoë Ng' }] };
  const found = (query) => idsOf(findPeople(staff, query));
  expect(['ng zoe', 'E7', 'support', 'finance clerk'].map(found)).toEqual([
    ['e7'],
    ['e7'],
    ['ada', 'ben'],
    ['ben'],
  ]);
});

it('reads pasted names, and knows a table from a list', () => {
  expect(namesIn(' Byron, Ada \r\n\r\nBen\u00a0 Li\t\n')).toEqual(['Byron, Ada', 'Ben Li']);
  expect(namesIn('Ada; Ben;')).toEqual(['Ada', 'Ben']);
  expect(['Ada\tBuying', 'a;b\nc;d', 'a,b,c\nd,e,f'].map(isTable)).toEqual([true, true, true]);
  expect(['Byron, Ada\nLi, Ben', 'Ada\t\nBen\t', 'Ada; Ben'].map(isTable)).toEqual([false, false, false]);
});

it('says who is left out of a step for want of a unit', () => {
  const drifter = { id: 'di', roles: ['buyer'] };
  expect(whyLeftOut(firm, drifter)).toMatch(/^Left out of order: .*division/);
  expect(whyLeftOut(firm, { ...drifter, unit: 'fin' })).toBeUndefined();
  expect(whyLeftOut(firm, { ...drifter, roles: ['clerk'] })).toBeUndefined();
  expect(
    whyLeftOut({ ...firm, constraints: [{ ...firm.constraints[0], enabled: false }] }, drifter),
  ).toBeUndefined();
});
