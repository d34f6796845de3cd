import type { Page } from '@playwright/test';
import {
  chooseFromMenu,
  downloaded,
  expect,
  expectVerdict,
  exportWorkflow,
  importFile,
  openWorkflow,
  test,
} from './support/app.ts';
import { expectAccessible } from './support/axe.ts';

const cell = (page: Page, name: string) => page.locator(`[role=gridcell][aria-label="${name}"]`);
const confirm = (page: Page) =>
  page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();

test('controls are ticked in a matrix of 100 steps, and go to a spreadsheet and back', async ({ page }) => {
  const steps = Array.from({ length: 100 }, (_, i) => ({ id: `s${i + 1}`, name: `Duty ${i + 1}` }));
  const users = ['kim', 'raj'].map((id) => ({ id, steps: steps.map((step) => step.id) }));
  await page.setViewportSize({ width: 1100, height: 640 });
  await openWorkflow(page, { steps, users });
  await page.getByRole('tab', { name: 'Rules' }).click();
  await page.getByRole('tab', { name: 'Matrix' }).click();

  await cell(page, 'Duty 1, Duty 2: no rule').click();
  await expect(cell(page, 'Duty 2, Duty 1: different person')).toBeVisible();
  await page.keyboard.press('Control+End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Space');
  await expect(cell(page, 'Duty 100, Duty 99: different person')).toBeInViewport();
  await expect(page.getByRole('rowheader', { name: 'Duty 100' })).toBeInViewport();
  await page.getByLabel('Filter rows').fill('Duty 100');
  await expect(page.getByRole('rowheader')).toHaveCount(1);
  await expectAccessible(page, '.rules');

  await importFile(
    page,
    'controls.csv',
    'Id,Duty A,Duty B,Reason\nC-1,Duty 98,Duty 99,Theft\nC-2,Duty 98,Duty 100,Fraud',
  );
  await expect(page.getByRole('dialog')).toContainText('2 rules added');
  await expectAccessible(page, '[role=dialog]');
  await confirm(page);
  await expectVerdict(page, 'unsatisfiable');
  await cell(page, 'Duty 100, Duty 98: different person, in conflict').click();
  await expectVerdict(page, 'satisfiable');

  const { constraints } = await exportWorkflow(page);
  expect(constraints.at(-1)).toMatchObject({ id: 'C-2', note: 'Fraud', enabled: false });
  const workbook = await downloaded(page, () => chooseFromMenu(page, 'Export', 'list of pairs (XLSX)'));
  await openWorkflow(page, { name: 'Again', steps, users });
  await importFile(page, 'rules.xlsx', workbook);
  await confirm(page);
  await expect(page.getByRole('dialog')).toBeHidden();
  expect((await exportWorkflow(page)).constraints).toEqual(constraints);
});
