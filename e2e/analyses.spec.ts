import { paperInstance } from '../src/examples/paper-generator.ts';
import {
  chooseFromMenu,
  drag,
  openWorkflow,
  expect,
  expectVerdict,
  exportWorkflow,
  test,
  verdict,
} from './support/app.ts';
import { person, unit } from './people/organisation.ts';
import { expectAccessible } from './support/axe.ts';

const button = (page, name) => page.getByRole('button', { name });
const region = (page, name) => page.getByRole('region', { name });
const showTab = (page, name) => page.getByRole('tab', { name }).click();
const card = (page, name) => page.locator('.card', { hasText: name });
const planOf = (page) => page.getByRole('list', { name: 'Plan' });
const cardsInConflict = (page) => page.locator('.card[data-tone=conflict]');

/** Chooses from the picker that has just been opened, by keyboard. */
async function pick(page, name) {
  await expect(page.getByRole('combobox', { name: 'Find a person' })).toBeFocused();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

const PANELS = '.app-right, .absence-bar, .popover';

test('the unsatisfiable example goes from red, through a suggested fix, to green', async ({ page }) => {
  await chooseFromMenu(page, 'Examples', 'New supplier');
  await expectVerdict(page, 'unsatisfiable');
  await expect(region(page, 'Why not')).toContainText('That leaves nobody.');
  const link = region(page, 'Why not').getByRole('listitem').nth(1);
  await expect(link).toContainText(
    'needs a different person from Enter bank details, in the same department.',
  );
  await expect(link.locator('.step-name')).toHaveText(['Confirm bank details', 'Enter bank details']);
  await expect(region(page, 'In conflict').getByRole('listitem')).toHaveCount(6);
  await expect(cardsInConflict(page)).toHaveCount(6);
  const fixes = region(page, 'Fixes').getByRole('button');
  await expect(fixes.last()).toContainText('Weakens a control');
  await expect(fixes.first()).not.toContainText('Weakens');
  await expectAccessible(page, PANELS);

  await fixes.first().hover();
  await expect(cardsInConflict(page)).toHaveCount(0);
  await expect(page.locator('.card-person')).toHaveCount(6);
  await expect(page.getByRole('note')).toBeHidden();
  const counts = await page.locator('.card-count').allTextContents();
  const previewed = await page.locator('.card-person').allTextContents();
  await expectVerdict(page, 'unsatisfiable');

  await fixes.first().click();
  await expectVerdict(page, 'satisfiable');
  await expect(page.locator('.card-person')).toHaveText(previewed);
  await expect(page.locator('.card-count')).toHaveText(counts);
  await expect(region(page, 'Why not')).toBeHidden();

  await page.keyboard.press('ControlOrMeta+z');
  await expectVerdict(page, 'unsatisfiable');
  await expect(cardsInConflict(page)).toHaveCount(6);

  await card(page, 'Due diligence').click();
  await region(page, 'Selected step').getByLabel('Name').fill('Vetting');
  await expect(region(page, 'Why not')).toContainText('Vetting');
});

test('a case runs into denied requests, steps back and starts afresh after an edit', async ({ page }) => {
  await expectVerdict(page, 'satisfiable');
  await showTab(page, 'Run');
  const ruling = region(page, 'Ruling');
  await button(page, 'Who asks to do Raise order?').press('Enter');
  await pick(page, 'Ada');
  await expect(ruling).toContainText('Allowed: Ada Okafor for Raise order');
  await expect(card(page, 'Raise order')).toContainText('Ada Okafor');
  await page
    .getByRole('tabpanel', { name: 'Run' })
    .getByRole('button', { name: 'Up to 10,000' })
    .press('Enter');

  for (const [name, answer] of [
    ['Elena', 'Elena Rossi is not authorised for Acknowledge goods.'],
    ['Dev', 'must be done in the same department'],
  ]) {
    await expect(button(page, 'Who asks to do Acknowledge goods?')).toBeFocused();
    await page.keyboard.press('Enter');
    await pick(page, name);
    await expect(ruling).toContainText(`Denied: ${name}`);
    await expect(ruling).toContainText(answer);
  }
  await expectAccessible(page, PANELS);

  for (let i = 0; i < 2; i++) await button(page, 'Step back').click();
  await button(page, 'Who asks to do Acknowledge goods?').click();
  await pick(page, 'Ada');
  await expect(ruling).toContainText('Acknowledge goods is not due: the case is waiting for Raise order.');

  await button(page, 'Who asks to do Raise order?').click();
  await pick(page, 'Chloe');
  await expect(page.getByText('1 done')).toBeVisible();
  await page.getByRole('treeitem', { name: 'Dev Raman' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Mark absent' }).click();
  await expect(ruling).toContainText('the case starts afresh');
  await expect(page.getByText('0 done')).toBeVisible();
});

test('risks name the key people, and an absence changes the answers but not the workflow', async ({
  page,
}) => {
  const before = await exportWorkflow(page);
  await showTab(page, 'Risks');
  const keyPeople = region(page, 'Key people').getByRole('listitem');
  await expect(keyPeople).toHaveText([/Elena Rossi/, /Farid Haddad/]);
  await expect(region(page, 'Smallest collusion')).toContainText('Send payment4 people');
  await expect(region(page, 'Unusable permissions')).toContainText('Ada Okafor and Chloe Martin');
  await expect(region(page, 'Safeguards')).toContainText('Raise order and Send payment');

  await showTab(page, 'Plan');
  await button(page, 'Mark absent…').click();
  await pick(page, 'Ada');
  await page.keyboard.press('Escape');
  await expect(verdict(page)).toContainText('Satisfiable with 1 absent');
  await expect(planOf(page)).toContainText('Chloe Martin');
  await showTab(page, 'Risks');
  await expect(keyPeople).toHaveCount(4);
  await expectAccessible(page, PANELS);

  await button(page, 'Mark Elena Rossi absent').click();
  await expect(verdict(page)).toContainText('Unsatisfiable with 2 absent');
  await expect(region(page, 'Why not')).toContainText('Elena Rossi is authorised, but marked absent.');
  expect(await exportWorkflow(page)).toEqual(before);

  await button(page, 'Mark everyone present').click();
  await expectVerdict(page, 'satisfiable');
  await expect(region(page, 'Absences')).toBeHidden();
});

test('the pin list says who cannot take a step and why, and other plans run out', async ({ page }) => {
  await planOf(page).getByText('Acknowledge goods').hover();
  await button(page, 'Who else can take Acknowledge goods?').click();
  const list = page.getByRole('dialog', { name: 'Pin a person to Acknowledge goods' });
  const ada = list.getByRole('option', { name: 'Ada Okafor' });
  await expect(ada).toBeDisabled();
  await ada.hover();
  await expect(list).toContainText('No plan would keep “Raise order and Acknowledge goods must be done by');
  await expectAccessible(page, PANELS);
  await pick(page, 'Dev');
  await expect(planOf(page)).toContainText('Chloe Martin');

  const first = await planOf(page).textContent();
  await button(page, 'Another plan').click();
  await expect(planOf(page)).not.toHaveText(first);
  await button(page, 'Another plan').click();
  await expect(page.getByText(/There is no other plan.*: you have seen all 2\./)).toBeVisible();
  await expect(planOf(page)).toHaveText(first);

  await drag(page, person(page, 'Dev Raman'), unit(page, 'Finance'));
  await expect(card(page, 'Acknowledge goods').getByRole('img', { name: 'Pin in conflict' })).toBeVisible();
});

test('an analysis too hard to finish holds up no other, and gives way to the next question', async ({
  page,
}) => {
  await openWorkflow(
    page,
    paperInstance({ steps: 100, different: 300, atMost: 0, sameUnit: 0, differentUnit: 0, seed: 1 }),
  );
  await showTab(page, 'Risks');
  await expect(region(page, 'Smallest absence')).toContainText('More than 3');
  await button(page, 'Stop').click();
  const collusion = region(page, 'Smallest collusion');
  await expect(collusion).toContainText('Unfinished');
  await expect(collusion).toContainText('Fewer might');
  await button(page, 'Keep going').click();
  await expect(collusion).toContainText('Working…');

  await chooseFromMenu(page, 'Examples', 'High-value payment');
  await expect(collusion).toContainText('7 people acting together');
  await expect(button(page, 'Stop')).toBeHidden();
});

test('a slow analyst leaves no plain green, and its answer does not move the cursor to another person', async ({
  page,
  context,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await context.route(/analysis\.worker/, (route) => held.then(() => route.continue()));
  await page.reload();
  await expect(button(page, 'Checking who gets stuck')).toBeVisible();

  await button(page, 'Who else can take Acknowledge goods?').press('Enter');
  const list = page.getByRole('dialog');
  await list.getByRole('combobox').press('ArrowDown');
  await expect(list.locator('[data-highlighted]')).toContainText('Ben Lindqvist');
  release();
  await expect(list.getByRole('option').first()).toContainText('Ben Lindqvist');
  await expect(list.locator('[data-highlighted]')).toContainText('Ben Lindqvist');
  await expect(button(page, 'Checking who gets stuck')).toBeHidden();
});

test('a comparison says that it ignores absences', async ({ page }) => {
  await chooseFromMenu(page, /^Workflow:/, 'Duplicate');
  await button(page, 'Mark Ada Okafor absent').press('Enter');
  await chooseFromMenu(page, /^Workflow:/, 'What changed?');
  await region(page, 'Stored workflows').getByRole('button').click();
  await expect(region(page, 'Consequences')).toContainText('counts the people marked absent as present');
});
