import type { Page } from '@playwright/test';
import { labelOf, type Workflow } from '../../src/model/workflow.ts';
import { dragPerson } from './footprint.ts';
import { drawn, now, openWorkflow, paintedVerdict, peopleSearch, saved } from './stage.ts';

/** Milliseconds for each of the things that must still work in a very large organisation. */
export async function timeLarge(page: Page, workflow: Workflow): Promise<[string, number][]> {
  const opened = await openWorkflow(page, workflow);
  await saved(page);
  await page.reload();
  const reloaded = await paintedVerdict(page);

  const name = labelOf(workflow.users.at(-1)!);
  await peopleSearch(page).focus();
  await drawn(page);
  const typed = await now(page);
  await page.keyboard.insertText(name);
  await page.locator(`[data-kind=person][aria-label="${name}"]`).waitFor();
  await drawn(page);
  const found = await now(page);

  await peopleSearch(page).fill('u12');
  await drawn(page);
  await dragPerson(page);
  const moved = await paintedVerdict(page, reloaded.edit);
  const byManager = await timeReportingLines(page, workflow);
  return [
    ['Open the file, to the verdict', opened.painted - opened.input],
    ['Reload from storage, to the verdict', reloaded.painted],
    ['Search for a person', found - typed],
    ['Move a person, to the verdict', moved.painted - moved.input],
    ...byManager,
  ];
}

const REPORTS_EACH = 8;

async function timeReportingLines(page: Page, workflow: Workflow): Promise<[string, number][]> {
  const users = workflow.users.map((user, i) =>
    i === 0 ? user : { ...user, manager: workflow.users[Math.floor((i - 1) / REPORTS_EACH)].id },
  );
  await openWorkflow(page, { ...workflow, version: 2, name: 'With managers', users });
  await saved(page);
  const timed = async (act: () => Promise<void>) => {
    await drawn(page);
    const start = await now(page);
    await act();
    await drawn(page);
    return (await now(page)) - start;
  };
  const tab = page.getByRole('tab', { name: 'By manager' });
  const shown = await timed(() => tab.click());
  await peopleSearch(page).focus();
  const found = await timed(() => page.keyboard.insertText(labelOf(users.at(-1)!)));
  return [
    ['Show the tree by manager', shown],
    ['Search that tree', found],
  ];
}
