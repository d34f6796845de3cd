import { drag, expect, expectVerdict, exportWorkflow, openWorkflow, test } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';
import { planRows } from '../support/workflows.ts';
import { details, fieldOf, person, press } from './organisation.ts';

const line = (page) => page.getByRole('tree', { name: 'People by manager' });
const inLine = (page, name) => line(page).getByRole('treeitem', { name, exact: true });

const expenses = {
  version: 2,
  steps: [{ id: 'Request' }, { id: 'Approve', barred: ['cy'] }],
  roles: [{ id: 'Approver', steps: ['Approve'] }],
  users: [
    { id: 'ada', name: 'Ada', steps: ['Request'] },
    { id: 'ben', name: 'Ben', roles: ['Approver'] },
    { id: 'cy', name: 'Cy', roles: ['Approver'] },
    { id: 'zoe', name: 'Zoë', roles: ['Approver'] },
  ],
  constraints: [{ id: 'c1', type: 'reports-to', steps: ['Request', 'Approve'], depth: 1 }],
};

test('the manager approves: the plan follows the reporting lines as they are edited', async ({ page }) => {
  await openWorkflow(page, expenses);
  await expectVerdict(page, 'unsatisfiable');
  await person(page, 'Ada').click();
  await details(page).getByRole('button', { name: 'Choose a manager' }).click();
  await page.getByRole('combobox', { name: 'Find a person' }).fill('zoe');
  await press(page, 'Enter');
  await expect(planRows(page)).toHaveText([/Request.*Ada/, /Approve.*Zoë/]);
  await expect(page.getByText('In the plan', { exact: true })).toBeVisible();

  await page.getByRole('tab', { name: 'By manager' }).click();
  await expect(inLine(page, 'Ada')).toHaveAttribute('aria-level', '2');
  await drag(page, inLine(page, 'Zoë'), inLine(page, 'Ada'));
  await expect(page.getByRole('alert')).toContainText('circle');
  await drag(page, inLine(page, 'Ada'), inLine(page, 'Cy'));
  await expectVerdict(page, 'unsatisfiable');
  await drag(page, inLine(page, 'Ada'), inLine(page, 'Ben'));
  await expect(planRows(page)).toHaveText([/Request.*Ada/, /Approve.*Ben/]);
  expect(fieldOf((await exportWorkflow(page)).users, 'manager')).toEqual({ ada: 'ben' });

  await inLine(page, 'Ada').click();
  await press(page, 'ArrowLeft', 'ArrowLeft');
  await expect(inLine(page, 'Ben')).toHaveAttribute('aria-expanded', 'false');
  await page.getByRole('tab', { name: 'Permissions' }).click();
  await expect(page.getByRole('gridcell', { name: 'Cy, Approve' })).toHaveText('Barred · Approver');
  await expectAccessible(page, '.app-panels');

  await page.getByRole('tab', { name: 'Roles' }).click();
  await page.reload();
  await expect(line(page)).toBeVisible();
  await page.getByRole('tab', { name: 'Permissions' }).click();
  await expect(page.getByRole('rowheader')).toHaveText(['Approver']);
});

test('a rule that passes only for want of a manager is a concern until one is given', async ({ page }) => {
  const users = expenses.users.map((user) => (user.id === 'cy' ? { ...user, manager: 'ben' } : user));
  const constraints = [{ id: 'c1', type: 'not-reports-to', steps: ['Approve', 'Request'] }];
  await openWorkflow(page, { ...expenses, users, constraints });
  await expectVerdict(page, 'satisfiable');
  await page.getByRole('button', { name: '1 missing manager' }).click();
  await expect(page.getByRole('dialog')).toContainText('Zoë has no manager.');
  await page.getByRole('button', { name: 'Select those without one' }).click();
  await drag(page, inLine(page, 'Zoë'), inLine(page, 'Ben'));
  await expect(page.getByRole('button', { name: 'missing manager' })).toBeHidden();
});
