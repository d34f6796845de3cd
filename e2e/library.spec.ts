import { readFileSync } from 'node:fs';
import {
  chooseFromMenu,
  downloaded,
  expect,
  expectVerdict,
  exportWorkflow,
  importFile,
  test,
} from './support/app.ts';
import {
  expectOpen,
  expectSaved,
  listed,
  notifications,
  pin,
  planRows,
  rename,
  workflowMenu,
} from './support/workflows.ts';

test('new, rename, duplicate, and delete with a way back', async ({ page }) => {
  await workflowMenu(page, 'New workflow');
  await expect(page.getByRole('region', { name: 'Left to set up' })).toBeVisible();
  await rename(page, 'Payroll');
  await workflowMenu(page, 'Duplicate');
  await expectOpen(page, 'Payroll (copy)');

  await workflowMenu(page, 'Delete');
  await expectOpen(page, 'Payroll');
  await notifications(page).getByRole('button', { name: 'Undo' }).click();
  await expectOpen(page, 'Payroll (copy)');

  await workflowMenu(page, 'Delete');
  await expectOpen(page, 'Payroll');
  await page.reload();
  await workflowMenu(page, 'All workflows');
  await expect(listed(page)).toHaveText(['Payroll', 'Purchase order']);
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(listed(page)).toHaveText(['Payroll (copy)', 'Payroll', 'Purchase order']);

  await page.getByRole('button', { name: 'Delete Purchase order' }).click();
  await page.getByRole('button', { name: 'Erase…' }).dblclick();
  await expect(listed(page, 'Deleted')).toHaveText(['Purchase order']);
  await page.getByRole('button', { name: 'Erase for good' }).click();
  await expect(listed(page, 'Deleted')).toHaveCount(0);
});

test('an example never overwrites an edited workflow, and does not pile up', async ({ page }) => {
  await pin(page, 'Raise order').click();
  for (const [name, verdict] of [
    ['New supplier', 'unsatisfiable'],
    ['Purchase order', 'satisfiable'],
    ['New supplier', 'unsatisfiable'],
  ]) {
    await chooseFromMenu(page, 'Examples', name);
    await expectOpen(page, name);
    await expectVerdict(page, verdict);
  }
  await workflowMenu(page, 'All workflows');
  await expect(listed(page)).toHaveCount(3);
  await listed(page).last().click();
  await expect(pin(page, 'Raise order')).toHaveAttribute('aria-pressed', 'true');
});

test('export, then import, gives the same bytes as a workflow of its own', async ({ page }) => {
  const exportBytes = () => downloaded(page, () => chooseFromMenu(page, 'Export', 'JSON'));
  await pin(page, 'Send payment').click();
  const exported = await exportBytes();
  await rename(page, 'Original');
  await importFile(page, 'order.json', exported);
  await expectOpen(page, 'Purchase order');
  await expect(pin(page, 'Send payment')).toHaveAttribute('aria-pressed', 'true');
  expect(await exportBytes()).toEqual(exported);
  await workflowMenu(page, /^Original/);
  await expectOpen(page, 'Original');
});

test('the frozen version 1 file opens, and nothing in it changes', async ({ page }) => {
  const file = readFileSync('e2e/fixtures/workflow-v1.json', 'utf8');
  await importFile(page, 'frozen.json', file);
  await expect(planRows(page)).toHaveText([/Draft.*Al/, /Review.*Bo/, /Sign.*Cy/]);
  await expectSaved(page);
  await page.reload();
  expect(await exportWorkflow(page)).toEqual(JSON.parse(file));
});

test('a dropped benchmark instance is laid out and decided', async ({ page }) => {
  await expectVerdict(page, 'satisfiable');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(['#Steps: 2\n#Users: 1\n#Constraints: 1\nSeparation-of-duty s1 s2\n'], 'alone.txt'),
    );
    return transfer;
  });
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop to import')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expectOpen(page, 'alone');
  await expectVerdict(page, 'unsatisfiable');
  const { steps } = await exportWorkflow(page);
  expect(steps[0].position).not.toEqual(steps[1].position);
});

test('a faulty file is refused with its place and cause, and changes nothing', async ({ page }) => {
  const file = { format: 'wsp-workflow', version: 1, users: [], steps: [{ id: 'a', pinned: '<b>x</b>' }] };
  await importFile(page, 'bad.json', JSON.stringify(file));
  await expect(page.getByRole('alert')).toHaveText(/bad\.json: steps\[0\]\.pinned: .*"<b>x<\/b>"/);
  await expectOpen(page, 'Purchase order');
});
