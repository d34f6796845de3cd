import type { Page } from '@playwright/test';
import { paperInstance } from '../../src/examples/paper-generator.ts';
import { chooseFromMenu, expect } from './app.ts';

export const workflowMenu = (page: Page, item: string | RegExp) => chooseFromMenu(page, /^Workflow:/, item);

export const expectOpen = (page: Page, name: string) => expect(page).toHaveTitle(`${name} · Foureyes`);

export const expectSaved = (page: Page) => expect(page.locator('[data-save]')).toHaveText('Saved');

export async function rename(page: Page, name: string) {
  await workflowMenu(page, 'Rename');
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expectOpen(page, name);
}

export const planRows = (page: Page) => page.getByRole('list', { name: 'Plan' }).getByRole('listitem');

/** The plan list's pin for a step. */
export const pin = (page: Page, step: string) =>
  page.getByRole('button', { name: new RegExp(`^Pin .* to ${step}$`) });

export const notifications = (page: Page) => page.getByRole('region', { name: 'Notifications' });

/** The names under one heading of the "All workflows" dialog, which must be open. */
export const listed = (page: Page, heading = 'Workflows') =>
  page.getByRole('region', { name: heading, exact: true }).locator('strong');

export async function anotherTab(page: Page) {
  const tab = await page.context().newPage();
  await tab.goto('./');
  return tab;
}

/** Far too hard to decide while a test runs. */
export const tooHard = () =>
  paperInstance({ steps: 100, different: 200, atMost: 100, sameUnit: 0, differentUnit: 0, seed: 1 });
