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
import { addStep, card, cards, chips, diagram, drawRule } from './support/canvas.ts';

const undo = (page) => page.getByRole('banner').getByRole('button', { name: /^Undo/ });

test('steps are added and named by double-click, and share one line for their rules', async ({ page }) => {
  await openWorkflow(page, { levels: [{ id: 'department' }] });
  await expect(page.getByText('Start with the steps of the work')).toBeVisible();
  await addStep(page, 'Request', { x: 180, y: 160 });
  await addStep(page, 'Approve', { x: 600, y: 160 });
  await expect(card(page, 'Approve')).toContainText('Nobody is authorised');

  await drawRule(page, 'Request', 'Approve', 'Different people');
  await drawRule(page, 'Approve', 'Request', 'Same department');
  await drawRule(page, 'Request', 'Approve', 'Order');
  await drawRule(page, 'Approve', 'Request', 'Different people');
  await expect(chips(page)).toHaveText(['≠ person', '= department']);
  const [first, second] = [await chips(page).first().boundingBox(), await chips(page).last().boundingBox()];
  expect(second.y).toBeCloseTo(first.y + first.height, 0);
  await expect(diagram(page).locator('.line-rule')).toHaveCount(1);
  expect(await exportWorkflow(page)).toMatchObject({
    flows: [{ from: 's1', to: 's2' }],
    constraints: [
      { type: 'different', steps: ['s1', 's2'] },
      { type: 'same', level: 'department', steps: ['s2', 's1'] },
    ],
  });

  for (let i = 0; i < 4; i++) await undo(page).click();
  await expect(cards(page)).toHaveText([/Request/]);
});

test('a marquee offers group rules, which are edited as sentences', async ({ page }) => {
  const [from, to] = [
    await card(page, 'Raise order').boundingBox(),
    await card(page, 'Send payment').boundingBox(),
  ];
  await page.keyboard.down('Shift');
  await drag(page, { x: from.x + 20, y: from.y - 30 }, { x: to.x + 320, y: to.y + 40 });
  await page.keyboard.up('Shift');
  await page.getByRole('button', { name: 'Add a group rule' }).click();
  await page.getByRole('menuitem', { name: 'At most' }).click();
  await expect(diagram(page).locator('.hub')).toHaveText('≤ 2 people');
  await expect(diagram(page).locator('.line-spoke')).toHaveCount(3);
  await expectVerdict(page, 'unsatisfiable');

  const inspector = page.getByRole('region', { name: 'Selected rule' });
  await inspector.getByLabel('Level').selectOption('departments');
  await inspector.getByLabel('Count').fill('3');
  await expect(diagram(page).locator('.hub')).toHaveText('≤ 3 departments');
  await expectVerdict(page, 'satisfiable');

  await inspector.getByLabel('Kind of rule').selectOption('within one team');
  await inspector.getByRole('button', { name: 'Team from a unit' }).click();
  await page.getByRole('option', { name: 'Finance' }).click();
  await expectVerdict(page, 'unsatisfiable');
  await inspector.getByRole('switch', { name: 'In force' }).uncheck();
  await expectVerdict(page, 'satisfiable');
  expect((await exportWorkflow(page)).constraints.at(-1)).toMatchObject({
    type: 'one-team',
    teams: [['elena', 'farid']],
    enabled: false,
  });
});

test('a drag is one undo step, also in a file that came without positions', async ({ page }) => {
  const odd = 'a"] \\';
  await openWorkflow(page, { steps: [{ id: odd, name: 'First' }, { id: '__proto__' }] });
  await drawRule(page, 'First', '__proto__', 'Same person');
  await undo(page).click();
  const [before, other] = [
    await card(page, 'First').boundingBox(),
    await card(page, '__proto__').boundingBox(),
  ];
  await drag(page, card(page, 'First'), { x: before.x + 60, y: before.y - 100 });
  expect((await card(page, 'First').boundingBox()).y).toBeLessThan(before.y - 80);
  expect(await card(page, '__proto__').boundingBox()).toEqual(other);

  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => card(page, 'First').boundingBox()).toEqual(before);
  await expect(undo(page)).toBeDisabled();
});

test('Delete says what went with a step, and never acts in a field or behind a menu', async ({ page }) => {
  await card(page, 'Raise order').click();
  await page.getByRole('region', { name: 'Selected step' }).getByLabel('Name').press('End');
  await page.keyboard.press('Backspace');
  await card(page, 'Raise orde').dblclick();
  await page.getByLabel('Step name').press('Backspace');
  await page.keyboard.type('Order');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Add rule' }).click();
  await page.getByRole('listbox', { name: 'Find the other step' }).press('Delete');
  await page.keyboard.press('Escape');
  await expect(cards(page)).toHaveCount(5);

  await card(page, 'Order').click();
  await page.keyboard.press('Backspace');
  await expect(page.getByText('Deleted “Order”, and with it 3 rules, 1 arrow and 1 grant.')).toBeVisible();
  await expect(chips(page)).toHaveCount(2);
  await chips(page).first().click();
  await page.keyboard.press('Delete');
  await expect(chips(page)).toHaveCount(1);
  await expect(cards(page)).toHaveCount(4);
});

test('copies bring their grants and the rules between them', async ({ page }) => {
  await card(page, 'Raise invoice').click();
  await card(page, 'Send payment').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(card(page, 'Send payment copy')).toContainText('Finance');
  await page.keyboard.press('ControlOrMeta+d');
  await expect(card(page, 'Send payment copy 2')).toBeInViewport();
  await expect(chips(page)).toHaveCount(7);
});

test('a step is added, granted and ruled by keyboard alone', async ({ page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const typeInto = async (field, text) => {
    await expect(field).toBeFocused();
    await page.keyboard.type(text);
    await press('Enter');
  };
  await expectVerdict(page, 'satisfiable');
  await press('n');
  await typeInto(page.getByLabel('Step name'), 'Audit');
  await expectVerdict(page, 'unsatisfiable');

  await press('e');
  await expect(page.getByRole('region', { name: 'Selected step' }).getByLabel('Name')).toBeFocused();
  await press('Tab', 'Enter');
  await typeInto(page.getByRole('combobox', { name: 'Find a person' }), 'elena');
  await press('Escape');
  await expect(card(page, 'Audit')).toContainText('Elena Rossi');
  await expect(page.getByRole('button', { name: 'Choose people' })).toBeFocused();
  await press('Escape');
  await expect(card(page, 'Audit')).toBeFocused();

  await press('r');
  await typeInto(page.getByRole('combobox', { name: 'Find the other step' }), 'pay');
  await expect(page.getByRole('menuitem', { name: 'Different people' })).toBeFocused();
  await press('Enter');
  await expect(card(page, 'Send payment')).toContainText('Farid Haddad');
  await expect(card(page, 'Audit')).toBeFocused();
});

test('the list of rules adds, switches off and deletes by keyboard', async ({ page }) => {
  await page.getByRole('tab', { name: 'Rules' }).click();
  await page.getByRole('region', { name: 'Rules' }).getByRole('button', { name: 'Add rule' }).press('Enter');
  await page.getByRole('combobox', { name: 'Find the first step' }).press('Enter');
  await page.getByRole('combobox', { name: 'Find the other step' }).press('Enter');
  await page.getByRole('menuitem', { name: 'Same person' }).press('Enter');
  await expectVerdict(page, 'unsatisfiable');

  const list = page.getByRole('listbox', { name: 'Rules' });
  await list.press('Space');
  await expect(list.getByRole('option', { selected: true })).toContainText(
    /by the same person.*Switched off/,
  );
  await expectVerdict(page, 'satisfiable');
  await list.press('Home');
  await list.press('Delete');
  await expect(list.getByRole('option')).toHaveCount(5);
  await expect(list.getByRole('option', { selected: true })).toContainText('in the same department');
});

test('a selection dims other rules, and a person lights up their steps', async ({ page }) => {
  await card(page, 'Raise invoice').click();
  const strokes = diagram(page).locator('.line-rule .line-stroke');
  await expect(strokes.first()).not.toHaveCSS('stroke-opacity', '1');
  await expect(strokes.nth(1)).toHaveCSS('stroke-opacity', '1');
  await page.getByRole('button', { name: 'Pin a person' }).click();
  await page.getByRole('option', { name: 'Farid Haddad' }).click();
  await expect(card(page, 'Raise invoice').getByRole('img', { name: 'Pinned' })).toBeVisible();
  await expect(card(page, 'Send payment')).toContainText('Elena Rossi');
  await page.getByRole('treeitem', { name: 'Elena Rossi' }).hover();
  await expect(cards(page).and(page.locator('[data-tone=lit]'))).toHaveText([
    /Approve spend/,
    /Send payment/,
  ]);
});

test('the diagram is exported as SVG and PNG', async ({ page }) => {
  await expectVerdict(page, 'satisfiable');
  const svg = String(await downloaded(page, () => chooseFromMenu(page, 'Export', 'SVG')));
  expect(svg).toContain('>Elena Rossi<');
  const png = await downloaded(page, () => chooseFromMenu(page, 'Export', 'PNG'));
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(2 * Number(/ width="(\d+)"/.exec(svg)[1]));
});

test('steps are selected, moved, found and arranged by keyboard', async ({ page }) => {
  await card(page, 'Raise order').press('Enter');
  for (const name of ['How much?', 'Approve spend']) {
    await page.keyboard.press('Tab');
    await expect(card(page, name)).toBeFocused();
  }
  await page.keyboard.press('Shift+Enter');
  await expect(page.getByText('2 steps selected')).toBeVisible();
  for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowDown');
  const heights = async () => (await exportWorkflow(page)).steps.map(({ position }) => position.y);
  expect(await heights()).toEqual([24, 24, 216, 432, 432]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(undo(page)).toBeDisabled();

  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Find a step' }).fill('pay');
  await page.keyboard.press('Enter');
  await expect(card(page, 'Send payment')).toBeFocused();
  await page.keyboard.press('Shift+A');
  await expect(undo(page)).toBeEnabled();
  expect(await heights()).toEqual([0, 0, 0, 176, 176]);
});

test('of too many rules to draw, a selected step shows its own', async ({ page }) => {
  const steps = Array.from({ length: 50 }, (_, i) => ({ id: `s${i}` }));
  const pairs = steps.flatMap((a, i) => steps.slice(0, i).map((b) => [a.id, b.id]));
  await openWorkflow(page, {
    steps,
    constraints: pairs.map((steps, i) => ({ id: `c${i}`, type: 'different', steps })),
  });
  await page.getByRole('button', { name: '1,225 rules shown on selection' }).click();
  await page.getByRole('menuitem', { name: 'Show all rules' }).click();
  await expect(page.getByText('Too many lines to draw at once')).toBeVisible();
  await card(page, 's7').press('Enter');
  await expect(chips(page)).toHaveCount(49);
});

test('the minimap shows only while part of the diagram is out of sight', async ({ page }) => {
  const minimap = page.locator('.react-flow__minimap');
  await expect(card(page, 'Send payment')).toBeInViewport();
  await expect(minimap).toBeHidden();
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect(minimap).toBeVisible();
  await page.keyboard.press('f');
  await expect(minimap).toBeHidden();
});
