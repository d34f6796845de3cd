import { expect, expectVerdict, openWorkflow, test, verdict } from './support/app.ts';
import { notifications, pin, planRows, rename, tooHard } from './support/workflows.ts';

const solverOf = (page) => page.workers().findLast((worker) => worker.url().includes('solver'));

/** Unsatisfiable at a glance while `spare` is pinned to someone who may not do it; otherwise far too hard to finish. */
function hardOnceUnpinned() {
  const hard = tooHard();
  return {
    ...hard,
    steps: [{ id: 'spare', pinned: 'u1' }, ...hard.steps],
    users: [...hard.users, { id: 'extra', steps: ['spare'] }],
  };
}

test('a long solve can be stopped and resumed, and an edit overtakes it', async ({ page }) => {
  await openWorkflow(page, hardOnceUnpinned());
  await expectVerdict(page, 'unsatisfiable');
  const worker = solverOf(page);
  await pin(page, 'spare').click();
  await expect(verdict(page)).toHaveText(/Checking…\d+\.\d s/);

  await page.getByRole('banner').getByRole('button', { name: 'Stop' }).click();
  await expectVerdict(page, 'unknown');
  await expect(verdict(page)).toContainText('Not decided');
  await page.getByRole('banner').getByRole('button', { name: 'Keep going' }).click();
  await expectVerdict(page, 'checking');

  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expectVerdict(page, 'unsatisfiable');
  expect(solverOf(page)).toBe(worker);
});

test('pin, undo and redo leave the plan steady, and renaming solves nothing', async ({ page }) => {
  await expect(planRows(page)).toHaveCount(5);
  const plan = await planRows(page).allTextContents();
  await pin(page, 'Raise order').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(pin(page, 'Raise order')).toHaveAttribute('aria-pressed', 'false');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(pin(page, 'Raise order')).toHaveAttribute('aria-pressed', 'true');
  await expectVerdict(page, 'satisfiable');
  await expect(planRows(page)).toHaveText(plan);

  await verdict(page).evaluate((element) => {
    new MutationObserver(() => (document.body.dataset.solved = 'again')).observe(element, {
      attributeFilter: ['data-verdict'],
    });
  });
  await rename(page, 'Another name');
  await expect(page.locator('body')).not.toHaveAttribute('data-solved');
});

test('a crashed worker is replaced and reported', async ({ page }) => {
  await expectVerdict(page, 'satisfiable');
  const crashed = solverOf(page);
  await crashed.evaluate(() => {
    // The answer is never sent, and the worker fails instead.
    self.postMessage = () => void setTimeout(() => reportError(new Error('Broken on purpose')));
  });
  await openWorkflow(page, { steps: [{ id: 'Order' }], users: [{ id: 'Ada', steps: ['Order'] }] });
  await expect(notifications(page)).toContainText(/was restarted.*Broken on purpose/);
  await expectVerdict(page, 'satisfiable');
  expect(solverOf(page)).not.toBe(crashed);
});

test('a worker that cannot load gives "Not decided", never a verdict', async ({ page, context }) => {
  await context.route(/solver\.worker/, (route) => route.abort());
  await page.reload();
  await expectVerdict(page, 'unknown');
  await context.unroute(/solver\.worker/);
  await page.getByRole('banner').getByRole('button', { name: 'Keep going' }).click();
  await expectVerdict(page, 'satisfiable');
});

test('the plan says who is left out for lack of a unit', async ({ page }) => {
  await openWorkflow(page, {
    steps: [{ id: 'Order' }, { id: 'Pay' }],
    levels: [{ id: 'department' }],
    units: [{ id: 'Buying', level: 'department' }],
    users: [{ id: 'Ada', unit: 'Buying', steps: ['Order'] }, { id: 'Ben', steps: ['Pay'] }, { id: 'Cy' }],
    constraints: [{ id: 'c1', type: 'different', level: 'department', steps: ['Order', 'Pay'] }],
  });
  await expectVerdict(page, 'unsatisfiable');
  await expect(page.getByText('Ben is left out of Pay: a rule there goes by department')).toBeVisible();
});

test('an edit and its painted verdict are marked on the performance timeline', async ({ page }) => {
  await expectVerdict(page, 'satisfiable');
  await pin(page, 'Raise order').click();
  const order = () => page.evaluate(() => performance.getEntriesByType('mark').map(({ name }) => name));
  await expect.poll(order).toEqual(['foureyes:edit', 'foureyes:verdict']);
});
