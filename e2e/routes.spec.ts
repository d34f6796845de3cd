// What the panels say about a workflow with decisions.
import { expect, expectVerdict, openWorkflow, test } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { card, cards } from './support/canvas.ts';
import { claims } from './support/claims.ts';
import { planRows } from './support/workflows.ts';

const button = (page, name) => page.locator('.app-right').getByRole('button', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name });
const showTab = (page, name) => page.getByRole('tab', { name }).click();
const offRoute = (page) => cards(page).filter({ hasText: 'Not on this route' });

test('the plan shows who depends on the route, and each ending has its own collusion', async ({ page }) => {
  await openWorkflow(page, claims);
  await expectVerdict(page, 'satisfiable');
  await expect(page.getByText('For 1 step the person depends on the route.')).toBeVisible();
  await expect(planRows(page).last()).toHaveText('Close claimAdaor Ben if “How much?” is “Large”');

  await button(page, 'Large').click();
  await expect(planRows(page)).toHaveText([/^File claim/, 'Full reviewBen', 'Close claimBen']);
  await expect(card(page, 'Close claim')).not.toContainText('Ada');
  await button(page, 'Small').click();
  await expect(planRows(page)).toHaveText([/^File claim/, 'Quick checkAda', 'Close claimAda']);
  await expectAccessible(page, '.app-right');
  await button(page, 'Show all routes').click();
  await expect(planRows(page)).toHaveCount(4);

  await showTab(page, 'Risks');
  const endings = region(page, 'Smallest collusion').locator('summary');
  await expect(endings).toHaveText(['How much? Withdrawn1 person', 'Close claim2 people']);
});

test('a failure names its route and lights it, or says that it would take foresight', async ({ page }) => {
  const apart = { id: 'c4', type: 'different', steps: ['full', 'close'] };
  await openWorkflow(page, { ...claims, constraints: [...claims.constraints, apart] });
  await expect(region(page, 'Why not')).toContainText('“How much?” is “Large”');
  await expect(offRoute(page)).toHaveText([/Quick check/]);

  const users = claims.users.map((user) => ({ ...user, steps: [...user.steps, 'file'] }));
  const constraints = ['quick', 'full'].map((id) => ({ id, type: 'same', steps: ['file', id] }));
  await openWorkflow(page, { ...claims, name: 'One owner', users, constraints });
  await expect(region(page, 'Why not')).toContainText(/before .*How much\?/);
  await expect(offRoute(page)).toHaveCount(0);
});

test('a case goes in order, round a loop and down one branch', async ({ page }) => {
  await openWorkflow(page, claims);
  await expectVerdict(page, 'satisfiable');
  await button(page, 'Small').click();
  await showTab(page, 'Run');
  const ask = async (step, name, answer) => {
    await button(page, `Who asks to do ${step}?`).click();
    await page.getByRole('combobox', { name: 'Find a person' }).fill(name);
    await page.keyboard.press('Enter');
    await expect(region(page, 'Ruling')).toContainText(answer);
  };
  await ask('Close claim', 'ada', 'Close claim is not due: the case is waiting for File claim.');
  await ask('File claim', 'ben', 'It would strand the case');
  await expect(offRoute(page)).toHaveCount(0);
  await ask('File claim', 'zoe', 'Allowed: Zoë');
  await expect(button(page, 'Small')).toBeFocused();
  await expectAccessible(page, '.app-right');

  await button(page, 'Unclear').click();
  await ask('File claim', 'dev', 'Allowed: Dev');
  await expect(page.getByRole('listitem').filter({ hasText: 'Dev' })).toContainText('Round 2');
  await button(page, 'Large').click();
  await expect(page.getByText('Not on this route: Quick check.')).toBeVisible();
  await ask('Full review', 'ben', 'Allowed');
  await ask('Close claim', 'ada', 'It would break the rule');
  await ask('Close claim', 'ben', 'The case is complete');
});

test('a workflow that never ends still has a smallest collusion', async ({ page }) => {
  const outcomes = [
    { id: 'again', next: ['file'] },
    { id: 'on', next: ['close'] },
  ];
  await openWorkflow(page, {
    version: 2,
    steps: [{ id: 'file' }, { id: 'close' }],
    flows: [{ from: 'close', to: 'file' }],
    decisions: [{ id: 'next', after: ['file'], outcomes }],
    users: [{ id: 'ada', steps: ['file', 'close'] }],
  });
  await showTab(page, 'Risks');
  await expect(region(page, 'Smallest collusion').locator('summary')).toHaveText('Never ends1 person');
});
