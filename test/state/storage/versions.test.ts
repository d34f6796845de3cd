// A new version of the file, the record or the journal fails here until it has a frozen fixture.
import { describe, expect, test } from 'vitest';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { LATEST_VERSION } from '../../../src/model/schema/versions.ts';
import { readDocument } from '../../../src/state/storage/database.ts';
import { saveNow, saveSoon, unsaved } from '../../../src/state/storage/drafts.ts';
import { LATEST_ENTRY_VERSION } from '../../../src/state/storage/journal-entry.ts';
import { readJournal, writeJournal } from '../../../src/state/storage/journal.ts';
import { loadDraft, refreshLibrary, setDeleted } from '../../../src/state/storage/library.ts';
import { LATEST_RECORD_VERSION } from '../../../src/state/storage/records.ts';
import { frozen, store, withBrowserStorage } from './browser.ts';

withBrowserStorage();

const upTo = (latest) => Array.from({ length: latest }, (_, i) => i + 1);
const withJoiner = (workflow) => ({ ...workflow, users: [...workflow.users, { id: 'joiner' }] });
const titles = async () => (await refreshLibrary()).map(({ title, problem }) => problem ?? title).sort();

async function opened(version) {
  const document = frozen('stored', version);
  await store(document);
  return loadDraft(document.id);
}

async function save(draft, change) {
  Object.assign(draft, change);
  saveSoon(draft);
  await saveNow();
}

test.for(upTo(LATEST_VERSION))('a workflow file of version %i opens whole', (version) =>
  expect(validateWorkflow(frozen('workflow', version))).toEqual({ ...frozen('workflow', version), version }),
);

test.for(upTo(LATEST_RECORD_VERSION))(
  'a record of version %i is listed, deleted, restored and edited in place',
  async (version) => {
    const { record } = frozen('stored', version);
    const draft = await opened(version);
    expect([record.version, draft.workflow]).toEqual([version, frozen('workflow', record.head.version)]);
    await setDeleted(draft.id, true);
    await setDeleted(draft.id, false);
    expect((await readDocument(draft.id)).record).toEqual({ ...record, deleted: false });
    await save(draft, { workflow: withJoiner(draft.workflow) });
    expect(await titles()).toEqual([record.head.name]);
    expect((await loadDraft(draft.id)).workflow).toEqual(withJoiner(frozen('workflow', record.head.version)));
  },
);

test.for(upTo(LATEST_ENTRY_VERSION))('a journal entry of version %i is taken up', async (version) => {
  const { key, entry } = frozen('journal', version);
  expect(entry.version).toBe(version);
  localStorage.setItem(key, JSON.stringify(entry));
  const { drafts: whole } = await readJournal();
  await opened(entry.workflow.version);
  const { drafts: patched } = await readJournal();
  expect([...whole, ...patched].map(({ saved, workflow }) => [saved?.revision, workflow])).toEqual([
    [undefined, entry.workflow],
    ['r1', entry.workflow],
  ]);
});

describe('beside a tab of release 1.0.0', () => {
  const sorted = (chunks) => chunks.toSorted((a, b) => a.list.localeCompare(b.list));
  const managed = (workflow) => ({ ...workflow, users: [...workflow.users, { id: 'new', manager: 'al' }] });

  test('a workflow is stored as version 1 exactly while that can hold it', async () => {
    const { record, chunks } = frozen('stored', 1);
    const draft = await opened(1);
    const { workflow } = draft;
    await save(draft, {
      workflow: {
        ...managed(workflow),
        decisions: [{ id: 'd', after: ['draft'], outcomes: [{ id: 'a' }, { id: 'b' }] }],
      },
    });
    expect((await readDocument(draft.id)).record).toMatchObject({ version: 2, sizes: { decisions: 1 } });
    const steps = workflow.steps.map((step) => ({ ...step, barred: [] }));
    await save(draft, { workflow: { ...workflow, version: 2, steps, decisions: [] } });
    expect(await readDocument(draft.id)).toEqual({
      record: { ...record, revision: expect.any(String), updated: expect.any(Number) },
      chunks: sorted(chunks),
    });
  });

  test('its write is never overwritten', async () => {
    const draft = await opened(1);
    const theirs = frozen('stored', 1);
    await store({ ...theirs, record: { ...theirs.record, revision: 'r2' } });
    await save(draft, { workflow: managed(draft.workflow) });
    expect(await titles()).toEqual(['Frozen version 1', 'Frozen version 1 (conflicting copy)']);
  });

  test('it sees only the journal entries that it can read', async () => {
    const [plain, newer] = [await opened(1), await opened(2)];
    const changed = (draft, workflow) => unsaved.add({ ...draft, workflow });
    changed(plain, withJoiner(plain.workflow));
    changed(plain, managed(plain.workflow));
    changed(newer, plain.workflow);
    writeJournal();
    const seen = Object.keys(localStorage).filter((key) => key.startsWith('foureyes.journal.'));
    expect(seen.map((key) => JSON.parse(localStorage[key]))).toEqual([frozen('journal', 1).entry]);
    expect((await readJournal()).drafts).toHaveLength(3);
  });
});

test('what a later release left is not touched', async () => {
  const draft = await opened(2);
  const later = { ...frozen('stored', 2), record: { version: 99, revision: 'r2' } };
  await store(later);
  await save(draft, { workflow: withJoiner(draft.workflow) });
  await expect(setDeleted(later.id, true)).rejects.toThrow('newer version');
  expect((await readDocument(later.id)).record).toEqual(later.record);
  localStorage.setItem('foureyes.journal-99.left', '{"version":99}');
  expect(await readJournal()).toEqual({ drafts: [], leftovers: { damaged: [], hasNewer: true } });
});

test('another staffing is kept, by the journal too, and conflicts with no edit', async () => {
  const draft = await opened(2);
  expect(draft.staffing.exceptions).toEqual([
    { step: 'sign', user: 'cy', when: new Map([['verdict', ['yes']]]) },
  ]);
  const otherTab = await loadDraft(draft.id);
  await save(otherTab, { workflow: withJoiner(otherTab.workflow) });
  const staffing = { plan: new Map([['__proto__', 'bo']]) };
  unsaved.add({ ...draft, staffing });
  writeJournal();
  unsaved.clear();
  await save((await readJournal()).drafts[0], {});
  await save(otherTab, { workflow: { ...otherTab.workflow, name: 'Renamed' } });
  expect(await titles()).toEqual(['Renamed']);
  expect((await loadDraft(draft.id)).staffing).toEqual(staffing);
});
