import { gzipSync } from 'node:zlib';
import { event, trace, xes } from '../test/formats/log/xes.ts';
import { sheetXml, workbook } from '../test/formats/table/support.ts';
import { chooseFromMenu, downloaded, expect, exportWorkflow, importFile, test } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { workflowMenu } from './support/workflows.ts';

const CSV = `Case ID,Activity,Resource,Clerk,Complete Timestamp
PO-1,Raise order,someone,ada,2030-01-01 09:00
PO-1,Goods in,someone,ada,2030-01-02 09:00
<b>PO-2,Raise order,someone,ada,2030-01-03 09:00
<b>PO-2,Goods in,someone,ben,2030-01-04 09:00
<b>PO-2,Send payment,someone,robot,2030-01-05 09:00`;

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

const button = (page, name) => page.getByRole('button', { name });

test('a dropped log is corrected, checked, shown on the diagram and exported', async ({ page }) => {
  const panel = page.getByRole('tabpanel', { name: 'Log' });
  await drop(page, 'orders.csv', Buffer.from(CSV));
  await page.getByRole('combobox', { name: 'Person' }).selectOption('Clerk');
  await expect(page.getByRole('dialog')).toContainText('robot');
  await expectAccessible(page);
  await button(page, 'Check the log').click();
  await expect(panel.getByRole('status')).toContainText('Inconclusive');
  await expect(panel).toContainText('No step for 1 activity, with 2 events');

  await button(page, 'Match activities…').click();
  await page.getByLabel('Step for Goods in').selectOption('Acknowledge goods');
  await button(page, 'Done').click();
  await button(page, 'System accounts…').click();
  await page.getByRole('option', { name: 'robot' }).click();
  await button(page, 'Done').click();
  await expect(panel).toContainText('1 system account left out');
  await expect(panel.getByRole('status')).toContainText('1 violation');
  await expect(page.getByRole('main').getByRole('img', { name: '1 violation in the log' })).toBeVisible();
  await expectAccessible(page);

  await button(panel, /Broken in 1 of 2 cases/).click();
  await expect(page.getByRole('region', { name: 'Case PO-1' }).getByRole('row').last()).toContainText(
    '2030-01-02 09:00:00Acknowledge goodsAda Okafor',
  );
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  const csv = await downloaded(page, () => button(page, 'Download the findings as CSV').click());
  expect(String(csv)).toContain('Violation,PO-1,');
  const report = await downloaded(page, () => chooseFromMenu(page, 'Export', 'Audit report'));
  expect(String(report)).toContain('The event log shows 1 violation');

  await page.reload();
  await expect(page.getByRole('tab', { name: 'Run' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Log' })).toBeHidden();
});

test('an empty workflow is started from a log, and a damaged log names the place', async ({ page }) => {
  const log = xes(
    trace(1, event('Ask', 'al'), event('Sign', 'bo')),
    trace(2, event('Ask', 'bo'), event('Sign', 'al')),
  );
  await workflowMenu(page, 'New workflow');
  await importFile(page, 'cut.xes', log.slice(0, -20));
  await button(page, 'Check the log').click();
  await expect(page.getByRole('alert')).toContainText('Line 9: the file ends inside <event>');
  await button(page, 'Cancel').click();

  await importFile(page, 'permits.xes.gz', gzipSync(log));
  await button(page, 'Check the log').click();
  await button(page, 'Fill this workflow from the log').click();
  await button(page, 'Add a rule that separates Ask and Sign').click();
  await expect(page.getByRole('tabpanel', { name: 'Log' }).getByRole('status')).toContainText(
    'No violations',
  );
  expect(await exportWorkflow(page)).toMatchObject({
    name: 'permits',
    users: [{ id: 'al', steps: ['Ask', 'Sign'] }, { id: 'bo' }],
    constraints: [{ type: 'different', steps: ['Ask', 'Sign'] }],
  });
});

test('a workbook is known for a log by its headings, and Stop ends a reading', async ({ page }) => {
  const rows = CSV.split('\n').map((line) => line.replace('<b>', '').split(','));
  await importFile(page, 'orders.xlsx', Buffer.from(workbook({ Events: sheetXml(rows) })));
  await expect(page.getByRole('combobox', { name: 'Case' })).toHaveValue('Case ID');
  await button(page, 'Cancel').click();

  await importFile(page, 'long.xes.gz', gzipSync(xes(trace(1, event('Raise order', 'ada')).repeat(200_000))));
  await button(page, 'Check the log').click();
  await button(page, 'Stop').click();
  await expect(button(page, 'Check the log')).toBeEnabled();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('tab', { name: 'Log' })).toBeHidden();
});
