// The panel's edits: each is one undo step, and says what it did where that is not plain to see.
import { setText, type OrganisationList } from '../../model/edits/organisation.ts';
import { addPeople, deletePeople, movePeople, setManager } from '../../model/edits/people.ts';
import { addRole, deleteRole, setMembership } from '../../model/edits/roles.ts';
import { addUnit, deleteUnits, moveUnits } from '../../model/edits/units.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf } from '../../model/workflow.ts';
import { edit, getWorkflow, toastWithUndo } from '../../state/document/document.ts';
import { select, useView } from '../../state/view/view.ts';
import { importFiles } from '../import/import-file.ts';
import { pastedCells } from '../import/store.ts';
import { choose, NO_UNIT, parentOf, reveal, type Cargo, type Item } from './panel-state.ts';
import { namesOf, peopleLabel, sentences, unitLabel } from './wording.ts';

export function addNames(names: readonly string[], unitId: string): string[] {
  const unit = unitId || undefined;
  const known = new Set(getWorkflow().users.map(labelOf));
  const people = names.map((name) => ({ name, unit }));
  const added = edit(names.length === 1 ? 'Add person' : 'Add people', (before) => addPeople(before, people));
  if (!added) return [];
  const repeats = names.filter((name) => known.size === known.add(name).size).map((id) => ({ id }));
  if (names.length > 1 || repeats.length > 0) {
    const place = unit === undefined ? '' : ` to ${unitLabel(added.workflow, unit)}`;
    toastWithUndo(
      sentences(
        `Added ${peopleLabel(added.workflow, added.ids)}${place}.`,
        repeats.length > 0 && `More than one person is now called ${namesOf(repeats)}.`,
      ),
    );
  }
  return added.ids;
}

/** Adds them and leaves them selected, ready to be given a role. */
export function addAndSelect(names: readonly string[], unitId: string): void {
  const ids = addNames(names, unitId);
  if (ids.length > 0) select({ people: ids });
}

/** Cells in several columns go to the import dialog. */
export const importCells = (text: string): void => importFiles([pastedCells(text)]);

export function addNamedUnit(name: string, parent: string): string | undefined {
  const added = edit('Add unit', (workflow) => addUnit(workflow, name, parent || undefined));
  if (added) choose({ kind: 'unit', id: added.id });
  return added?.id;
}

export function addNamedRole(name: string): void {
  const added = edit('Add role', (workflow) => addRole(workflow, name));
  if (added) choose({ kind: 'role', id: added.id });
}

export function rename(list: OrganisationList, id: string, name: string): void {
  if (name.trim()) edit('Rename', (workflow) => setText(workflow, list, id, 'name', name.trim()));
}

/** A selected person stands for the whole selection. */
export function cargoOf({ kind, id }: Item): Cargo {
  if (kind !== 'person') return { kind: 'unit', id };
  const { people } = useView.getState().selection;
  return { kind: 'people', ids: people.has(id) ? [...people] : [id] };
}

export function cargoLabel(cargo: Cargo): string {
  return cargo.kind === 'unit' ? unitLabel(getWorkflow(), cargo.id) : peopleLabel(getWorkflow(), cargo.ids);
}

export function move(cargo: Cargo, unitId: string): void {
  const before = getWorkflow();
  const to = unitId || undefined;
  const after = edit(`Move ${cargoLabel(cargo)}`, (workflow) =>
    cargo.kind === 'unit' ? moveUnits(workflow, [cargo.id], to) : movePeople(workflow, cargo.ids, to),
  );
  if (after && after !== before) toastWithUndo(`Moved ${cargoLabel(cargo)} to ${unitLabel(after, to)}.`);
}

export function giveRole(ids: readonly string[], roleId: string): void {
  const before = getWorkflow();
  const after = edit('Give role', (workflow) => setMembership(workflow, roleId, ids, true));
  if (!after || after === before) return;
  toastWithUndo(`Gave ${peopleLabel(after, ids)} the role ${labelIn(after.roles, roleId)}.`);
}

export function giveManager(ids: readonly string[], manager: string): void {
  const before = getWorkflow();
  const after = edit('Set manager', (workflow) => setManager(workflow, ids, manager));
  if (!after || after === before) return;
  reveal({ kind: 'person', id: ids[0] });
  const verb = ids.length === 1 ? 'reports' : 'report';
  toastWithUndo(`${peopleLabel(after, ids)} now ${verb} to ${labelIn(after.users, manager)}.`);
}

export function remove(cargo: Cargo): void {
  if (cargo.kind === 'people') removePeople(cargo.ids);
  else if (cargo.id !== NO_UNIT) removeUnit(cargo.id);
}

function removePeople(ids: readonly string[]): void {
  const who = peopleLabel(getWorkflow(), ids);
  const gone = edit(`Delete ${who}`, (workflow) => deletePeople(workflow, ids));
  if (!gone) return;
  toastWithUndo(
    sentences(
      `Deleted ${who}.`,
      gone.unpinned.length > 0 && `Unpinned ${namesOf(gone.unpinned)}.`,
      gone.unmanaged.length > 0 && `That leaves ${namesOf(gone.unmanaged)} without a manager.`,
      gone.acceptances > 0 && `Removed ${counted(gone.acceptances, 'accepted breach')} with them.`,
      gone.teamRules.length > 0 && `Took them out of the teams of ${counted(gone.teamRules.length, 'rule')}.`,
    ),
  );
}

function removeUnit(id: string): void {
  const [name, heir] = [id, parentOf({ kind: 'unit', id })].map((unit) => unitLabel(getWorkflow(), unit));
  const gone = edit(`Delete ${name}`, (workflow) => deleteUnits(workflow, [id]));
  if (!gone) return;
  const inside = gone.units.length > 1 ? ` and ${counted(gone.units.length - 1, 'unit')} inside it` : '';
  toastWithUndo(
    sentences(
      `Deleted ${name}${inside}.`,
      gone.moved.length > 0 && `Moved ${counted(gone.moved.length, PERSON)} to ${heir}.`,
    ),
  );
}

export function removeRole(id: string): void {
  const name = labelIn(getWorkflow().roles, id);
  const gone = edit(`Delete ${name}`, (workflow) => deleteRole(workflow, id));
  if (!gone) return;
  toastWithUndo(
    sentences(
      `Deleted the role ${name}.`,
      gone.members.length > 0 && `${counted(gone.members.length, PERSON)} lost what it granted.`,
      gone.heirs.length > 0 && `It is no longer inherited by ${namesOf(gone.heirs)}.`,
    ),
  );
}
