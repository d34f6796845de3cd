import { chooseFromMenu, expect, expectVerdict, test, verdict } from './support/app.ts';
import { drawRule } from './support/canvas.ts';
import { expectOpen } from './support/workflows.ts';

test('the command palette and the sheet of shortcuts work by keyboard', async ({ page }) => {
  await expectVerdict(page, 'satisfiable');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Find a command' }).fill('example payment');
  await page.keyboard.press('Enter');
  await expectOpen(page, 'High-value payment');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Redo');
  const left = page.locator('aside').first();
  await page.keyboard.press('[');
  await page.keyboard.press('Escape');
  await expect(left).toBeVisible();
  await page.keyboard.press('[');
  await expect(left).toBeHidden();
});

test('the top bar fits at 1024 px, and the hint stays dismissed', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 700 });
  await page.getByRole('button', { name: 'Dismiss the hint' }).click();
  await page.reload();
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('note')).toBeHidden();
});

test('the hint goes for good once a rule is drawn', async ({ page }) => {
  await expect(page.getByRole('note')).toBeVisible();
  await drawRule(page, 'Raise order', 'Raise invoice', 'Different people');
  await expect(page.getByRole('note')).toBeHidden();
  await page.reload();
  await expectVerdict(page, 'satisfiable');
  await expect(page.getByRole('note')).toBeHidden();
});

test('a list that has closed does not take back a focus that has moved on', async ({ page }) => {
  await page.getByRole('button', { name: 'Mark absent…' }).click();
  await expect(page.getByRole('combobox')).toBeFocused();
  const next = page.getByRole('button', { name: 'Another plan' });
  await next.evaluate(async (button) => {
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    // As on a busy page, where keys are handled ahead of timers.
    await Promise.resolve();
    button.focus();
    await new Promise((resolve) => setTimeout(resolve, 50));
  });
  await expect(next).toBeFocused();
});

test('a click beside a dialog does not throw away what was typed in it', async ({ page }) => {
  await chooseFromMenu(page, /^Workflow:/, 'Rename');
  await page.getByRole('dialog').getByLabel('Note').fill('Reviewed in March');
  await page.mouse.click(5, 400);
  await expect(page.getByRole('dialog').getByLabel('Note')).toHaveValue('Reviewed in March');
});
