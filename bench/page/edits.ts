// A seeded run of edits made by keyboard, each timed from its last key press to the painted verdict.
import type { Page } from '@playwright/test';
import { Random } from '../../src/model/random.ts';
import { labelOf, type Workflow } from '../../src/model/workflow.ts';
import { progress } from '../report.ts';
import { cards, drawn, openWorkflow, paintedVerdict, peopleSearch } from './stage.ts';

export interface TimedEdit {
  kind: string;
  ms: number;
  /** The part of it that the page says the solver took. */
  solverMs: number;
  verdict: string;
  /** The plan before the edit would no longer do, and another was found. */
  repaired: boolean;
}

/** As long as a finger holds a key. Released at once, it would put a frame of its own ahead of the verdict. */
const KEY_HELD_MS = 80;
/** A check that takes longer is stopped, and counts as this long and undecided. */
const PATIENCE_MS = 2000;

interface Run {
  page: Page;
  random: Random;
  workflow: Workflow;
  /** A step chosen at random, which is selected, and who the last plan gives it to. */
  step: number;
  person: string;
}

/** Leads up to an edit and gives the key that makes it, or nothing if it cannot be made just now. */
type Approach = (run: Run) => Promise<string | undefined>;

/** Types a search into the open picker and puts its cursor on the first row that `isWanted`. */
async function aim(page: Page, text: string, isWanted = (row: string) => row === text) {
  await page.locator('.picker input').fill(text);
  const rows = await page
    .locator('.picker [role=option]')
    .evaluateAll((rows) =>
      rows.map((row) => (row.ariaDisabled === 'true' ? '' : row.querySelector('.menu-text')!.textContent)),
    );
  const index = rows.findIndex((row) => row !== '' && isWanted(row));
  for (let i = 0; i < index; i++) await page.keyboard.press('ArrowDown');
  return index < 0 ? undefined : 'Enter';
}

async function toggleGrant(page: Page, person: string) {
  await page.locator('[aria-label="Choose people"]').press('Enter');
  return aim(page, person);
}

async function chooseRule({ page, random }: Run): Promise<boolean> {
  await page.locator('.inspector').waitFor();
  const links = await page.locator('.inspector-links button', { hasNotText: /^comes/ }).all();
  if (links.length > 0) await random.pick(links).press('Enter');
  return links.length > 0;
}

const APPROACHES: Record<string, Approach> = {
  async 'move a person'({ page, random, workflow, person }) {
    if (workflow.units.length === 0) return undefined;
    await peopleSearch(page).fill(person);
    await page.locator('[data-kind=person]', { hasText: person }).first().waitFor();
    await page.keyboard.press('Enter');
    await page.locator('.people-tree').press('m');
    const narrowest = workflow.units.filter(({ level }) => level === workflow.levels.at(-1)?.id);
    return aim(page, labelOf(random.pick(narrowest)), () => true);
  },
  revoke: ({ page, person }) => toggleGrant(page, person),
  grant: ({ page, random, workflow }) => toggleGrant(page, labelOf(random.pick(workflow.users))),
  async 'add a rule'({ page, random, workflow, step }) {
    await page.keyboard.press('r');
    const other = random.pick(workflow.steps.filter((_, i) => i !== step));
    if (!(await aim(page, labelOf(other)))) return undefined;
    await page.keyboard.press('Enter');
    await page.locator('[role=menu]').waitFor();
    const kinds = page.locator('[role=menuitem]:not(:has([aria-label="already drawn"]))');
    await random.pick(await kinds.filter({ hasText: /^(Different|Same) / }).all()).focus();
    return 'Enter';
  },
  async 'switch a rule'(run) {
    if (!(await chooseRule(run))) return undefined;
    await run.page.locator('.inspector [role=switch]').first().focus();
    return 'Space';
  },
  async 'delete a rule'(run) {
    if (!(await chooseRule(run))) return undefined;
    await run.page.locator('.inspector [aria-label^=Delete]').focus();
    return 'Enter';
  },
  async pin({ page, step }) {
    const pin = page.locator('[aria-label=Plan] [aria-pressed]').nth(step);
    if ((await pin.count()) === 0) return undefined;
    await pin.focus();
    return 'Enter';
  },
  undo: () => Promise.resolve('ControlOrMeta+z'),
};

function nextKind(random: Random, last: TimedEdit | undefined): string {
  if (last?.verdict === 'unknown' && last.kind !== 'undo') return 'undo';
  // As a user would, it mostly takes back what broke the workflow.
  if (last?.verdict === 'unsatisfiable' && random.fraction() < 0.7) return 'undo';
  // Little else can break the workflow of a large organisation.
  if (last?.kind === 'pin' && random.fraction() < 0.6) return 'revoke';
  return random.pick(Object.keys(APPROACHES));
}

const stopChecking = (page: Page) =>
  page.evaluate(() =>
    document.querySelector<HTMLElement>('.verdict[data-verdict=checking] + button')?.click(),
  );

/** A comma follows the usual person where the route may bring another. */
const planOn = async (page: Page) =>
  (await page.locator('.card-person').allTextContents()).map((name) => name.replace(/, $/, ''));

export async function runEdits(page: Page, workflow: Workflow, count: number, seed: number) {
  const first = await openWorkflow(page, workflow);
  await drawn(page);
  const random = new Random(seed);
  const edits: TimedEdit[] = [];
  let [last, plan, undoable, step] = [first, [] as string[], 0, 0];
  while (edits.length < count) {
    if (edits.length % 25 === 0) progress(`edit ${edits.length} of ${count}`);
    if (last.verdict === 'satisfiable') plan = await planOn(page);
    const kind = nextKind(random, edits.at(-1));
    if (kind === 'undo' && undoable === 0) continue;
    if (edits.at(-1)?.kind !== 'pin') step = random.between(0, workflow.steps.length - 1);
    await cards(page).nth(step).press('Enter');
    const person = plan[step] ?? labelOf(random.pick(workflow.users));
    const key = await APPROACHES[kind]({ page, random, workflow, step, person });
    if (key) {
      await drawn(page);
      const patience = setTimeout(() => void stopChecking(page), PATIENCE_MS);
      [last] = await Promise.all([
        paintedVerdict(page, last.edit),
        page.keyboard.press(key, { delay: KEY_HELD_MS }),
      ]).finally(() => clearTimeout(patience));
      await drawn(page);
      undoable += kind === 'undo' ? -1 : 1;
      const repaired = last.verdict === 'satisfiable' && String(await planOn(page)) !== String(plan);
      edits.push({
        kind,
        ms: last.painted - last.input,
        solverMs: last.solverMs,
        verdict: last.verdict,
        repaired,
      });
    }
    if ((await page.locator('.picker').count()) > 0) await page.keyboard.press('Escape');
    await page.locator('.picker').waitFor({ state: 'detached' });
  }
  return { firstMs: first.painted - first.edit, edits };
}
