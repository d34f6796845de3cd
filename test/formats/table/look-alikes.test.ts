// Columns that seem to mean one thing and mean another.
import { describe, expect, test } from 'vitest';
import { imported, lines } from './support.ts';

const reads = (_, rows, people) => expect(imported(lines(...rows)).people).toEqual(people);

describe('names and ids', () => {
  test.each([
    ['a last name of two words', ['Pers.-Nr.;Name;Vorname', '7;von Holm;Tove'], ['7|Tove von Holm']],
    ['a first name under "Nombre"', ['Usuario;Nombre;Apellidos', 'th;Tove;Holm'], ['th|Tove Holm']],
    ['a display name with a nickname', ['Id,Display name,First name', 'ow,Ot Weiß,Otto'], ['ow|Ot Weiß']],
    ['the login again under "Name"', ['Name,GivenName,Surname,Login', 'th,Tove,Holm,th'], ['th|Tove Holm']],
    ['a name under "User"', ['User,Email', 'Tove Holm,th@x.org'], ['th@x.org|Tove Holm']],
    ['a number sign', ['Employee #,"Last name, First name"', '7,"Holm, Tove"'], ['7|Holm, Tove']],
    ['nested records', ['primaryEmail,name.fullName,manager.name', 'th@x.org,Tove,Otto'], ['th@x.org|Tove']],
    ['labels in a title', ['User:,admin,Department:,All', 'Id,Name', 'th,Tove'], ['th|Tove']],
  ])('%s', reads);
});

describe('who is active', () => {
  test.each([
    ['T as true', ['Id,Active', 'th,T'], ['th']],
    ['T beside F', ['Id,Status', 'th,T', 'ow,F'], ['th']],
    ['T as terminated', ['Id,Status', 'th,A', 'ow,T'], ['th']],
    ['ticks', ['Id,Active', 'th,x', 'ow,'], ['th']],
    ['"State" as a status', ['Id,State', 'th,ACTIVATED', 'ow,SUSPENDED'], ['th']],
    ['"State" in an address', ['Id,State', 'th,NO', 'ow,WA', 'ek,TX'], ['th', 'ow', 'ek']],
    ['a date under "Deactivated"', ['Id,Deactivated', 'th,', 'ow,2021-01-01'], ['th']],
    ['an account that is back', ['Id,Status,Deactivated', 'th,Active,2021-01-01'], ['th']],
    ['"never", rounded by a spreadsheet', ['Id,accountExpires', 'th,9.22337E+18', 'ow,1.32E+17'], ['th']],
    ['German SAP labels', ['Rolle;Benutzer;Endedatum', 'A;TH;31.12.9999', 'B;TH;31.12.2020'], ['TH|||A']],
  ])('%s', reads);
});

describe('units', () => {
  test.each([
    [
      'a code beside a name',
      ['Id,Dept,Department name', 'th,10,Audit', 'ow,11,Tax'],
      ['th||Audit', 'ow||Tax'],
    ],
    ['paths under "Unit"', ['Id,Unit', 'th,Fin/Audit', 'ow,Fin/Tax'], ['th||Fin/Audit', 'ow||Fin/Tax']],
    ['a canonical name', ['Id,CanonicalName', 'th,x.org/Fin/Audit/Tove Holm'], ['th||Fin/Audit']],
    [
      'a flat directory with an ou attribute',
      ['dn;uid;ou', 'uid=th,ou=People;th;Audit', 'uid=ow,ou=People;ow;Tax'],
      ['th||Audit', 'ow||Tax'],
    ],
  ])('%s', reads);

  test.each([
    [['AP/AR', 'R&D/IT'], 1],
    [['Fin/Audit', 'Fin/Tax'], 2],
    [['Fin > Audit', 'Ops > Stores'], 2],
  ])('the departments %j are %i deep', ([one, other], depth) => {
    expect(imported(lines('Id,Department', `a,${one}`, `b,${other}`)).workflow.levels).toHaveLength(depth);
  });
});

describe('grants', () => {
  const rolesOf = (...rows) => imported(lines(...rows)).workflow.users.map(({ id, roles }) => [id, roles]);

  test.each([
    ['Role(s)', 'A, B'],
    ['Roles', "['A', 'B']"],
    ['Groups', '{A, B}'],
  ])('%s: %s', (heading, cell) => {
    expect(rolesOf(`Id,${heading}`, `th,"${cell}"`)).toEqual([['th', ['A', 'B']]]);
  });

  test('under "Role", a comma separates only what also stands alone', () => {
    const roles = rolesOf('Id,Role', 'a,A', 'b,B', 'c,"A, B"', 'd,"A, senior"');
    expect(roles.slice(2)).toEqual([
      ['c', ['A', 'B']],
      ['d', ['A, senior']],
    ]);
  });

  test.each([
    ['a group with its members', ['Group,Members', 'A,"th, ow"', 'B,ow'], ['th|||A', 'ow|||A,B']],
    ['several users in a cell', ['Role,User', 'A,th; ow', 'B,auth0|7'], ['th|||A', 'ow|||A', 'auth0|7|||B']],
    ['a role with its number of members', ['Role,Members,Step', 'A,3,pay'], []],
    ['SAP’s flags', ['AGR_NAME,UNAME,ORG_FLAG,COL_FLAG', 'A,TH,X,', 'B,TH,,X'], ['TH|||A,B']],
    ['account settings', ['Login,Enabled,PasswordExpired,Trusted', 'th,True,True,False'], ['th']],
  ])('%s', reads);
});
