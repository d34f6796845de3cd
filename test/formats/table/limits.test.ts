// Columns that may keep someone from working. Today is 2030-06-15; th may work, and ow may not.
import { describe, expect, test } from 'vitest';
import { guessLayout } from '../../../src/formats/table/choices.ts';
import { readTable } from '../../../src/formats/table/read-table.ts';
import { imported, lines, workflowOf } from './support.ts';

const pair = (heading, yes, no) => lines(`Login;Role;${heading}`, `th;Clerk;${yes}`, `ow;Clerk;${no}`);

test.each([
  ['account_active', 'True', 'False'],
  ['IS_ENABLED', '1', '0'],
  ['ActiveFlag', 'Y', 'N'],
  ['active_ind', '-1', '0'],
  ['isdeleted', 'false', 'true'],
  ['Not active', 'no', 'yes'],
  ['invalid', 'false', 'true'],
  ['Inattivo', 'no', 'sì'],
  ['deactive', '0', '1'],
  ['nologin', 'false', 'true'],
  ['Unlocked', 'yes', 'no'],
  ['can_login', 't', 'f'],
  ['Sign-in blocked', 'No', 'Yes'],
  ['user_locked_yn', 'N', 'Y'],
  ['EMPL_STATUS', 'A', 'T'],
  ['lifecycle_state', 'active', 'Active - suspended'],
  ['Kontostatus', 'aktiv', 'gesperrt'],
  ['Compte désactivé', 'non', 'oui'],
  ['Estado de la cuenta', 'Activa', 'Bloqueado'],
  ['Статус', 'Работает', 'Уволен'],
  ['在籍状態', '在籍', '退職'],
  ['Employment status', 'Part-time', 'Resigned'],
  ['STAT2', '3', '1'],
  ['User Lock Status', '128', '64'],
  ['USTYP', 'A', 'S'],
  ['User Type', 'A Dialog', 'B System'],
  ['Benutzertyp', 'Dialog', 'Referenz'],
  ['account_type', 'System Administrator', 'Service Account'],
  ['EXCLUDE', '', 'X'],
  ['Assignment status code', 'Active', 'Inactive'],
  ['Status', 'Approved', 'Revoked'],
  ['revoked_at', '', '2029-01-01'],
  ['Last day worked', '', '2029-01-01'],
  ['EmpStatusID;EmploymentStatus', '3;Active', '5;Voluntarily Terminated'],
  ['expires_at', 'null', '2021-03-04'],
  ['expiresOn', '2031-01-01T00:00:00Z', '2030-06-15T00:00:00Z'],
  ['expiry_ts', '1956528000', '1600000000'],
  ['ACCESS_END_DT', '2030-06-15 00:00:00', '2030-06-14 00:00:00'],
  ['AccountExpirationDate', '6/16/2030 12:00:00 AM', '6/15/2030 12:00:00 AM'],
  ['AccountExpirationDate', '2030-06-16', '2030-06-15'],
  ['accountExpires', '135522720000000000', '135522072000000000'],
  ['deleted_at', '', '2029-01-01 10:00'],
  ['Separation Date', '1900-01-01', '31-Dec-98'],
  ['Date de fin de contrat', '', '3 févr. 2030'],
  ['Fecha de baja', '', '31/01/2030'],
  ['Vertragsende', '31.12.9999', '31.12.2029'],
  ['退職日', '', '2029年3月31日'],
  ['GLTGV', '00.00.0000', '01.07.2030'],
  ['Hire Date', '2030-06-15', '2030-06-16'],
  ['effective_start_date', '01.01.95', '01.01.31'],
])('%s: %s counts and %s does not', (heading, yes, no) => {
  expect(imported(pair(heading, yes, no)).people).toEqual(['th|||Clerk']);
});

describe('an unread column that may limit access is named, with its people', () => {
  test.each([
    ['vpn_enabled', 'true', 'false'],
    ['ledger_blocked', '0', '1'],
    ['admin_locked', 'no', 'yes'],
    ['Notes', 'Works mornings', 'Left in May'],
    ['Review decision', '', 'Revoke'],
    ['LockedOut', 'False', 'True'],
    ['Phase', 'Active', 'Wound down'],
    ['badge_state', 'Green', 'Amber'],
    ['badge_expiry', '2031-01-01', '2029-01-01'],
    ['Kilépés', '', '2029-01-01'],
    ['locked_until', '2020-01-01', '2031-01-01'],
    ['Visa start', '2020-01-01', '2031-01-01'],
    ['days_remaining', '120', '-14'],
    ['days_remaining', '1.2E+02', '14-'],
    ['days_remaining', '120', '(14)'],
    ['DaysLeft', '30', '0'],
    ['days_to_expiry', '1', '0'],
    ['Restlaufzeit', '90 Tage', '0 Tage'],
    ['Contract months remaining', '2,5', 'Expired'],
    ['Grace days', '0', '-3'],
  ])('%s', (heading, yes, no) => {
    const { people, said, doubts } = imported(pair(heading, yes, no));
    expect([people.length, doubts]).toEqual([2, ['unreadLimit']]);
    expect(said.unreadLimit).toEqual([`${heading} might exclude ow by "${no}"`]);
  });

  test('a flag in an unknown language could exclude either side', () => {
    expect(imported(pair('Szünetel', 'yes', 'no')).said.unreadLimit).toEqual([
      'Szünetel might exclude th by "yes", or ow by "no"',
    ]);
  });

  test('dates that are all past, under a heading that is not understood, may be last days', () => {
    expect(imported(pair('Kilépés', '2028-03-31', '2029-01-01')).said.unreadLimit).toEqual([
      'Kilépés might exclude th, ow by "2028-03-31", "2029-01-01"',
    ]);
  });

  test('beside a status that is read, too, unless the user set it aside', () => {
    const table = lines('Login,Status,vpn_enabled', 'th,Active,no');
    expect(imported(table).doubts).toEqual(['unreadLimit']);
    expect(imported(table, undefined, { ignoredOnPurpose: [2] }).doubts).toEqual([]);
  });
});

test.each([
  ['PasswordExpired', 'False', 'True'],
  ['Password Last Set', '', '2020-01-01'],
  ['isEnrolledIn2Sv', 'True', 'False'],
  ['onPremisesSyncEnabled', 'True', 'False'],
  ['Is manager', 'yes', 'no'],
  ['Marital status', 'Single', 'Separated'],
  ['State', 'Texas', 'Ohio'],
  ['State/Province', 'NO', 'WA'],
  ['LastLogonDate', '', '2029-01-01'],
  ['whenCreated', '2020-01-01', '2021-01-01'],
  ['Date of birth', '1980-01-01', ''],
  ['Születés', '1980-01-01', '2001-01-01'],
  ['Extracted', '2030-06-01', '2030-06-01'],
  ['Vacation days remaining', '12', '0'],
  ['days_remaining', '12', '300'],
  ['Days since last login', '0', '400'],
  ['UTC offset', '2', '-5'],
  ['Hire date', '2020-01-01', '2021-01-01'],
  ['Postcode', '10115', '40211'],
  ['Phone', '1600000000', '1700000000'],
  ['User type', 'Member', 'Guest'],
  ['vpn_enabled', 'true', 'true'],
  ['Employee group', 'Salaried', 'Trainee'],
  ['Role description', 'Keeps the books', 'Keeps the books'],
  ['Password', 'x', 'x'],
  ['is_superuser', '1', '0'],
  ['Work address', '1 Main St', '1 Main St'],
  ['PrimaryGroup', 'Domain Users', 'Domain Users'],
  ['Job title', 'Clerk', 'Manager'],
])('%s raises no doubt and leaves nobody out', (heading, one, other) => {
  const { people, doubts } = imported(pair(heading, one, other));
  expect([people, doubts]).toEqual([['th|||Clerk', 'ow|||Clerk'], []]);
});

test('an unknown status counts as active only when the user says so', () => {
  const table = pair('Status', 'Active', 'Seconded');
  expect(imported(table)).toMatchObject({
    people: ['th|||Clerk'],
    doubts: ['unknownStatus'],
    unknownWords: ['Seconded'],
  });
  const vouched = imported(table, undefined, { activeWords: ['seconded'] });
  expect([vouched.people.length, vouched.doubts]).toEqual([2, []]);
  expect(imported(pair('Status', '1', '2')).people).toEqual([]);
});

test('a rehire’s old last day does not count, but one after the first day does', () => {
  const { people, doubts } = imported(
    lines(
      'Id,Status,Rehire date,Termination date',
      'th,Active,2025-03-01,2020-06-30',
      'ow,Active,2019-03-01,2020-06-30',
    ),
  );
  expect([people, doubts]).toEqual([['th'], ['activeButLeft']]);
});

test('a flag can mark a rehire too', () => {
  const table = lines('Id,Status,Rehire,Termination date', 'th,Active,Y,2020-06-30', 'ow,Left,Y,2020-06-30');
  expect(imported(table)).toMatchObject({ people: ['th'], doubts: [] });
});

test('an end in a year of two digits is read as 1950 to 2049, and doubted where programs differ', () => {
  const { people, said } = imported(pair('Valid to', '31.12.35', '31.12.99'));
  expect([people, said.century]).toEqual([['th|||Clerk'], ['row 3, Valid to: 31.12.99 is read as 1999']]);
});

test('an excluded assignment takes the role and leaves the person', () => {
  const before = imported(lines('Login,Roles', 'th,A', 'ow,A')).workflow;
  expect(imported(lines('Role;User;Exclusive', 'A;ow;X', 'A;th;'), before).people).toEqual(['th|||A', 'ow']);
});

describe('ids, roles and units', () => {
  const workflow = workflowOf({
    roles: [{ id: 'Clerk' }],
    levels: [{ id: 'Department' }],
    units: [{ id: 'Audit', level: 'Department' }],
  });

  test.each([
    'empnum,role_code,DEPARTMENT_ID',
    'payroll_number,app_role,org_unit_code',
    'EMP_NO,RoleCd,dept_cd',
    'StaffRef,sap_role,home_department',
    'usr_id,ledger_role_name,deptno',
    'Mitarbeiterkennung,Rollenbezeichnung,Abteilungsnummer',
    'Código de empleado,Nombre del rol,Código departamento',
    'Табельный номер,Роль,Отдел',
    '社員番号,ロール,部署名',
    'Login,Szerepkör,Osztály',
  ])('%s', (headings) => {
    const { people, doubts } = imported(lines(headings, '41,Clerk,Audit', '42,Clerk,Audit'), workflow);
    expect([people, doubts]).toEqual([['41||Audit|Clerk', '42||Audit|Clerk'], []]);
  });

  test.each([
    [['Name,Role,Locker no', 'Kim,A,1', 'Kim,A,2'], 'unreadIds', 'Locker no differs between the rows of Kim'],
    [['Login,Role held today', 'th,Buyer'], 'unreadRoles', 'Role held today, such as "Buyer"'],
    [
      ['Login,Department worked for', 'th,Tax', 'ow,IT'],
      'unreadUnits',
      'Department worked for, such as "Tax"',
    ],
    [
      ['Login,Dept,Dept id', 'th,Tax,1', 'ow,Tax,2'],
      'unreadUnits',
      'Dept id tells apart units of one name, such as that of ow',
    ],
    [['Login,emp_no', 'th,7', 'th.admin,7'], 'sharedId', '7: th, th.admin'],
  ])('%j is doubted', (rows, topic, detail) => {
    const { said, doubts } = imported(lines(...rows));
    expect([doubts, said[topic]]).toEqual([[topic], [detail]]);
  });

  test('an approver’s id is not the person’s, and a heading may name a level of the workflow', () => {
    const branches = workflowOf({ levels: [{ id: 'Branch' }] });
    expect(imported(lines('Mail,approver_user_id,Branch', 'th@x.org,ow,Oslo'), branches).people).toEqual([
      'th@x.org||Oslo',
    ]);
  });

  test('names that serve as ids are still shown as names', () => {
    const { people, said } = imported(lines('Name,Role', 'Tove Holm,Clerk'));
    expect([people, said.joiners]).toEqual([['Tove Holm|||Clerk'], ['Tove Holm']]);
    expect(guessLayout(workflow, readTable(Buffer.from('Name,Role\nTove,Clerk'))).fields).toEqual([
      'name',
      'roles',
    ]);
  });
});
