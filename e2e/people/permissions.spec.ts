import { expect, expectVerdict, exportWorkflow, openWorkflow, test } from '../support/app.ts';
import { fieldOf, largeFirm, press } from './organisation.ts';

const showGrid = (page) => page.getByRole('tab', { name: 'Permissions' }).click();
const cell = (page, who, step) => page.getByRole('gridcell', { name: `${who}, ${step}:` });

test('the grid tells direct grants from inherited ones, and edits both', async ({ page }) => {
  await showGrid(page);
  const order = cell(page, 'Ada Okafor', 'Raise order');
  await expect(order).toHaveAccessibleName(/Granted through Buyer$/);
  await order.click();
  await expect(order).toHaveAccessibleName(/Granted directly and through Buyer$/);

  await page.getByRole('tablist', { name: 'Rows' }).getByRole('tab', { name: 'Roles' }).click();
  await expect(cell(page, 'Buyer', 'Acknowledge goods')).toHaveText('Goods clerk');
  await cell(page, 'Accountant', 'Send payment').click();
  await expect(page.getByRole('columnheader', { name: 'Send payment' })).toContainText('nobody');
  await expectVerdict(page, 'unsatisfiable');
});

test('a column is granted to those shown, and a row is revoked by keyboard', async ({ page }) => {
  await showGrid(page);
  await page.getByLabel('Filter people').fill('finance');
  await page.getByRole('columnheader', { name: 'Raise order' }).click();
  await page.getByRole('menuitem', { name: 'Grant Raise order to 2 people' }).click();
  await expect(page.getByRole('grid')).toBeFocused();

  await press(page, 'ArrowDown', 'ArrowRight', 'Space', 'ArrowDown', 'ArrowLeft', 'ArrowLeft', 'Enter');
  await expect(page.getByRole('menu')).toBeVisible();
  await press(page, 'End');
  await expect(page.getByRole('menuitem', { name: 'Revoke 5 steps from Farid Haddad' })).toBeFocused();
  await press(page, 'Enter');
  await expect(page.getByText('What comes through a role remains.')).toBeVisible();
  const { ada, elena, farid } = fieldOf((await exportWorkflow(page)).users, 'steps');
  expect([ada, elena, farid]).toEqual([undefined, ['order', 'approve'], undefined]);
});

test('the headers stay in view, and only the cells near it exist', async ({ page }) => {
  await openWorkflow(page, largeFirm(1000, 5, 40));
  await showGrid(page);
  await page.getByRole('grid').hover();
  await page.mouse.wheel(99_999, 99_999);
  await expect(page.getByRole('rowheader', { name: 'u1000' })).toBeInViewport();
  await expect(page.getByRole('columnheader', { name: 's40' })).toBeInViewport();
  expect(await page.getByRole('gridcell').count()).toBeLessThan(600);
});
