import {
  chooseFromMenu,
  downloaded,
  drag,
  expect,
  expectVerdict,
  exportWorkflow,
  openWorkflow,
  test,
} from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { addNext, card, diagram, nameNew, outcome } from './support/canvas.ts';

const inspector = (page, noun) => page.getByRole('region', { name: `Selected ${noun}` });

test('two people can staff one four-eyes group over two checks, once the checks are alternatives', async ({
  page,
}) => {
  await openWorkflow(page, { users: [{ id: 'Ada' }, { id: 'Ben' }] });
  await addNext(page, 'n', 'Request');
  await addNext(page, 'n', 'Quick check');
  await page.keyboard.press('Escape');
  await addNext(page, 'n', 'Full check');
  await page.keyboard.press('ControlOrMeta+a');
  await page.getByRole('button', { name: 'Choose people' }).click();
  for (const name of ['Ada', 'Ben']) await page.getByRole('option', { name }).click();
  await page.keyboard.press('Escape');
  await inspector(page, 'steps').getByRole('button', { name: 'Different people' }).click();
  await expectVerdict(page, 'unsatisfiable');

  await card(page, 'Request').click();
  await page.getByRole('button', { name: 'comes before Quick check' }).click();
  await page.getByRole('button', { name: 'Insert decision' }).click();
  await nameNew(page, 'Small?');
  await drag(page, outcome(page, 'No'), card(page, 'Full check'));
  await expectVerdict(page, 'satisfiable');
  await outcome(page, 'No').dblclick();
  await nameNew(page, 'Large');
  expect(await exportWorkflow(page)).toMatchObject({
    version: 2,
    decisions: [
      {
        name: 'Small?',
        after: ['s1'],
        outcomes: [
          { name: 'Yes', next: ['s2'] },
          { name: 'Large', next: ['s3'] },
        ],
      },
    ],
  });

  await card(page, 'Small?').click();
  await expectAccessible(page, '.canvas, .inspector');
  await page.getByRole('switch', { name: 'several outcomes at once' }).check();
  await expectVerdict(page, 'unsatisfiable');
  await card(page, 'Small?').click();
  await page.keyboard.press('ControlOrMeta+d');
  await expect(card(page, 'Small? copy')).toBeVisible();
  await page.keyboard.press('Delete');
  await card(page, 'Small?').click();
  await page.keyboard.press('Delete');
  await expect(page.getByText('Deleted “Small?”, and with it 3 arrows.')).toBeVisible();
  expect(await exportWorkflow(page)).toMatchObject({ version: 1 });
});

const signerCloses = {
  version: 2,
  steps: ['Sign', 'Countersign', 'Close'].map((id) => ({ id })),
  flows: ['Sign', 'Countersign'].map((from) => ({ from, to: 'Close' })),
  decisions: [
    {
      id: 'Size',
      outcomes: [
        { id: 'small', next: ['Sign'] },
        { id: 'large', next: ['Countersign'] },
      ],
    },
  ],
  users: [
    { id: 'Ada', steps: ['Sign', 'Close'] },
    { id: 'Ben', steps: ['Countersign', 'Close'] },
  ],
  constraints: ['Sign', 'Countersign'].map((id) => ({ id, type: 'same', steps: [id, 'Close'] })),
};
const either = /or Ben if large|or Ada if small/;

test('exceptions go once one plan serves, and undo brings them back', async ({ page }) => {
  const users = [...signerCloses.users, { id: 'Cy', steps: ['Sign', 'Countersign'] }];
  await openWorkflow(page, { ...signerCloses, users });
  await expect(card(page, 'Close')).toContainText(either);
  await card(page, 'Close').click();
  await page.getByRole('button', { name: 'Choose people' }).click();
  await page.getByRole('option', { name: 'Cy' }).click();
  await page.keyboard.press('Escape');
  await expect(card(page, 'Close').locator('.card-who')).toHaveText('Cy');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(card(page, 'Close')).toContainText(either);
});

test('a card says that its person depends on the route, and a lit route shows who', async ({ page }) => {
  await openWorkflow(page, signerCloses);
  await expect(card(page, 'Close')).toContainText(either);
  expect(String(await downloaded(page, () => chooseFromMenu(page, 'Export', 'SVG')))).toMatch(either);

  await outcome(page, 'large').hover();
  await expect(card(page, 'Close').locator('.card-who')).toHaveText('Ben');
  await expect(card(page, 'Sign')).toContainText('Not on this route');
  await expect(diagram(page).locator('.line-arrow[data-route=on]')).toHaveCount(2);

  await card(page, 'Size').click();
  await page.getByRole('button', { name: 'Show the route for small' }).click();
  await expect(card(page, 'Close').locator('.card-who')).toHaveText('Ada');
  await page.locator('.canvas').getByRole('button', { name: 'Show all routes' }).click();
  await expect(card(page, 'Close')).toContainText(either);

  await card(page, 'Countersign').click();
  await page.getByRole('button', { name: 'Needs several people' }).click();
  await page.getByRole('menuitem', { name: '2 people' }).click();
  await expect(card(page, 'Countersign (person 2)')).toBeVisible();
  await expectVerdict(page, 'unsatisfiable');
});
