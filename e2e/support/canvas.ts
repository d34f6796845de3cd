import type { Page } from '@playwright/test';
import { drag, expect } from './app.ts';

export const diagram = (page: Page) => page.getByRole('application', { name: 'Diagram' });

export const card = (page: Page, name: string) => diagram(page).getByRole('group', { name, exact: true });

export const cards = (page: Page) => diagram(page).locator('.card');

/** The chips on rule edges, and the hubs. */
export const chips = (page: Page) => diagram(page).locator('.chip');

/** Double-clicks a point of the canvas and types the new step's name. */
export async function addStep(page: Page, name: string, position: { x: number; y: number }) {
  await diagram(page).dblclick({ position });
  await page.getByLabel('Step name').waitFor();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

/** Drags from one step's dot to another step, and makes a choice in the picker. */
export async function drawRule(page: Page, from: string, to: string, choice: string) {
  await drag(page, card(page, from).locator('[data-handleid=right]'), card(page, to));
  await page.getByRole('menuitem', { name: choice }).click();
}

/** Presses N or D, and names the step or decision that it adds. */
export async function addNext(page: Page, key: 'n' | 'd', name: string) {
  await page.keyboard.press(key);
  await nameNew(page, name);
}

export async function nameNew(page: Page, name: string) {
  await expect(diagram(page).getByRole('textbox')).toBeFocused();
  await page.keyboard.type(`${name}\n`);
}

export const outcome = (page: Page, name: string) =>
  diagram(page).locator('.arrow-label').getByText(name, { exact: true });
