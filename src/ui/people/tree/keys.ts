// The tree's keys, after the ARIA tree pattern.
import type { KeyboardEvent } from 'react';
import type { User } from '../../../model/workflow.ts';
import { getWorkflow } from '../../../state/document/document.ts';
import { findPeople } from '../search.ts';
import { cargoOf, remove } from '../actions.ts';
import {
  choose,
  chooseNothing,
  focusDetails,
  focusInPanel,
  NO_UNIT,
  openDialog,
  setOpen,
  startAdding,
  TREE_ID,
  usePanel,
  type Item,
} from '../panel-state.ts';
import { indexAfter } from '../../kit/virtual-list.ts';
import { isOpenRow, type Row } from './rows.ts';
import { indexOfItem, itemOf, selectPeopleIn, selectRangeTo, toggleSelected } from './selecting.ts';

/** Acts on a key pressed with the cursor on `rows[index]`, and says whether it was the tree's. */
export function handleTreeKey(event: KeyboardEvent, rows: readonly Row[], index: number): boolean {
  const row = rows[index];
  const item = itemOf(row);
  const withMod = event.ctrlKey || event.metaKey;
  if (!item || event.altKey) return false;

  const next = indexAfter(event.key, index, rows.length);
  if (next !== undefined) {
    const target = nearestItem(rows, next, next >= index ? 1 : -1) ?? nearestItem(rows, next, -1) ?? item;
    if (event.shiftKey) selectRangeTo(rows, target);
    else if (withMod) usePanel.setState({ cursor: target });
    else choose(target);
    return true;
  }
  if (withMod && event.key === 'a') {
    selectPeopleIn(rows);
    return true;
  }
  const action = withMod && event.key !== ' ' ? undefined : actionsOn(rows, index, item).get(event.key);
  if (!event.repeat) action?.();
  return !!action;
}

function nearestItem(rows: readonly Row[], from: number, direction: 1 | -1): Item | undefined {
  const row = from < 0 ? undefined : rows.at(from);
  return row && (itemOf(row) ?? nearestItem(rows, from + direction, direction));
}

/** The id of the unit or manager that a row stands under. */
const holderOf = (row: Row) => (row.kind === 'person' && row.line ? row.user.manager : row.parent);

function actionsOn(rows: readonly Row[], index: number, item: Item): Map<string, () => void> {
  const row = rows[index];
  const isOpen = isOpenRow(row);
  const removeItem = () => remove(cargoOf(item));
  const actions = {
    ArrowRight() {
      const below = rows.at(index + 1);
      const child = isOpen && below && below.depth > row.depth && itemOf(below);
      if (child) choose(child);
      else if (isOpen === false) setOpen([row.id], true);
    },
    ArrowLeft() {
      if (isOpen) setOpen([row.id], false);
      else if (row.depth > 0)
        choose(itemOf(rows.slice(0, index).findLast(({ depth }) => depth < row.depth)!)!);
    },
    '*'() {
      const siblings = rows.filter(
        (other) =>
          isOpenRow(other) === false && other.depth === row.depth && holderOf(other) === holderOf(row),
      );
      setOpen(
        siblings.map(({ id }) => id),
        true,
      );
    },
    ' ': () => (row.kind === 'person' ? toggleSelected(item) : setOpen([row.id], !isOpen)),
    Enter() {
      const cargo = cargoOf(item);
      if (cargo.kind === 'unit' || cargo.ids.length === 1) choose(item);
      focusDetails();
    },
    Escape: chooseNothing,
    p: () => startAdding('person', row.kind === 'unit' ? row.id : row.parent),
  };
  const edits = {
    F2: () => usePanel.setState({ renaming: item }),
    m: () => canMove(row) && openDialog({ kind: 'move', cargo: cargoOf(item) }),
    Delete: removeItem,
    Backspace: removeItem,
  };
  return new Map(Object.entries({ ...actions, ...(item.id !== NO_UNIT && edits) }));
}

/** A unit keeps its level, so one at the top has nowhere to go. */
export const canMove = (row: Row): boolean => row.kind === 'person' || (row.kind === 'unit' && row.depth > 0);

/** Enter or Down in the search field goes to the first person found. */
export function enterFromSearch(event: KeyboardEvent, rows: readonly Row[]): void {
  if ((event.key !== 'Enter' && event.key !== 'ArrowDown') || event.nativeEvent.isComposing) return;
  // A manager may be shown only for the sake of someone below.
  const isFound = (user: User) =>
    findPeople({ ...getWorkflow(), users: [user] }, usePanel.getState().query).length > 0;
  const first = rows.find((row) => row.kind === 'person' && isFound(row.user)) ?? rows.at(0);
  const item = first && itemOf(first);
  if (!item) return;
  event.preventDefault();
  choose(item);
  focusInPanel(TREE_ID);
}

/** The row with the cursor. When its item has gone, the cursor stays about where it was. */
export function activeIndex(rows: readonly Row[], cursor: Item | undefined, lastIndex: number): number {
  const index = indexOfItem(rows, cursor);
  if (index >= 0) return index;
  return indexOfItem(rows, nearestItem(rows, Math.min(lastIndex, rows.length - 1), -1));
}
