// Several tables about one organisation.
import { describe, expect, test } from 'vitest';
import { readWorkflowJson, writeWorkflowJson } from '../../../src/formats/json/workflow-json.ts';
import { clearLeaversAccess, leaversOf, leaversWithAccess } from '../../../src/model/leavers.ts';
import { imported, importedAll, lines, orders, workflowOf } from './support.ts';

const HR = lines('user_id,name,employment_status', 'th,Tove Holm,Active', 'ow,Otto Weiß,Terminated');
const ACCESS = lines('user_id,role', 'th,Clerk', 'OW,Clerk');
const holders = ({ workflow }) =>
  leaversWithAccess(workflow).map(({ id, holds }) => `${id.toLowerCase()}: ${holds}`);
const roleHolders = ({ workflow }) => workflow.users.filter(({ roles }) => roles).length;

describe('leavers', () => {
  test.each([
    ['a status', [HR, ACCESS]],
    ['a last day', [lines('Login,Leaving date', 'th,', 'ow,2029-12-31'), ACCESS]],
    [
      'a locked account',
      [lines('BNAME;UFLAG', 'TH;0', 'OW;64'), lines('AGR_NAME;UNAME', 'Clerk;TH', 'Clerk;OW')],
    ],
    [
      'an account that is still enabled',
      [HR, lines('Login,Enabled,Groups', 'th,True,Clerk', 'ow,True,Clerk')],
    ],
    ['three tables', [HR, ACCESS, lines('Login,Enabled', 'th,True', 'ow,True')]],
  ])('stay out, and their access is a finding, in any order: %s', (_, tables) => {
    for (const order of orders(tables)) {
      const result = importedAll(order);
      expect([result.people.length, roleHolders(result), holders(result)]).toEqual([1, 1, ['ow: Clerk']]);
    }
  });

  test('a technical account and a future starter stay out too, without a finding', () => {
    const users = lines('BNAME;USTYP;GLTGV', 'TH;A;', 'BATCH;B;', 'NEW;A;20300701');
    for (const order of orders([users, lines('AGR_NAME;UNAME', 'A;TH', 'A;BATCH', 'A;NEW')])) {
      expect([importedAll(order).people, holders(importedAll(order))]).toEqual([['TH|||A'], []]);
    }
  });

  test('in one table, a disabled account holds nothing, but a leaver’s open one does', () => {
    const table = lines('Login,HR status,Enabled,Role', 'th,Terminated,False,A', 'ow,Terminated,True,B');
    expect(holders(imported(table))).toEqual(['ow: B']);
  });

  test('they are remembered in a version 1 file, and the same tables again change nothing', () => {
    const workflow = readWorkflowJson(writeWorkflowJson(importedAll([HR, ACCESS]).workflow));
    expect(workflow.version).toBe(1);
    expect(writeWorkflowJson(importedAll([ACCESS, HR], workflow).workflow)).toBe(writeWorkflowJson(workflow));
  });

  test('the next edition of the same list brings a rehire back; another table only on request', () => {
    const { workflow } = imported(HR);
    const next = imported(HR.replace('Terminated', 'Active'), workflow);
    expect([next.people.length, next.doubts, leaversOf(next.workflow)]).toEqual([2, ['returned'], []]);
    const asked = imported(ACCESS, workflow, { reinstate: true });
    expect([roleHolders(asked), asked.doubts]).toEqual([2, []]);
  });

  test.each([
    ['staff-2030-01.csv', 'Staff 2030-02 (1).xlsx', '', 2, 'returned'],
    ['staff_jan.csv', 'staff_February_final.csv', '', 2, 'returned'],
    ['ledger-users.csv', 'canteen-users.csv', '', 1, 'heldBack'],
    ['users.csv', 'users.csv', '200', 1, 'heldBack'],
  ])('the same headings in %s and then %s %s', (first, second, client, count, doubt) => {
    const users = (own, lock) => lines('MANDT;BNAME;UFLAG', `${own};TH;0`, `${own};OW;${lock}`);
    const { workflow } = imported(users(100, 64), undefined, { fileName: first });
    const next = imported(users(client || 100, 0), workflow, { fileName: second });
    expect([next.people.length, next.doubts]).toEqual([count, [doubt]]);
  });

  test('whoever comes back is still barred', () => {
    const barred = workflowOf({ version: 2, steps: [{ id: 'pay', barred: ['ow'] }], users: [{ id: 'ow' }] });
    const { workflow } = importedAll([HR, ACCESS, HR.replace('Terminated', 'Active')], barred);
    expect(workflow.steps).toEqual(barred.steps);
  });

  test('the finding ends when the access does, and the leaver stays out', () => {
    const { workflow } = importedAll([HR, ACCESS]);
    expect(holders(imported(lines('user_id,role', 'th,Clerk', 'ow,'), workflow))).toEqual([]);
    expect(holders(imported(lines('user_id,role', 'th,Clerk'), workflow, { removeLeavers: true }))).toEqual(
      [],
    );
    const cleared = clearLeaversAccess(workflow, ['ow']);
    expect([leaversWithAccess(cleared), imported(ACCESS, cleared).people.length]).toEqual([[], 1]);
  });

  test('whoever a complete staff list lacks does not come back either', () => {
    const { workflow } = imported(lines('Login,Dept', 'th,Tax'), imported(ACCESS).workflow, {
      removeLeavers: true,
    });
    expect(imported(ACCESS, workflow).people).toEqual(['th||Tax|Clerk']);
  });
});

describe('tables with other ids', () => {
  const byNumber = imported(
    lines('employee_id,name,mail,status', '1,Tove Holm,th@x.org,Active', '2,Otto Weiß,ow@x.org,Left'),
  ).workflow;

  test('sharing none is a doubt, and the columns that would match are offered', () => {
    const table = lines('login,full name,role', 'holm,"Holm, Tove",Clerk', 'weiss,"Weiß, Otto",Clerk');
    const apart = imported(table, byNumber);
    expect([apart.people.length, apart.matchOffers]).toEqual([
      3,
      [{ column: 1, label: 'full name', count: 2 }],
    ]);
    expect(apart.doubts).toContain('noSharedId');
    const matched = imported(table, byNumber, { matchBy: 1 });
    expect([matched.workflow.users.map(({ id }) => id), holders(matched)]).toEqual([['1'], ['2: Clerk']]);
    // The logins are remembered, so next time they are enough.
    expect(imported(lines('login,role', 'holm,Buyer'), matched.workflow).workflow.users).toMatchObject([
      { id: '1', roles: ['Clerk', 'Buyer'] },
    ]);
  });

  test('an address matches by itself, in either order', () => {
    const hr = lines('employee_id,mail,status', '1,th@x.org,Active', '2,ow@x.org,Left');
    for (const order of orders([hr, lines('user_email,role', 'TH@x.org,Clerk', 'ow@x.org,Clerk')])) {
      const result = importedAll(order);
      expect([result.people.length, roleHolders(result), result.said.matched.length]).toEqual([1, 1, 2]);
    }
  });

  test('a joiner who resembles a leaver is a doubt', () => {
    expect(importedAll([HR, lines('Login,Role', 'th,Clerk', 'CORP\\ow,Clerk')]).doubts).toEqual([
      'lookalikes',
    ]);
  });

  test('two accounts with one address are not merged into its owner', () => {
    expect(imported(lines('login,mail', 'a,th@x.org', 'b,th@x.org'), byNumber).people).toHaveLength(3);
  });
});

describe('roles', () => {
  const clerks = workflowOf({ steps: [{ id: 'pay' }], roles: [{ id: 'Clerk', steps: ['pay'] }] });

  test.each(['system', 'Application', 'app_name', 'target_system', 'Platform', 'MANDT', 'Anwendung'])(
    'of one name under two values of %s are two',
    (heading) => {
      const table = lines(`Login,${heading},Role`, 'th,Ledger,Clerk', 'ow,Canteen,Clerk', 'ow,Canteen,Cook');
      const first = imported(table, clerks);
      expect([first.people, first.doubts]).toEqual([
        ['th|||Clerk (Ledger)', 'ow|||Clerk (Canteen),Cook'],
        ['rolesInSystems'],
      ]);
      expect(imported(table, first.workflow)).toMatchObject({ workflow: first.workflow, doubts: [] });
    },
  );

  test('one system’s table neither shares nor takes the roles of another', () => {
    const of = (system) => lines('Login,System,Role', `th,${system},Clerk`);
    expect(importedAll([of('Ledger'), of('Canteen')], clerks).people).toEqual(['th|||Clerk,Clerk (Canteen)']);
  });

  test('taking away a role that the table never mentions is a doubt', () => {
    expect(importedAll([ACCESS, lines('user_id,role', 'th,Cook')]).doubts).toEqual(['revoked']);
  });

  test.each([
    [['group,role,email', 'club@x.org,MANAGER,th@x.org'], 'club@x.org'],
    [['Group Email,Member Email,Member Role', 'club@x.org,th@x.org,Owner'], 'club@x.org'],
    [['Email,Role', 'th@x.org,manager', 'ow@x.org,member'], undefined],
    [['Email,Role', 'th@x.org,Manager'], 'Manager'],
  ])('a rank in a mailing list is no role: %j', (rows, role) => {
    expect(imported(lines(...rows)).workflow.roles.map(({ id }) => id)).toEqual(role ? [role] : []);
  });
});

describe('tables that are not of people', () => {
  const workflow = workflowOf({ steps: [{ id: 'enter', name: 'Enter refund' }, { id: 'release' }] });

  test.each([
    [['Duty,enter,release', 'enter,,X', 'release,X,']],
    [[',Order,Receive,Pay', 'Order,,x,x', 'Receive,x,,', 'Pay,x,,']],
    [['Id,Name', 'T1,Enter refund', 'T2,release']],
    [['id,name,model_id/id,group_id/id,perm_read,perm_unlink', 'access_a,a,m,g,1,0']],
    [['ID,Name,Risk level,Function 1,Function 2', 'P01,Pay own invoice,High,AP01,AP02']],
    [['name,role,resource,action', 'p1,Clerk,ledger,read']],
  ])('%j imports nobody', (rows) => {
    const result = imported(lines(...rows), workflow);
    expect(result.workflow).toBe(workflow);
    expect(result.notices[0].text).toContain('not a list of people');
  });

  test.each([
    [['User,Resource,Action', 'th,ledger,read']],
    [['Id,Name,Function', 'th,Tove,Clerk']],
    [['Name,Assess risk,Write policy', 'Tove,x,x']],
  ])('%j is of people', (rows) => expect(imported(lines(...rows)).people).toHaveLength(1));
});
