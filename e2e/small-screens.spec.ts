import { expect, test, verdict } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { card, diagram } from './support/canvas.ts';

const tree = (page) => page.getByRole('tree');
const widthOf = async (locator) => (await locator.boundingBox()).width;

test('at 1024 px the organisation is folded until it is asked for', async ({ page }) => {
  await expect(tree(page)).toBeVisible();
  await page.setViewportSize({ width: 1024, height: 700 });
  await expect(tree(page)).toBeHidden();
  expect(await widthOf(diagram(page))).toBeGreaterThan(700);
  await page.getByRole('button', { name: 'Show the organisation' }).click();
  await expect(page.getByRole('treeitem', { name: 'Ada Okafor' })).toBeVisible();
  await expect(card(page, 'Raise invoice')).toBeInViewport({ ratio: 1 });
});

test('a phone shows one pane at a time, with the verdict always in view', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  const showPane = (name) =>
    page.getByRole('navigation', { name: 'Panes' }).getByRole('button', { name }).click();
  await expect.poll(() => widthOf(diagram(page))).toBe(390);
  await expect(page.getByRole('tab')).toHaveText(['Diagram', 'Rules', 'Permissions']);

  await showPane('Results');
  await page.getByRole('list', { name: 'Plan' }).getByText('Raise order').click();
  await expectAccessible(page);
  await showPane('Design');
  await expect(page.getByRole('heading', { name: 'Selected step' })).toBeInViewport();
  await expect(diagram(page)).toBeInViewport();

  await showPane('People');
  await expect(page.getByRole('treeitem', { name: 'Ada Okafor' })).toBeInViewport();
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  for (const name of ['Import', 'Export', 'Examples', 'Undo'])
    await expect(page.getByRole('button', { name, exact: true })).toBeInViewport({ ratio: 1 });
});
