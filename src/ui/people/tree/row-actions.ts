import {
  ClipboardList,
  FolderInput,
  FolderPlus,
  ListChecks,
  Pencil,
  Trash2,
  UserMinus,
  UserPlus,
} from 'lucide-react';
import { unitPath } from '../../../model/queries/lookup.ts';
import { areAbsent, toggleAbsent } from '../../../state/results/absence.ts';
import { getWorkflow } from '../../../state/document/document.ts';
import { select } from '../../../state/view/view.ts';
import type { Action, Actions } from '../ActionMenu.tsx';
import { cargoOf, remove } from '../actions.ts';
import {
  NO_UNIT,
  openDialog,
  openDownTo,
  parentOf,
  startAdding,
  usePanel,
  type Item,
} from '../panel-state.ts';
import { nounInside } from '../wording.ts';

/** The menu of a person (with those selected alongside) or of a unit. */
export function actionsFor(item: Item): Actions {
  const cargo = cargoOf(item);
  const isReal = item.id !== NO_UNIT;
  const isSingle = cargo.kind === 'unit' || cargo.ids.length === 1;
  const isMovable = item.kind === 'person' || parentOf(item) !== NO_UNIT;
  return [
    item.kind === 'unit' ? unitActions(item.id) : [],
    [
      isMovable && {
        label: 'Move to…',
        icon: FolderInput,
        hint: 'M',
        run: () => openDialog({ kind: 'move', cargo }),
      },
      isReal &&
        isSingle && {
          label: 'Rename',
          icon: Pencil,
          hint: 'F2',
          run: () => usePanel.setState({ renaming: item }),
        },
      cargo.kind === 'people' && {
        label: areAbsent(cargo.ids) ? 'Mark present' : 'Mark absent',
        icon: UserMinus,
        run: () => toggleAbsent(cargo.ids),
      },
    ],
    [isReal && { label: 'Delete', icon: Trash2, danger: true, run: () => remove(cargo) }],
  ];
}

function unitActions(unit: string): (Action | false)[] {
  const noun = unit !== NO_UNIT && nounInside(getWorkflow(), unit);
  return [
    { label: 'Add person', icon: UserPlus, hint: 'P', run: () => startAdding('person', unit) },
    { label: 'Paste a list of names…', icon: ClipboardList, run: () => openDialog({ kind: 'paste', unit }) },
    !!noun && { label: `Add ${noun}`, icon: FolderPlus, run: () => startAdding('unit', unit) },
    { label: 'Select everyone in it', icon: ListChecks, run: () => selectEveryoneIn(unit) },
  ];
}

function selectEveryoneIn(unitId: string): void {
  const { units, users } = getWorkflow();
  const inside = units.filter((unit) => unitPath({ units }, unit.id).some(({ id }) => id === unitId));
  const ids = new Set([unitId, ...inside.map(({ id }) => id)]);
  openDownTo(unitId);
  select({ people: users.filter(({ unit = NO_UNIT }) => ids.has(unit)).map(({ id }) => id) });
}
