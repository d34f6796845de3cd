// What the journal holds for one draft, and the way back to the draft.
import { applyPatch, patchBetween, type Patch } from '../../model/edits/patch.ts';
import { latestVersionOf, migrate, type Migrations } from '../../model/schema/migrations.ts';
import { validateWorkflow } from '../../model/schema/validate.ts';
import { withLowestVersion } from '../../model/schema/versions.ts';
import { listOf, LISTS, type Workflow } from '../../model/workflow.ts';
import { readDocument } from './database.ts';
import { hasEdits, type Draft } from './drafts.ts';
import { readStored } from './records.ts';
import { readStaffing, toStoredStaffing, type StoredStaffing } from './stored-staffing.ts';

export interface Entry {
  version: number;
  id: string;
  /** The way to the latest edit from each revision that storage may hold. */
  patches: { revision: string; patch: Patch }[];
  /** Kept unless it is big and patches can stand in for it. With neither, only the staffing is new. */
  workflow?: Workflow;
  staffing?: StoredStaffing;
}

const MIGRATIONS: Migrations<Entry> = [
  // Version 2 only adds: workflows of version 2, and entries with nothing but a staffing.
  (version1) => version1,
];

export const LATEST_ENTRY_VERSION = latestVersionOf(MIGRATIONS);
const MOST_ITEMS_KEPT_WHOLE = 5000;

/** In the lowest version that can hold it, like a record. */
export function toEntry(draft: Draft): Entry {
  const { id, saved, writing } = draft;
  const staffing = draft.staffing && toStoredStaffing(draft.staffing);
  if (!hasEdits(draft)) return { version: 2, id, patches: [], staffing };
  const workflow = withLowestVersion(draft.workflow);
  const bases = [saved, writing].filter((base) => base !== undefined);
  const isVersion1 = [draft, ...bases].every((each) => withLowestVersion(each.workflow).version === 1);
  const items = LISTS.reduce((sum, list) => sum + listOf(workflow, list).length, 0);
  return {
    version: isVersion1 ? 1 : 2,
    id,
    patches: bases.map((base) => ({ revision: base.revision, patch: patchBetween(base.workflow, workflow) })),
    workflow: items <= MOST_ITEMS_KEPT_WHOLE || !saved ? workflow : undefined,
    staffing,
  };
}

/** The one way in for an entry, whatever its version. It throws if edits would be lost. */
export async function toDraft(entry: Entry): Promise<Draft | undefined> {
  const { version, id, patches, workflow, ...rest } = migrate(entry, MIGRATIONS);
  if (version !== LATEST_ENTRY_VERSION || typeof id !== 'string') throw new Error('Not a journal entry');
  const saved = await readDocument(id)
    .then(readStored)
    .catch(() => undefined);
  const staffing = readStaffing(rest.staffing) ?? saved?.staffing;
  if (patches.length === 0 && !workflow) return saved && { id, saved, staffing, workflow: saved.workflow };
  const patch = patches.find(({ revision }) => revision === saved?.revision)?.patch;
  if (saved && patch) {
    return { id, saved, staffing, workflow: validateWorkflow(applyPatch(saved.workflow, patch)) };
  }
  // With no `saved`, the draft can replace nothing: it becomes a copy if its id is taken.
  return { id, staffing, workflow: validateWorkflow(workflow) };
}
