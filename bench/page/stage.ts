// The production build in a browser, and the few ways in which the benchmark reads the page.
// Elements are found by CSS: a search by role would itself be the longest task on the page.
import { chromium, type Browser, type Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { findBrowser } from '../../e2e/support/find-browser.ts';
import { writeWorkflowJson } from '../../src/formats/json/workflow-json.ts';
import type { Workflow } from '../../src/model/workflow.ts';

export interface Stage {
  browser: Browser;
  /** Runs `use` on a first visit, with empty storage and workers that have solved only the example. */
  visit: <Result>(use: (page: Page) => Promise<Result>) => Promise<Result>;
  close: () => Promise<void>;
}

export async function openStage(folder: string): Promise<Stage> {
  const server = createServer(sirv(folder, { dev: true })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch({
    executablePath: await findBrowser(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  return {
    browser,
    async visit(use) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
      page.setDefaultTimeout(60_000);
      await page.addInitScript(markInput);
      await page.goto(address);
      await paintedVerdict(page);
      return use(page).finally(() => page.close());
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** An event's time stamp is from before it waited for the main thread. */
function markInput(): void {
  for (const type of ['keydown', 'keyup', 'pointerup', 'change']) {
    addEventListener(type, (event) => performance.mark('input', { startTime: event.timeStamp }), true);
  }
}

export interface Painted {
  verdict: string;
  solverMs: number;
  /** Each in milliseconds since the page began to load. */
  input: number;
  edit: number;
  painted: number;
}

/** Waits for the verdict on an edit that was made later than `after`. */
export function paintedVerdict(page: Page, after = 0): Promise<Painted> {
  return page.evaluate(
    (after) =>
      new Promise<Painted>((resolve, reject) => {
        const timer = setTimeout(() => {
          const wasEdited = (performance.getEntriesByName('foureyes:edit').at(-1)?.startTime ?? 0) > after;
          const shown = document.querySelector('.verdict')?.textContent;
          reject(
            new Error(`No ${wasEdited ? 'verdict' : 'edit'} came within a minute. The page says: ${shown}`),
          );
        }, 60_000);
        new PerformanceObserver((_, observer) => {
          const [edit, painted] = ['foureyes:edit', 'foureyes:verdict'].map(
            (name) => performance.getEntriesByName(name).at(-1)?.startTime ?? 0,
          );
          const verdict = document.querySelector<HTMLElement>('.verdict')?.dataset.verdict ?? 'checking';
          if (edit <= after || painted < edit || verdict === 'checking') return;
          const input = performance.getEntriesByName('input').findLast((mark) => mark.startTime <= edit);
          observer.disconnect();
          clearTimeout(timer);
          const [time, unit] = document.querySelector('.verdict-time')!.textContent.split(' ');
          const solverMs = Number(time) * (unit === 's' ? 1000 : 1);
          resolve({ verdict, solverMs, input: input?.startTime ?? 0, edit, painted });
        }).observe({ type: 'mark', buffered: true });
      }),
    after,
  );
}

export const now = (page: Page): Promise<number> => page.evaluate(() => performance.now());

export async function chooseFile(page: Page, workflow: Workflow): Promise<void> {
  const buffer = Buffer.from(writeWorkflowJson({ ...workflow, name: 'Benchmark' }));
  await page
    .locator('[aria-label="File to import"]')
    .setInputFiles({ name: 'benchmark.json', mimeType: 'application/json', buffer });
}

export async function openWorkflow(page: Page, workflow: Workflow): Promise<Painted> {
  const before = await now(page);
  await chooseFile(page, workflow);
  return paintedVerdict(page, before);
}

/** Waits until whatever the last action set off has been drawn. */
export const drawn = (page: Page): Promise<unknown> =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

export const saved = (page: Page): Promise<void> => page.locator('.save-status[data-save=saved]').waitFor();

export const cards = (page: Page) => page.locator('.react-flow__node-step');
export const peopleSearch = (page: Page) => page.locator('.people-search input');
export const showTab = (page: Page, name: string) => page.locator('.tab', { hasText: name }).click();

export type Point = [x: number, y: number];

/** A point on the `index`th of the matching elements that nothing covers. */
export function pointOn(page: Page, selector: string, index = 0): Promise<Point> {
  return page.locator(selector).evaluateAll((elements, index) => {
    const points = elements.flatMap((element): Point[] => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const point: Point = [x + width / 3, y + height / 2];
      return element.contains(document.elementFromPoint(...point)) ? [point] : [];
    });
    if (points.length === 0) throw new Error('None of them is in view');
    return points[index % points.length];
  }, index);
}

export async function drag(page: Page, from: Point, to: Point, steps = 15): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps });
  await page.mouse.up();
}
