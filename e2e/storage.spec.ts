// No work is ever lost.
import { readFileSync } from 'node:fs';
import { downloaded, expect, expectVerdict, exportWorkflow, openWorkflow, test } from './support/app.ts';
import {
  anotherTab,
  expectOpen,
  expectSaved,
  listed,
  notifications,
  pin,
  planRows,
  rename,
  workflowMenu,
} from './support/workflows.ts';

const fixture = (name) => JSON.parse(readFileSync(`e2e/fixtures/${name}.json`, 'utf8'));
const pinnedSteps = ({ steps }) => steps.filter(({ pinned }) => pinned).map(({ id }) => id);
const download = async (page, button) => JSON.parse(String(await downloaded(page, () => button.click())));

function store(page, documents) {
  return page.evaluate(async (documents) => {
    const request = indexedDB.open('foureyes');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction(['records', 'chunks'], 'readwrite');
    for (const { id, record, chunks } of documents) {
      transaction.objectStore('records').put(record, id);
      for (const chunk of chunks) transaction.objectStore('chunks').put({ ...chunk, id });
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, documents);
}

/** Holds the database, so that no write by the page can finish before it goes. */
function stallWrites(page) {
  return page.evaluate(async () => {
    const request = indexedDB.open('foureyes');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const records = request.result.transaction('records', 'readwrite').objectStore('records');
    const spin = () => (records.count().onsuccess = spin);
    spin();
  });
}

test('a reload straight after an edit keeps it, and the browser is asked to keep storage', async ({
  page,
}) => {
  await page.evaluate(() => (navigator.storage.persist = async () => !!(sessionStorage.asked = 'yes')).name);
  await pin(page, 'Raise order').click();
  await page.reload();
  await expect(pin(page, 'Raise order')).toHaveAttribute('aria-pressed', 'true');
  expect(await page.evaluate(() => sessionStorage.asked)).toBe('yes');
  await workflowMenu(page, 'All workflows');
  await expect(listed(page)).toHaveText(['Purchase order']);
});

test('a chosen plan survives a reload, and a refusal to keep storage is told', async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persisted = async () => false));
  await page.evaluate(() => void (navigator.storage.persist = async () => false));
  const warning = page.getByRole('button', { name: 'This browser may erase your work' });
  await expectVerdict(page, 'satisfiable');
  await expect(warning).toBeHidden();
  await rename(page, 'Chosen');
  await expect(warning).toBeVisible();
  await expectSaved(page);

  const first = await planRows(page).allTextContents();
  await page.getByRole('button', { name: 'Another plan' }).click();
  await expect(planRows(page)).not.toHaveText(first);
  const chosen = await planRows(page).allTextContents();
  await page.reload();
  await expect(planRows(page)).toHaveText(chosen);
  await warning.click();
  await expect(page.getByRole('dialog')).toContainText('Safari may after a week');
});

for (const people of [1, 6000]) {
  test(`closing the tab keeps an edit whose write never finished, with ${people} on the staff`, async ({
    page,
  }) => {
    const users = Array.from({ length: people }, (_, i) => ({ id: `u${i}`, steps: ['pay'] }));
    await openWorkflow(page, { steps: [{ id: 'pay' }], users });
    await expectSaved(page);
    await stallWrites(page);
    await pin(page, 'pay').click();
    await page.close();
    const tab = await anotherTab(page);
    await expect(pin(tab, 'pay')).toHaveAttribute('aria-pressed', 'true');
    await expectSaved(tab);
    expect((await exportWorkflow(tab)).users).toEqual(users);
  });
}

test('two tabs that change one workflow both keep their work', async ({ page }) => {
  await expectSaved(page);
  const tab = await anotherTab(page);
  await expectVerdict(tab, 'satisfiable');
  // A tab catches up when it gets the focus; here the second must edit without having done so.
  await tab.evaluate(() => addEventListener('focus', (event) => event.stopImmediatePropagation(), true));
  await pin(page, 'Raise order').click();
  await expectSaved(page);
  await pin(tab, 'Send payment').click();
  await expect(tab.getByRole('alert')).toContainText('Both are kept');
  await expectSaved(tab);
  await Promise.all([page.reload(), tab.reload()]);
  await expectOpen(tab, 'Purchase order (conflicting copy)');
  expect(pinnedSteps(await exportWorkflow(page))).toEqual(['order']);
  expect(pinnedSteps(await exportWorkflow(tab))).toEqual(['pay']);
});

test('a tab that comes back into focus takes up the other’s changes', async ({ page }) => {
  await expectSaved(page);
  const tab = await anotherTab(page);
  await rename(tab, 'Renamed elsewhere');
  await expectSaved(tab);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expectOpen(page, 'Renamed elsewhere');
});

test('with storage full, a lasting warning offers a download, and saving resumes later', async ({ page }) => {
  await expectSaved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (sessionStorage.full && this.name === 'records') throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, values);
    };
    sessionStorage.full = 'yes';
  });
  await pin(page, 'Raise order').click();
  const warning = page.getByRole('alert');
  await expect(warning).toContainText('storage is full');
  await pin(page, 'Send payment').click();
  expect(pinnedSteps(await download(page, warning.getByRole('button', { name: 'Download' })))).toEqual([
    'order',
    'pay',
  ]);
  // The write that failed left nothing of itself behind.
  const tab = await anotherTab(page);
  expect(pinnedSteps(await exportWorkflow(tab))).toEqual([]);

  await page.evaluate(() => sessionStorage.removeItem('full'));
  await warning.getByRole('button', { name: 'Try again' }).click();
  await expect(warning).toBeHidden();
  await tab.reload();
  expect(pinnedSteps(await exportWorkflow(tab))).toEqual(['order', 'pay']);
});

test('with storage denied, editing and switching go on, and leaving is questioned', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('storage is unavailable');
  await pin(page, 'Raise order').click();
  await workflowMenu(page, 'New workflow');
  await expect(page.getByRole('button', { name: 'Download 2 workflows' })).toBeVisible();
  await workflowMenu(page, /^Purchase order/);
  await expect(pin(page, 'Raise order')).toHaveAttribute('aria-pressed', 'true');
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.accept();
});

test('damaged and newer records are kept untouched, and the frozen version 1 record opens', async ({
  page,
}) => {
  const frozen = fixture('stored-v1');
  const named = (name) => ({ ...frozen.record, head: { ...frozen.record.head, name } });
  const newer = { ...frozen, id: 'newer', record: { ...named('Newer'), version: 99 } };
  const damaged = {
    id: 'damaged',
    record: named('Damaged'),
    chunks: frozen.chunks.filter(({ list }) => list !== 'constraints'),
  };
  await expectSaved(page);
  await store(page, [frozen, newer, damaged, { id: 'junk', record: 7, chunks: [] }]);
  await page.evaluate(() => sessionStorage.setItem('foureyes.open', 'damaged'));
  await page.reload();
  await expect(notifications(page)).toContainText(
    '“Damaged” cannot be opened: constraints: 6 were saved but 0',
  );
  await expect(notifications(page)).toContainText(
    '“Newer” cannot be opened: it was saved by a newer version',
  );

  await workflowMenu(page, /^Frozen version 1/);
  await expectOpen(page, 'Frozen version 1');
  expect(await exportWorkflow(page)).toEqual(fixture('workflow-v1'));
  await workflowMenu(page, 'All workflows');
  await expect(listed(page, 'Cannot be opened')).toHaveCount(3);
  for (const { record, chunks } of [newer, damaged]) {
    const kept = await download(page, page.getByRole('button', { name: `Download ${record.head.name}` }));
    expect(kept.record).toEqual(record);
    expect(kept.chunks).toHaveLength(chunks.length);
  }
});

test('a crash in rendering leaves a way to export', async ({ page }) => {
  await pin(page, 'Raise order').click();
  await pin(page, 'Send payment').click();
  await page.evaluate(() => {
    Number.prototype.toLocaleString = () => {
      throw new Error('Broken on purpose');
    };
  });
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('alert')).toContainText('Broken on purpose');
  const saved = await download(page, page.getByRole('button', { name: 'Download the workflow' }));
  expect(pinnedSteps(saved)).toEqual(['order']);
});
