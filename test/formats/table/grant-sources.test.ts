// Several tables that each give roles or steps.
import { expect, test } from 'vitest';
import { readWorkflowJson, writeWorkflowJson } from '../../../src/formats/json/workflow-json.ts';
import { writePermissionsCsv } from '../../../src/formats/table/write-csv.ts';
import { leaversWithAccess } from '../../../src/model/leavers.ts';
import { Random } from '../../../src/model/random.ts';
import { imported, importedAll, lines, orders, workflowOf } from './support.ts';

const LEDGER = lines('user_id,role', 'th,Clerk', 'ow,Clerk');
const CANTEEN = lines('Login,Group', 'th,Cook');

test('different tables add up, and say so the first time', () => {
  const both = importedAll([LEDGER, CANTEEN]);
  expect([both.people, both.doubts]).toEqual([['th|||Clerk,Cook', 'ow|||Clerk'], ['keptFromOthers']]);
  expect(imported(CANTEEN, both.workflow)).toMatchObject({ workflow: both.workflow, doubts: [] });
});

test('a new edition replaces only what its last one gave, also after saving', () => {
  const saved = readWorkflowJson(writeWorkflowJson(importedAll([LEDGER, CANTEEN]).workflow));
  expect(saved.version).toBe(1);
  expect(imported(lines('user_id,role', 'th,Buyer'), saved).people[0]).toBe('th|||Cook,Buyer');
});

test('the file of one table does not record its source, so the next table replaces with a doubt', () => {
  const text = writeWorkflowJson(imported(LEDGER).workflow);
  expect(text).not.toContain('x-');
  const next = imported(CANTEEN, readWorkflowJson(text));
  expect([next.people[0], next.doubts]).toEqual(['th|||Cook', ['revoked']]);
});

test.each([
  ['ledger-2.csv', 'th,Cook', 'th|||Cook', 'revoked'],
  ['canteen.csv', 'th,Cook', 'th|||Clerk,Cook', 'keptFromOthers'],
  ['update.csv', 'th,Cook\now,Clerk', 'th|||Cook', 'revoked'],
])('after ledger.csv, the same headings in %s with %j', (fileName, rows, person, doubt) => {
  const { workflow } = imported(LEDGER, undefined, { fileName: 'ledger.csv' });
  const next = imported(lines('user_id,role', rows), workflow, { fileName });
  expect([next.people[0], next.doubts]).toEqual([person, [doubt]]);
});

test('a table can take the place of the others', () => {
  const { workflow } = imported(CANTEEN, imported(LEDGER).workflow, { replaceGrants: true });
  expect(imported(CANTEEN, workflow)).toMatchObject({ people: ['th|||Cook', 'ow|||Clerk'], doubts: [] });
});

test('what is deleted from an export is gone, whichever table gave it', () => {
  const { workflow } = importedAll([LEDGER, CANTEEN]);
  const edited = writePermissionsCsv(workflow).replace(/Clerk[^,\n]*; ?(?=Cook)/, '');
  expect(imported(edited, workflow).people).toEqual(['th|||Cook', 'ow|||Clerk']);
});

test('a withdrawn role stays out in either order, until an edition lifts that', () => {
  const sap = (mark) => lines('AGR_NAME;UNAME;EXCLUDE', 'Other;th;X', `Clerk;ow;${mark}`);
  for (const order of orders([LEDGER, sap('X')])) {
    const result = importedAll(order);
    expect(result.people).toEqual(['th|||Clerk', 'ow']);
    expect(result.doubts).toContain('withdrawnByOne');
    expect(imported(sap('X').replace('Clerk', 'Other'), result.workflow).people[1]).toBe('ow|||Clerk');
  }
});

test('in any order of tables, people hold what the last editions give and none withdraws', () => {
  const random = new Random(12);
  const some = (items, chance) => items.filter(() => random.fraction() < chance);
  const [ids, roles] = [
    ['a', 'b', 'c', 'd'],
    ['Clerk', 'Buyer', 'Payer'],
  ];
  const start = workflowOf({ roles: roles.map((id) => ({ id })) });
  for (let round = 0; round < 4; round++) {
    const rowsOf = () =>
      ids.flatMap((id) => [
        [id, '', ''],
        ...some(roles, 0.4).map((role) => [id, role, random.fraction() < 0.2 ? '2020-01-01' : '']),
      ]);
    const sources = ['user_id,role,valid_to', 'Login,Group,Expires', 'UNAME,AGR_NAME,TO_DAT'].map(
      (heading) => {
        const [old, rows] = [rowsOf(), rowsOf()];
        return { rows, editions: [old, rows].map((all) => lines(heading, ...all.map(String))) };
      },
    );
    const left = some(ids.slice(1), 0.3);
    const hr = lines('Login,Status', ...ids.map((id) => `${id},${left.includes(id) ? 'Left' : 'Active'}`));
    const rows = sources.flatMap((source) => source.rows);
    const says = (id, role) => rows.filter((row) => row[0] === id && row[1] === role);
    const holds = (id) =>
      roles.filter((role) => says(id, role).length > 0 && says(id, role).every((row) => !row[2]));
    const wanted = ids.filter((id) => !left.includes(id)).map((id) => [id, holds(id).sort()]);

    for (const order of orders([...sources.map(({ editions }) => editions), [hr]])) {
      const { workflow } = importedAll(
        [...order.map((editions) => editions[0]), ...order.map((editions) => editions.at(-1))],
        start,
      );
      expect(workflow.users.map(({ id, roles = [] }) => [id, roles.toSorted()]).sort()).toEqual(wanted);
      const stillHeld = new Map(leaversWithAccess(workflow).map((leaver) => [leaver.id, leaver.holds]));
      for (const id of left) expect(stillHeld.get(id) ?? []).toEqual(expect.arrayContaining(holds(id)));
    }
  }
});
