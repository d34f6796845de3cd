import type { Page } from '@playwright/test';
import {
  chooseFromMenu,
  downloaded,
  expect,
  expectVerdict,
  importFile,
  openWorkflow,
  test,
} from './support/app.ts';
import { expectAccessible } from './support/axe.ts';

const dialog = (page: Page, name: string | RegExp) => page.getByRole('dialog', { name });
const concern = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Concerns' }).getByRole('button', { name });

async function confirm(page: Page, file: string) {
  await dialog(page, `Import ${file}`).getByRole('button', { name: 'Import', exact: true }).click();
  await expect(dialog(page, `Import ${file}`)).toBeHidden();
}

const steps = [
  { id: 'enter', name: 'Enter refund' },
  { id: 'release', name: 'Release refund' },
];
const constraints = [{ id: 'c1', type: 'different', steps: ['enter', 'release'] }];

test('an access list cannot bring a leaver back, and its doubts stay until they are dismissed', async ({
  page,
}) => {
  await openWorkflow(page, { steps, constraints, roles: [{ id: 'Clerk', steps: ['enter', 'release'] }] });
  await importFile(
    page,
    'hr.csv',
    'emp_no,Name,Status\n1,Tove Holm,Active\n2,Otto Weiß,Terminated\n3,Yui Sato,Seconded',
  );
  await page.getByRole('checkbox', { name: '“Seconded” means active' }).check();
  await expect(dialog(page, 'Import hr.csv')).toContainText('2 people');
  await confirm(page, 'hr.csv');

  await importFile(
    page,
    'access.csv',
    'login,Name,role_code,vpn_enabled\nth,Tove Holm,Clerk,no\now,Otto Weiß,Clerk,yes',
  );
  await expect(dialog(page, 'Import access.csv')).toContainText('no id in common');
  await page.getByRole('button', { name: 'Match 2 people by Name' }).click();
  await expect(dialog(page, 'Import access.csv')).toContainText('Otto Weiß (2) holds Clerk');
  await confirm(page, 'access.csv');
  await expectVerdict(page, 'unsatisfiable');

  const report = String(await downloaded(page, () => chooseFromMenu(page, 'Export', /report/i)));
  expect(report).toContain('1 person has left but still holds access');
  expect(report).toContain('vpn_enabled might exclude Tove Holm (1)');

  await concern(page, '1 leaver with access').click();
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('button', { name: /^Mark as revoked/ }).click();
  await expect(concern(page, 'leaver')).toBeHidden();
  await page.reload();
  await concern(page, '1 import warning').click();
  await expect(dialog(page, 'Import warnings')).toContainText('access.csv');
  await expectAccessible(page, '[role=dialog]');
  await page.getByRole('button', { name: 'Dismiss', exact: true }).click();
  await expect(concern(page, 'import warning')).toBeHidden();
});

test('a Cyrillic staff list fills the empty roles in one step', async ({ page }) => {
  const roles = [
    { id: 'Clerks', steps: ['enter'] },
    { id: 'Treasurer', steps: ['release'] },
  ];
  await openWorkflow(page, { steps, constraints, roles });
  const table =
    'Login,Name,Department,Job title\nai,\xc8\xe2\xe0\xed\xee\xe2,Desk,Clerk\nth,Tove,Cash office,Head';
  await importFile(page, 'staff.csv', Buffer.from(table, 'latin1'));
  await page.getByLabel('Encoding').selectOption({ label: 'Иванов (Cyrillic, windows-1251)' });
  await expect(dialog(page, 'Import staff.csv')).toContainText('Иванов (ai)');
  await confirm(page, 'staff.csv');

  const matching = dialog(page, /^Match roles/);
  await expect(matching.getByRole('checkbox', { name: /^Clerk Job title/ })).toBeChecked();
  await matching.getByRole('button', { name: 'Not now' }).click();
  await expect(page.getByText('The roles Clerks and Treasurer are empty')).toBeVisible();
  await page.getByRole('button', { name: 'Match roles…' }).click();
  await matching.getByRole('button', { name: 'Choose' }).click();
  await page.getByRole('option', { name: 'Cash office' }).click();
  await expectAccessible(page, '[role=dialog]');
  await matching.getByRole('button', { name: 'Match 2 roles' }).click();
  await expectVerdict(page, 'satisfiable');
});
