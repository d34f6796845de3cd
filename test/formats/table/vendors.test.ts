// Exports as other makers and languages write them.
import { expect, test } from 'vitest';
import { withLowestVersion } from '../../../src/model/schema/versions.ts';
import { imported, lines, workflowOf } from './support.ts';

const clerks = workflowOf({ steps: [{ id: 'pay' }], roles: [{ id: 'Clerk', steps: ['pay'] }] });
const read = (rows) => imported(lines(...rows), clerks);

const USR02 = ['100;A;;A;FIN;0', '100;B;31.01.2021;A;FIN;0', '100;C;;B;FIN;0', '100;D;;A;FIN;64'];

test.each([
  [
    [
      'Client;User Name in User Master Record;User valid to;User Type;User group in user master maintenance;User Lock Status',
      ...USR02,
    ],
    ['A'],
  ],
  [['Mandant;Benutzer;Gültig bis;Benutzertyp;Benutzergruppe;Benutzersperre', ...USR02], ['A']],
  [
    ['Mdt;Benutzername im Benutzerstamm;Benutzer gültig bis;Typ;Gruppe;Status der Benutzersperre', ...USR02],
    ['A'],
  ],
  [['USR02-MANDT;USR02-BNAME;USR02-GLTGB;USR02-USTYP;USR02-CLASS;USR02-UFLAG', ...USR02], ['A']],
  [['User;User Group;Type;Locked', 'A;FIN;A Dialog;', 'B;FIN;B System;', 'C;FIN;A Dialog;X'], ['A']],
  [
    [
      'Role;User Name;End date;Exclusive;Assignment from HR;Assignment from composite role',
      'Clerk;A;31.12.9999;;;X',
      'Clerk;B;31.12.9999;X;X;',
    ],
    ['A|||Clerk'],
  ],
  [
    [
      'sAMAccountName,userAccountControl',
      'a,NORMAL_ACCOUNT',
      'b,"ACCOUNTDISABLE, NORMAL_ACCOUNT"',
      'c,0x202',
      'd,0x200',
    ],
    ['a', 'd'],
  ],
  [['Anmeldename;Konto läuft ab', 'a;Nie', 'b;31.01.2021'], ['a']],
  [['User principal name,Soft deletion time stamp', 'a,', 'b,2026-11-02 10:00:00Z'], ['a']],
  [
    ['GRANTEE,GRANTED_ROLE,ADMIN_OPTION,DEFAULT_ROLE,COMMON,INHERITED', 'A,CLERK,NO,YES,NO,NO'],
    ['A|||Clerk'],
  ],
  [['OPRID,ACCTLOCK,ROLENAME', 'A,0,Clerk', 'B,1,Clerk'], ['A|||Clerk']],
  [['USERNAME,ROLE_COMMON_NAME,ASSIGNMENT_STATUS_TYPE', 'a,Clerk,ACTIVE', 'b,Clerk,INACTIVE'], ['a|||Clerk']],
  [
    [
      'Assignee.Username,Assignee.IsActive,PermissionSet.Name,IsRevoked',
      'a,true,Clerk,false',
      'b,true,Clerk,true',
    ],
    ['a|||Clerk'],
  ],
  [['user.login,entitlement.value', 'a,Clerk'], ['a|||Clerk']],
  [['username,enabled,totp,notBefore', 'a,true,false,0', 'b,false,false,0'], ['a']],
  [['uid,inetUserStatus', 'a,active', 'b,inactive'], ['a']],
  [['Логин;Учетная запись заблокирована', 'a;Нет', 'b;Да'], ['a']],
  [['User id,Added to org', 'a,1 Jan 2020'], ['a']],
  [['uid,Tilstand', 'a,Active', 'b,Terminated'], ['a']],
  [
    ['Associate ID,Position Status,Home Department Description', '1,Active,Tax', '2,Terminated,Tax'],
    ['1||Tax'],
  ],
  [
    [
      'emp_id,last_termination_date,most_recent_hire_date',
      '1,2020-06-30,2025-03-01',
      '2,2020-06-30,2015-01-01',
    ],
    ['1'],
  ],
  [
    ['BusinessEntityID,Name,CurrentFlag', '1,Tove,1', '2,Tove,1', '3,Otto,0'],
    ['1|Tove', '2|Tove'],
  ],
  [['Matricule;Service;Compte actif', '1;Paie;Oui', '2;Paie;Non'], ['1||Paie']],
  [['Nº empleado;Perfil;Situación', '1;Clerk;Alta', '2;Clerk;Baja'], ['1|||Clerk']],
  [
    ['Kullanıcı Adı;Rol;Durum;Bitiş Tarihi', 'a;Clerk;Aktif;', 'b;Clerk;Pasif;', 'c;Clerk;Aktif;31.01.2021'],
    ['a|||Clerk'],
  ],
  [
    [
      'Login,Name,Email,Job title,Phone,State,FTE,On leave,Is admin,Last login',
      'a,Ann,a@x.org,Clerk,555,CA,1,No,No,2026-12-01',
    ],
    ['a|Ann'],
  ],
])('%j is read without a doubt, as version 1', (rows, people) => {
  const result = read(rows);
  expect([result.people, result.doubts, withLowestVersion(result.workflow).version]).toEqual([people, [], 1]);
});

test.each([
  ['Decision', 'Approve', 'Deny', 'b by "Deny"'],
  ['Reason for User Lock', '', 'Administrator', 'b by "Administrator"'],
  ['pwdAccountLockedTime', '', '000001010000Z', 'b by "000001010000Z"'],
  ['loginShell', '/bin/bash', '/sbin/nologin', 'b by "/sbin/nologin"'],
  ['externalUserState', '', 'PendingAcceptance', 'b by "PendingAcceptance"'],
  ['Worker Type', 'Employee', 'Service account', 'b by "Service account"'],
  ['end_year', '2040', '2021', 'b by "2021"'],
  ['kilitli', 'true', 'true', 'a, b by "true"'],
  ['is_usable', '0', '0', 'a, b by "0"'],
  ['vetting_status', 'Q', 'Q', 'a, b by "Q"'],
])('the unread %s with %j and %j is named', (heading, a, b, whom) => {
  const { said } = read([`Login,Role,Enabled,${heading}`, `a,Clerk,true,${a}`, `b,Clerk,true,${b}`]);
  expect(said.unreadLimit).toEqual([`${heading} might exclude ${whom}`]);
});

test.each([
  [['sAMAccountName;distinguishedName', 'b;CN=Bo,OU=Disabled Users,DC=x'], 'shelved'],
  [['username,realm,role', 'a,ledger,Clerk', 'b,canteen,Clerk'], 'rolesInSystems'],
  [['user,source,role', 'a,Ledger,Clerk', 'b,Canteen,Clerk'], 'unreadRoles'],
  [['Verteiler;E-Mail;Rolle', 'club@x.org;a@x.org;Manager', 'club@x.org;b@x.org;Mitglied'], 'listRanks'],
  [['Team,User,Role', 'Club,a@x.org,Owner', 'Club,b@x.org,Manager'], 'listRanks'],
])('%j raises %s', (rows, doubt) => expect(read(rows).doubts).toEqual([doubt]));

test.each([
  [['id,name,description', 'SOD1,Vendor vs payment,Never both']],
  [['id,name,permission', 'D1,Maintain vendors,pay']],
  [['Name,Source,Destination,Port,Action', 'allow-web,any,dmz,443,allow']],
])('%j is not of people', (rows) => expect(read(rows).workflow).toBe(clerks));

test('a status that only begins like an active one is not known', () => {
  const unknown = [
    'Contract ended',
    'Temporary hold',
    'Employee - Ex',
    'Approved for removal',
    'Active - no access',
  ];
  const active = ['Active - Payroll Eligible', 'Regular full-time', 'Leave - parental'];
  const result = read(['Login,Status', ...[...unknown, ...active].map((status, i) => `u${i},${status}`)]);
  expect([result.unknownWords, result.people]).toEqual([unknown, ['u5', 'u6', 'u7']]);
});
