import { branching } from '../test/diagram/samples.ts';
import { expect, expectVerdict, openWorkflow, test } from './support/app.ts';
import { card, cards, chips, diagram } from './support/canvas.ts';

test('25 steps open at their start, with whole names of 10 px, their roles, and arrows that go round', async ({
  page,
}) => {
  const { steps, flows, decisions } = branching(12);
  steps[2].name = 'Record the group of connected companies as the rules on capital require of a lender';
  const roles = [{ id: 'Case officer', steps: steps.map(({ id }) => id) }];
  await openWorkflow(page, { version: 2, steps, flows, decisions, roles });
  await expect(card(page, steps[0].name)).toBeInViewport({ ratio: 1 });
  await expect(card(page, steps[0].name)).toContainText('Case officer');
  await expect(cards(page)).toHaveCount(25);

  const faults = () =>
    diagram(page).evaluate((root) => {
      const all = (selector) => [...root.querySelectorAll(selector)];
      const zoom = root.querySelector('.card').getBoundingClientRect().width / 192;
      const small = all('.card-name, .decision-name').filter(
        (name) => parseFloat(getComputedStyle(name).fontSize) * zoom < 10,
      );
      const cut = all('.card-name').filter((name) => name.scrollHeight > name.clientHeight + 2);
      const boxes = all('.card').map((card) => card.getBoundingClientRect());
      const through = all('.line-arrow .line-stroke').filter((line) => {
        for (let at = 4; at < line.getTotalLength(); at += 24) {
          const { x, y } = line.getPointAtLength(at).matrixTransform(line.getScreenCTM());
          if (boxes.some((box) => x > box.left && x < box.right && y > box.top && y < box.bottom))
            return true;
        }
        return false;
      });
      return [...small, ...cut, ...through].map(({ outerHTML }) => outerHTML);
    });
  await expect.poll(faults).toEqual([]);
});

test('many rules are drawn only for the selection, and a selection isolates its part of a conflict', async ({
  page,
}) => {
  const ids = Array.from({ length: 11 }, (_, i) => `s${i}`);
  const ring = ids.map((id, i) => [id, ids[(i + 1) % ids.length]]);
  await openWorkflow(page, {
    steps: ids.map((id) => ({ id })),
    flows: ring.slice(0, -1).map(([from, to]) => ({ from, to })),
    users: ['Ada', 'Ben'].map((id) => ({ id, steps: ids })),
    constraints: ring.map((steps, i) => ({ id: `c${i}`, type: 'different', steps, enabled: i > 0 })),
  });
  const show = async (now, choice) => {
    await page.getByRole('button', { name: now }).click();
    await page.getByRole('menuitem', { name: choice }).click();
  };
  await expect(card(page, 's1').getByRole('img', { name: '2 rules not drawn' })).toBeVisible();
  await expect(chips(page)).toHaveCount(0);
  await card(page, 's1').click();
  await expect(chips(page)).toHaveCount(2);
  await show('11 rules shown on selection', 'Hide the rules');
  await expect(chips(page)).toHaveCount(0);
  await show('11 rules hidden', 'Show all rules');
  await expect(chips(page)).toHaveCount(11);

  // Two people cannot take turns round a ring of odd length.
  await chips(page).first().click();
  await page.getByRole('switch', { name: 'In force' }).check();
  await expectVerdict(page, 'unsatisfiable');
  const red = (selector) => diagram(page).locator(`${selector}[data-tone=conflict]`);
  await expect(red('.line-rule')).toHaveCount(1);
  await card(page, 's5').click();
  await expect(red('.card')).toHaveText([/s4/, /s5/, /s6/]);
  await page.keyboard.press('Escape');
  await expect(red('.line-rule')).toHaveCount(11);
});

test('on a phone, a selected step stays in sight above the inspector', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.reload();
  await card(page, 'Send payment').click();
  await expect(page.getByRole('region', { name: 'Selected step' })).toBeVisible();
  await expect(card(page, 'Send payment')).toBeInViewport({ ratio: 1 });
});
