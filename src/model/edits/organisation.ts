// What the edits of people, units, levels and roles have in common.
import { InputError, quote } from '../input-error.ts';
import { byId } from '../queries/lookup.ts';
import { listOf, type Workflow } from '../workflow.ts';
import { changeItems, withField } from './membership.ts';

export type OrganisationList = 'users' | 'units' | 'levels' | 'roles';
type Item = { id: string; name?: string; note?: string };

const nouns = {
  users: 'person',
  units: 'unit',
  levels: 'level',
  roles: 'role',
  steps: 'step',
  decisions: 'decision',
};

/** Refuses an id that would be left dangling. */
export function assertExist(workflow: Workflow, list: keyof typeof nouns, ids: Iterable<string | undefined>) {
  for (const id of ids) {
    if (id === undefined || byId<Item>(listOf(workflow, list)).has(id)) continue;
    throw new InputError('', `no ${nouns[list]} has the id ${quote(id)}`);
  }
}

/** Sets the name or note of anything that has an id. Blank text removes it. */
export function setText(
  workflow: Workflow,
  list: OrganisationList | 'steps' | 'decisions' | 'constraints',
  id: string,
  field: 'name' | 'note',
  text: string,
): Workflow {
  const value = text.trim() === '' ? undefined : text;
  const before = listOf(workflow, list);
  const items = changeItems<Item>(before, [id], (item) => withField(item, field, value));
  return items === before ? workflow : { ...workflow, [list]: items };
}
