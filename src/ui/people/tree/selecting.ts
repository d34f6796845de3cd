import { select, useView } from '../../../state/view/view.ts';
import { choose, isSame, usePanel, type Item } from '../panel-state.ts';
import type { Row } from './rows.ts';

/** The person or unit that a row shows. */
export function itemOf({ kind, id }: Row): Item | undefined {
  return kind === 'person' || kind === 'unit' ? { kind, id } : undefined;
}

export function indexOfItem(rows: readonly Row[], item: Item | undefined): number {
  return item ? rows.findIndex(({ kind, id }) => id === item.id && kind === item.kind) : -1;
}

export function selectPeopleIn(rows: readonly Row[]): void {
  select({ people: rows.filter(({ kind }) => kind === 'person').map(({ id }) => id) });
}

export function selectRangeTo(rows: readonly Row[], item: Item): void {
  const { anchor } = usePanel.getState();
  const [from, to] = [indexOfItem(rows, anchor), indexOfItem(rows, item)];
  if (from < 0 || isSame(anchor, item)) return choose(item);
  selectPeopleIn(rows.slice(Math.min(from, to), Math.max(from, to) + 1));
  usePanel.setState({ cursor: item, anchor });
}

export function toggleSelected(person: Item): void {
  const people = new Set(useView.getState().selection.people);
  if (!people.delete(person.id)) people.add(person.id);
  select({ people });
  usePanel.setState({ cursor: person, anchor: person });
}
