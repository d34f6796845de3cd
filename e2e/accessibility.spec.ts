// The analyses' panels and the import previews are held to axe in their own tests.
import { details, person, role, unit } from './people/organisation.ts';
import { expect, expectVerdict, test } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { card, chips } from './support/canvas.ts';
import { workflowMenu } from './support/workflows.ts';

test('axe passes the diagram, the rules, the grid and every inspector', async ({ page }) => {
  await expectVerdict(page, 'satisfiable');
  await expectAccessible(page);
  await card(page, 'Raise order').click();
  await expect(details(page)).toContainText('Who may do it');
  await expectAccessible(page, 'main, .inspector');
  await card(page, 'Send payment').click({ modifiers: ['Shift'] });
  await expect(details(page)).toContainText('Who may do them all');
  await expectAccessible(page, '.inspector');

  await chips(page).first().click();
  await page.getByLabel('Kind of rule').selectOption('within one team');
  await expectVerdict(page, 'unsatisfiable');
  await expectAccessible(page, 'header, main, .inspector');
  await page.getByRole('tab', { name: 'Rules' }).click();
  await page.getByRole('listbox', { name: 'Rules' }).waitFor();
  await expectAccessible(page, 'main');

  await page.getByRole('tab', { name: 'Permissions' }).click();
  await role(page, 'Buyer').click();
  await expect(details(page)).toContainText('Members');
  await expectAccessible(page, '.inspector');
  await person(page, 'Ada Okafor').click();
  await unit(page, 'Finance').hover();
  await page.getByRole('button', { name: 'Add a person to Finance' }).click();
  await expectAccessible(page, '.people-panel, .permissions, .inspector');
});

test('axe passes every dialog, a menu and an empty workflow', async ({ page }) => {
  const dialog = page.getByRole('dialog');
  await person(page, 'Ada Okafor').click();
  await page.keyboard.press('ControlOrMeta+k');
  await expect(dialog.getByRole('option').first()).toBeVisible();
  await expectAccessible(page, '[role=dialog]');
  await page.keyboard.press('Escape');

  for (const [command, text] of [
    ['Move the selected people', 'Here now'],
    ['All workflows', '5 steps'],
    ['Rename workflow', 'Name'],
    ['Keyboard shortcuts', 'Redo'],
    ['Paste a list of names', 'one a line'],
    ['Paste cells', 'spreadsheet'],
    ['Edit the levels', 'New level'],
  ]) {
    await page.keyboard.press('ControlOrMeta+k');
    await dialog.getByRole('option', { name: command }).click();
    await expect(page.getByRole('combobox', { name: 'Find a command' })).toBeHidden();
    await expect(dialog).toContainText(text);
    await expectAccessible(page, '[role=dialog]');
    await dialog.getByRole('button', { name: 'Close' }).click();
  }

  await workflowMenu(page, 'New workflow');
  await page.getByRole('button', { name: 'Examples' }).click();
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(page);
});
