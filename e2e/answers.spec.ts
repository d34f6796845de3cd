// Answers that could be misread.
import { expect, expectVerdict, openWorkflow, test, verdict } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';

const region = (page, name) => page.getByRole('region', { name });
const showTab = (page, name) => page.getByRole('tab', { name }).click();
const steps = ['Request', 'Approve', 'Pay'].map((id) => ({ id }));

test('a half-built workflow gets a to-do list, and one without rules is not green', async ({ page }) => {
  await openWorkflow(page, {
    steps,
    roles: [{ id: 'Cashier', steps: ['Pay'] }],
    users: [{ id: 'Ada', steps: ['Request'] }],
  });
  await expectVerdict(page, 'unsatisfiable');
  await expect(verdict(page)).toHaveText('Not set up yet');
  const list = region(page, 'Left to set up');
  await expect(list).toContainText('Nobody may do this step yet:Approve');
  await expect(list).toContainText('The role Cashier is empty, which leaves 1 step with nobody.');
  await expect(region(page, 'Fixes')).toBeHidden();
  await expectAccessible(page, '.app-right, .top-bar');

  await list.getByRole('button', { name: 'Open Permissions' }).click();
  await page.getByRole('gridcell', { name: 'Ada, Approve' }).click();
  await page.getByRole('gridcell', { name: 'Ada, Pay' }).click();
  await expectVerdict(page, 'satisfiable');
  await expect(verdict(page)).toHaveAttribute('data-look', 'uncontrolled');
  await expect(page.getByText('This workflow has no controls')).toBeVisible();
  await page.getByRole('button', { name: 'No controls' }).click();
  await expect(page.getByText('No rules yet')).toBeVisible();
});

test('a duplicate rule is told apart from a safeguard, which should be kept', async ({ page }) => {
  await openWorkflow(page, {
    steps,
    users: [
      { id: 'Ada', steps: ['Request'] },
      { id: 'Ben', steps: ['Approve', 'Pay'] },
      { id: 'Cy', steps: ['Approve', 'Pay'] },
    ],
    constraints: [
      { id: 'idle', type: 'different', steps: ['Request', 'Approve'] },
      { id: 'needed', type: 'different', steps: ['Approve', 'Pay'] },
      { id: 'spare', type: 'at-most', count: 2, steps: ['Request', 'Pay'] },
    ],
  });
  await showTab(page, 'Risks');
  await expect(region(page, 'Safeguards')).toContainText('Keep these.');
  await expect(region(page, 'Safeguards').getByRole('listitem')).toHaveText([/^Request and Approve/]);
  await expect(region(page, 'Duplicate rules').getByRole('listitem')).toHaveText([/^Request and Pay/]);
});
