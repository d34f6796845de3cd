import AxeBuilder from '@axe-core/playwright';
import { createHash } from 'node:crypto';
import { chooseFromMenu, downloaded, expect, expectVerdict, openWorkflow, test } from './support/app.ts';
import { tooHard } from './support/workflows.ts';

test('the audit report stands alone, and holds the hash of the exported file', async ({ page, context }) => {
  await expectVerdict(page, 'satisfiable');
  const file = await downloaded(page, () => chooseFromMenu(page, 'Export', 'JSON'));
  const html = await downloaded(page, () => chooseFromMenu(page, 'Export', 'Audit report'));

  const report = await context.newPage();
  const requests: string[] = [];
  report.on('request', (request) => requests.push(request.url()));
  await report.setContent(String(html));
  await expect(report.locator('.verdict strong')).toHaveText(/^Satisfiable/);
  await expect(report.locator('code')).toHaveText(createHash('sha256').update(file).digest('hex'));
  await expect(report.locator('svg .step')).toHaveCount(JSON.parse(String(file)).steps.length);
  expect(requests).toEqual([]);
  expect((await new AxeBuilder({ page: report }).analyze()).violations).toEqual([]);
});

test('a report that takes long can be finished early, and then claims nothing', async ({ page }) => {
  await openWorkflow(page, { ...tooHard(), name: 'Hard' });
  await page.getByRole('banner').getByRole('button', { name: 'Stop' }).click();
  await chooseFromMenu(page, 'Export', 'Audit report');
  const html = await downloaded(page, () => page.getByRole('button', { name: 'Finish now' }).click());
  expect(String(html)).toContain('<strong>Unknown</strong>');
});
