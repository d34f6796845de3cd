// What the page costs in bytes: to download, and to remember each drag.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { drag, pointOn, saved } from './stage.ts';

const WARM_UP_DRAGS = 8;
const DRAGS = 10;

/** Gzipped bytes of what a first visit has fetched. The analysis worker comes only once the page is idle. */
export async function firstScreenBytes(page: Page, folder: string) {
  const isAnalyst = (address: string) => address.includes('analysis.worker');
  const workers = () => page.workers().map((worker) => worker.url());
  if (!workers().some(isAnalyst)) await page.waitForEvent('worker', (worker) => isAnalyst(worker.url()));
  const resources = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  const fetched = [...new Set([...resources, ...workers()])];
  const bytesOf = (isCounted: (address: string) => boolean) =>
    fetched
      .filter(isCounted)
      .reduce(
        (sum, address) => sum + gzipSync(readFileSync(join(folder, new URL(address).pathname))).length,
        0,
      );
  return {
    page: bytesOf((address) => address.endsWith('.js') && !address.includes('.worker')),
    solver: bytesOf((address) => address.includes('solver.worker')),
    styles: bytesOf((address) => address.endsWith('.css')),
    analyst: bytesOf(isAnalyst),
  };
}

/** Bytes for each drag: put into IndexedDB (as JSON), and added to the heap after collection. */
export async function costOfDrag(page: Page, dragOnce: (round: number) => Promise<void>) {
  const devtools = await page.context().newCDPSession(page);
  const heap = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  };
  const dragAndSave = async (round: number) => {
    await dragOnce(round);
    await saved(page);
  };
  // The first few compile code and fill caches.
  for (let round = 0; round < WARM_UP_DRAGS; round++) await dragOnce(round);
  await saved(page);
  const counter = await page.evaluateHandle(() => {
    const counter = { bytes: 0 };
    IDBObjectStore.prototype.put = new Proxy(Reflect.get(IDBObjectStore.prototype, 'put'), {
      apply(put, store, given: [unknown]) {
        counter.bytes += JSON.stringify(given[0]).length;
        return put.apply(store, given);
      },
    });
    return counter;
  });
  const before = await heap();
  for (let round = 0; round < DRAGS; round++) await dragAndSave(round);
  const kept = (await heap()) - before;
  return { written: (await counter.evaluate(({ bytes }) => bytes)) / DRAGS, kept: kept / DRAGS };
}

export async function dragStep(page: Page, round: number): Promise<void> {
  const [x, y] = await pointOn(page, '.card-name', round);
  await drag(page, [x, y], [x + 20, y + 20], 3);
}

/** Into the first unit on show and out of it, by turns. The tree must show people of several units. */
export async function dragPerson(page: Page, round = 0): Promise<void> {
  const home = await page.locator('[data-kind=person]').first().getAttribute('data-drop-unit');
  const inside = await pointOn(page, '[data-kind=person]');
  const outside = await pointOn(page, `[data-kind=person]:not([data-drop-unit="${home}"])`);
  await (round % 2 === 0 ? drag(page, outside, inside, 3) : drag(page, inside, outside, 3));
}
