import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './app.ts';

/** Axe finds nothing in these parts of the page (or in all of it), in either theme. */
export async function expectAccessible(page: Page, parts = 'html') {
  // Dialogs load on demand, so one may not be there yet.
  await expect(page.locator(parts).first()).toBeAttached();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // Left alone, the builder would load axe again and open a tab for every run.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().include(parts);
    // Describing every element that passed would take as long as the checks.
    axe.options({ resultTypes: ['violations'] });
    // The themes differ in nothing but colour. Menus float outside every region.
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    else axe.disableRules('region');
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(found, `${parts} in the ${colorScheme} theme`).toEqual([]);
  }
}
