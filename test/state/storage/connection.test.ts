import { afterEach, expect, test, vi } from 'vitest';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { withDatabase } from '../../../src/state/storage/connection.ts';
import { readRecords } from '../../../src/state/storage/database.ts';
import { saveNow, saveSoon, useSaveState } from '../../../src/state/storage/drafts.ts';
import { loadDraft } from '../../../src/state/storage/library.ts';
import { withBrowserStorage } from './browser.ts';

withBrowserStorage();
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function save(draft, name) {
  draft.workflow = emptyWorkflow(name);
  saveSoon(draft);
  await saveNow();
  return useSaveState.getState().status;
}

test('a connection that closed without an event is replaced', async () => {
  await withDatabase(async (database) => database.close());
  expect(await save({ id: 'a' }, 'Kept')).toBe('saved');
  expect((await loadDraft('a')).workflow.name).toBe('Kept');
});

test('so is one that stops answering', async () => {
  const dead = await withDatabase(async (database) => database);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const answer = withDatabase((database) =>
    database === dead ? new Promise(() => {}) : database.count('records'),
  );
  await vi.advanceTimersByTimeAsync(15_000);
  expect(await answer).toBe(0);
});

test('a write that went through but seemed to fail makes no conflicting copy', async () => {
  const draft = { id: 'a' };
  await save(draft, 'First');
  const { put } = IDBObjectStore.prototype;
  const lost = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...values) {
    put.apply(this, values);
    return Promise.reject(new DOMException('Connection to Indexed Database server lost', 'UnknownError'));
  });
  expect(await save(draft, 'Second')).toBe('failed');
  lost.mockRestore();
  expect(await save(draft, 'Third')).toBe('saved');
  expect([...(await readRecords()).values()].map(({ head }) => head.name)).toEqual(['Third']);
});
