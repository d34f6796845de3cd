import { drag, expect, expectVerdict, exportWorkflow, openWorkflow, test } from './support/app.ts';
import { addNext, card, cards, chips, diagram, drawRule, nameNew, outcome } from './support/canvas.ts';

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

test('a process grows by key, button, drag and pasted list, and loops back by keyboard', async ({ page }) => {
  await openWorkflow(page, {});
  await addNext(page, 'n', 'Request');
  await card(page, 'Request').getByRole('button', { name: 'Next step' }).click();
  await nameNew(page, 'Check');
  await addNext(page, 'd', 'Complete?');
  await addNext(page, 'n', 'Approve');
  const { x, y } = await card(page, 'Approve').boundingBox();
  await drag(page, card(page, 'Approve').locator('[data-handleid=bottom]'), { x: x + 60, y: y + 200 });
  await nameNew(page, 'Order');
  await paste(page, '1. Receive\r\n2. Match\n\n- Pay\n');
  await expect(cards(page)).toHaveCount(7);

  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Find a step' }).fill('complete');
  await page.keyboard.press('Enter');
  await expect(card(page, 'Complete?')).toBeFocused();
  await page.keyboard.press('r');
  await page.getByRole('combobox', { name: 'Find the other step' }).fill('request');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'No', exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(
    diagram(page).getByLabel('Complete? If No, back to Request').locator('[data-back]'),
  ).toBeVisible();
  await expect(outcome(page, 'No')).toBeVisible();

  await page.keyboard.press('f');
  await card(page, 'Match').click();
  await page.getByRole('button', { name: 'comes before Pay' }).click();
  await page.getByLabel('Note').fill('In 30 days');
  await expect(diagram(page).getByText('In 30 days')).toBeVisible();

  const { steps, flows, decisions } = await exportWorkflow(page);
  const name = (id) => steps.find((step) => step.id === id).name;
  expect(flows.map(({ from, to }) => `${name(from)}>${name(to)}`).join(' ')).toBe(
    'Request>Check Approve>Order Order>Receive Receive>Match Match>Pay',
  );
  expect(decisions[0].outcomes.map(({ next }) => next.map(name))).toEqual([['Approve'], ['Request']]);
});

test('a manager rule is drawn with its direction, edited as a sentence, and yields to a bar', async ({
  page,
}) => {
  const steps = ['Request', 'Approve'];
  await openWorkflow(page, {
    version: 2,
    steps: steps.map((id) => ({ id })),
    users: [
      { id: 'Ada', manager: 'Ben', steps: ['Request'] },
      { id: 'Ben', manager: 'Cy', steps: ['Approve'] },
      { id: 'Cy', steps: ['Approve'] },
      { id: 'Dee', steps: ['Request'] },
    ],
  });
  const sentence = (name) => page.getByRole('group', { name });
  await drawRule(page, 'Request', 'Approve', 'By their manager');
  await expect(sentence('Approve must be done by the manager of whoever does Request')).toBeVisible();
  await expect(chips(page)).toHaveText('reports to');
  await expect(diagram(page).locator('.line-rule .line-arrowhead')).toHaveCount(1);
  await expect(card(page, 'Approve')).toContainText('Ben');

  await card(page, 'Approve').click();
  await page.getByRole('button', { name: 'Bar a person' }).click();
  await page.getByRole('option', { name: 'Ben' }).click();
  await page.keyboard.press('Escape');
  await expectVerdict(page, 'unsatisfiable');
  await chips(page).click();
  await page.getByLabel('How far above').selectOption('at most');
  await expect(card(page, 'Approve')).toContainText('Cy');

  await page.getByLabel('Kind of rule').selectOption('not-reports-to');
  await expect(sentence('Approve must not be done by whoever does Request')).toBeVisible();
  await page.getByRole('button', { name: 'Swap' }).click();
  await expect(sentence('Request must not be done by whoever does Approve')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Selected rule' })).toContainText('Dee has no manager');
});
