import { describe, expect, test } from 'vitest';
import { guessLayout } from '../../../src/formats/table/choices.ts';
import { readTable } from '../../../src/formats/table/read-table.ts';
import { imported, lines, workflowOf } from './support.ts';

describe('exports of directories and HR systems', () => {
  test.each([
    [
      'Entra ID',
      [
        'id,userPrincipalName,displayName,companyName,department,accountEnabled,userType',
        '1f,th@x.org,Tove Holm,X,Audit,True,Member',
        '2f,ow@x.org,Otto Weiß,X,Audit,False,Guest',
      ],
      ['th@x.org|Tove Holm|Audit'],
    ],
    [
      'an Entra ID template',
      [
        'version:v1.0',
        'Name [displayName] Required,User name [userPrincipalName] Required,Block sign in (Yes/No) [accountEnabled] Required',
        'Tove Holm,th@x.org,No',
        'Otto Weiß,ow@x.org,Yes',
      ],
      ['th@x.org|Tove Holm'],
    ],
    [
      'csvde',
      [
        'DN,objectClass,cn,sAMAccountName,userAccountControl,accountExpires,memberOf',
        '"CN=D\\, I,OU=Pay\\2C in,OU=Finance,DC=x",user,X\'496ec3aa73\',id,66048,0,"CN=Clerk,DC=x;CN=A\\;B,DC=x"',
        '"CN=O,OU=Finance,DC=x",user,Otto,ow,514,0,',
        '"CN=E,OU=Finance,DC=x",user,Eva,ek,512,132000000000000000,',
        '"CN=PC,DC=x",computer,PC,PC$,4096,0,',
      ],
      ['id|Inês|Finance/Pay, in|Clerk,A;B'],
    ],
    [
      'Okta',
      [
        'User Id,profile.login,profile.firstName,profile.lastName,Status,Groups',
        '00u1,th@x.org,Tove,Holm,PASSWORD_EXPIRED,"A, B"',
        '00u2,ow@x.org,Otto,Weiß,STAGED,A',
      ],
      ['th@x.org|Tove Holm||A,B'],
    ],
    [
      'Google Workspace',
      [
        'First Name [Required],Last Name [Required],Email Address [Required],Org Unit Path [Required],Employee ID,Department',
        'Tove,Holm,th@x.org,/Finance/Audit,17,Audit',
        'Bea,Cole,bc@x.org,/,18,',
      ],
      ['th@x.org|Tove Holm|Finance/Audit', 'bc@x.org|Bea Cole'],
    ],
    [
      'SAP AGR_USERS',
      [
        'MANDT\tAGR_NAME\tUNAME\tFROM_DAT\tTO_DAT\tEXCLUDE',
        '100\tZ_A\tTH\t20200101\t20300615\t',
        '100\tZ_B\tTH\t20200101\t20300614\t',
        '100\tZ_C\tTH\t20300616\t99991231\t',
      ],
      ['TH|||Z_A'],
    ],
    ['SAP USR02', ['BNAME;UFLAG;GLTGB', 'TH;128;00.00.0000', 'OW;64;', 'EK;0;01.01.2020'], ['TH']],
    [
      'Workday',
      [
        'Employee ID,Worker,Supervisory Organization,Active Status,Termination Date',
        '0017,Tove Holm,Audit,Yes,',
        '0018,Otto Weiß,Audit,,',
        '0019,Eva Kral,Audit,Yes,12/31/2029',
      ],
      ['0017|Tove Holm|Audit'],
    ],
    [
      'a German list',
      ['Abteilung;Name;Vorname;Personalnummer;Bereich', 'Revision;Holm;Tove;17;Finanzen'],
      ['17|Tove Holm|Finanzen/Revision'],
    ],
    ['numbered levels', ['Level 2,Id,Level 1', 'Audit,th,Finance'], ['th||Finance/Audit']],
    ['a path with a slash in a name', ['Id,Path', 'th,Finance > AP/AR'], ['th||Finance/AP/AR']],
    [
      'yes-or-no columns that are no grid',
      ['Id,Name,Dept,On leave,Manager', 'th,Tove,Audit,no,yes'],
      ['th|Tove|Audit'],
    ],
  ])('%s', (_, rows, people) => expect(imported(lines(...rows)).people).toEqual(people));
});

describe('shapes', () => {
  const workflow = workflowOf({
    steps: [
      { id: 's1', name: 'Sign' },
      { id: 's2', name: 'Check, then pay' },
      { id: 's3', name: 'Status' },
    ],
    roles: [{ id: 'r1', name: 'Clerk' }],
    users: [{ id: 'th', name: 'Tove Holm' }],
  });

  test.each([
    ['pairs', ['User,Task', 'TH,sign', 'th,"Check, then pay"']],
    ['pairs without headings', ['th\tS1', 'th\ts2']],
    ['a list of steps', ['Id,Steps', 'th,"s1, s2"']],
    ['a grid by name', ['Name\tSign\ts2\tStatus', 'tove holm\tx\t✓\t']],
    ['a grid with an empty corner, under a title', ['Who does what', ',Sign,s2', 'th,1,yes']],
    ['a grid with its subject last', ['Sign,s2,Login', 'x,x,th']],
    ['a grid with steps down the side', ['Step,Tove Holm', 'Sign,x', 's2,x', 'Status,']],
  ])('people and steps as %s', (_, rows) => {
    expect(imported(lines(...rows), workflow).people).toEqual(['th|Tove Holm|||s1,s2']);
  });

  test.each([
    ['pairs', ['Role,Step', 'clerk,Sign', 'r1,s2']],
    [
      'pairs with ids and names',
      ['Role id,Role name,Step id,Step name', 'r1,Clerk,s1,Sign', 'r1,Clerk,s2,Other'],
    ],
    ['a grid', ['Role,Sign,s2', 'Clerk,X,X']],
    ['a grid with an empty corner', [',Sign,s2', 'Clerk,x,x']],
    ['a grid with steps down the side', [',Clerk', 'Sign,x', 's2,x']],
  ])('roles and steps as %s', (_, rows) => {
    const merged = imported(lines(...rows), workflow).workflow;
    expect(merged.roles).toEqual([{ id: 'r1', name: 'Clerk', steps: ['s1', 's2'] }]);
    expect(merged.users).toBe(workflow.users);
  });

  test('a grid of people and roles', () => {
    expect(imported(lines('Id,Clerk', 'th,x'), workflow).people).toEqual(['th|Tove Holm||Clerk']);
  });

  test('roles beside an unknown heading are not taken for a list of roles', () => {
    expect(() => imported(lines('Kürzel,Role', 'xy,Clerk'))).toThrow('the headings are "Kürzel", "Role"');
  });

  test.each([
    ['roles', ['roles', 'steps']],
    ['plan', ['id', 'pin']],
  ] as const)('naming the shape %s maps columns in their order', (shape, fields) => {
    expect(guessLayout(workflow, readTable(Buffer.from('a,b\nc,d')), { tableLayout: shape }).fields).toEqual(
      fields,
    );
  });
});
