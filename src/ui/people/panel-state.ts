// What the people panel shows. Selected people live in the view store, since the diagram reads them too.
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { byId, unitPath } from '../../model/queries/lookup.ts';
import { managersAbove } from '../../model/queries/reporting-lines.ts';
import { rememberedChoice } from '../../state/view/remembered-choice.ts';
import { getWorkflow, useDocument } from '../../state/document/document.ts';
import { select, showPanel, useView } from '../../state/view/view.ts';
import { clearSelection, useCanvas } from '../canvas/state.ts';
import { findPeople } from './search.ts';

/** Stands for "in no unit" wherever a unit id is wanted. No real id is empty. */
export const NO_UNIT = '';

export const TREE_ID = 'people-tree';
export const ROLES_ID = 'people-roles';
export const SEARCH_ID = 'people-search';

export interface Item {
  kind: 'person' | 'unit' | 'role';
  id: string;
}

/** Something that is being named before it is added to the unit `parent`. */
export interface Draft {
  kind: Item['kind'];
  parent: string;
}

/** What a drag or "Move to…" carries. */
export type Cargo = { kind: 'people'; ids: readonly string[] } | { kind: 'unit'; id: string };

type OpenDialog = { kind: 'move'; cargo: Cargo } | { kind: 'paste'; unit: string } | { kind: 'levels' };

interface PanelState {
  query: string;
  /** Units or managers opened or closed by hand. A search has its own, so the tree is as it was afterwards. */
  toggled: ReadonlyMap<string, boolean>;
  toggledInSearch: ReadonlyMap<string, boolean>;
  /** The tree's keyboard position. Setting it scrolls there. */
  cursor?: Item;
  /** Where a range selection starts. */
  anchor?: Item;
  /** The unit or role whose details are shown. */
  inspected?: Item;
  detailsWantFocus?: boolean;
  renaming?: Item;
  draft?: Draft;
  dialog?: OpenDialog;
}

const START: PanelState = { query: '', toggled: new Map(), toggledInSearch: new Map() };

export const usePanel = create<PanelState>(() => START);

/** Whether the tree nests people in units, or under their managers. */
export const grouping = rememberedChoice('people-grouping', ['units', 'managers']);

export function showGrouping(choice: ReturnType<typeof grouping.get>): void {
  if (choice === grouping.get()) return;
  const { cursor } = usePanel.getState();
  grouping.set(choice);
  usePanel.setState({
    toggled: new Map(),
    toggledInSearch: new Map(),
    draft: undefined,
    renaming: undefined,
  });
  if (cursor?.kind === 'person' && byId(getWorkflow().users).has(cursor.id)) reveal(cursor);
}

export const isSame = (a: Item | undefined, b: Item | undefined) => a?.kind === b?.kind && a?.id === b?.id;

export const setQuery = (query: string) => usePanel.setState({ query, toggledInSearch: new Map() });

export const openDialog = (dialog: OpenDialog) => usePanel.setState({ dialog });
export const closeDialog = () => usePanel.setState({ dialog: undefined });

export function setOpen(ids: readonly string[], open: boolean): void {
  const state = usePanel.getState();
  const key = state.query.trim() ? 'toggledInSearch' : 'toggled';
  if (ids.every((id) => state[key].get(id) === open)) return;
  usePanel.setState({ [key]: new Map([...state[key], ...ids.map((id) => [id, open] as const)]) });
}

export function openDownTo(unitId: string): void {
  setOpen(unitId === NO_UNIT ? [NO_UNIT] : unitPath(getWorkflow(), unitId).map(({ id }) => id), true);
}

/** The unit that a person or a unit is directly in. */
export function parentOf({ kind, id }: Item): string {
  const { users, units } = getWorkflow();
  return (kind === 'person' ? byId(users).get(id)?.unit : byId(units).get(id)?.parent) ?? NO_UNIT;
}

/** Opens the rows around a person or a unit, ends a search that hides it, and scrolls to it. */
export function reveal(item: Item): void {
  const workflow = getWorkflow();
  const user = item.kind === 'person' && byId(workflow.users).get(item.id);
  if (!user || findPeople({ ...workflow, users: [user] }, usePanel.getState().query).length === 0)
    setQuery('');
  if (!user) showGrouping('units');
  if (user && grouping.get() === 'managers')
    setOpen(
      Array.from(managersAbove(workflow.users, user.id), ({ id }) => id),
      true,
    );
  else if (user || parentOf(item) !== NO_UNIT) openDownTo(parentOf(item));
  usePanel.setState({ cursor: { ...item }, anchor: item });
}

/** Makes this the only thing selected, which shows its details. */
export function choose(item: Item): void {
  if (item.kind !== 'role') usePanel.setState({ cursor: { ...item }, anchor: item });
  if (item.kind === 'person') select({ people: [item.id] });
  else clearSelection();
  usePanel.setState({ inspected: item.kind === 'person' || item.id === NO_UNIT ? undefined : item });
}

export function chooseNothing(): void {
  select({});
  usePanel.setState({ inspected: undefined });
}

/** Where a new person goes: the selected unit, or that of the first selected person. */
export function currentUnit(): string {
  const { inspected } = usePanel.getState();
  if (inspected?.kind === 'unit') return inspected.id;
  const [id] = useView.getState().selection.people;
  return id === undefined ? NO_UNIT : parentOf({ kind: 'person', id });
}

export function startAdding(kind: Item['kind'], parent = NO_UNIT): void {
  showPanel('left');
  if (kind !== 'role') showGrouping('units');
  setQuery('');
  if (kind === 'person' || parent !== NO_UNIT) openDownTo(parent);
  usePanel.setState({ draft: { kind, parent }, renaming: undefined });
}

export function focusInPanel(elementId: string): void {
  flushSync(() => showPanel('left'));
  document.getElementById(elementId)?.focus();
}

export function focusDetails(): void {
  const { inspected } = usePanel.getState();
  if (!inspected && useView.getState().selection.people.size === 0) return;
  showPanel('right');
  usePanel.setState({ detailsWantFocus: true });
}

export function keepPeoplePanelInStep(): void {
  useDocument.subscribe(({ workflow, opened }, before) => {
    if (opened !== before.opened) return usePanel.setState(START, true);
    const { inspected, draft } = usePanel.getState();
    const inspectable = inspected?.kind === 'role' ? workflow.roles : workflow.units;
    if (inspected && !byId<{ id: string }>(inspectable).has(inspected.id)) {
      usePanel.setState({ inspected: undefined });
    }
    if (draft?.parent && !byId(workflow.units).has(draft.parent)) usePanel.setState({ draft: undefined });
  });

  // One thing has its details shown at a time, and a person selected elsewhere is brought into view.
  useView.subscribe(({ selection }, before) => {
    if (selection === before.selection) return;
    const { steps, decisions, rules, people } = selection;
    if (steps.size + decisions.size + rules.size + people.size > 0)
      usePanel.setState({ inspected: undefined });
    const { cursor } = usePanel.getState();
    if (cursor?.kind === 'person' && people.has(cursor.id)) return;
    const id = [...people].find((id) => !before.selection.people.has(id));
    if (id !== undefined) reveal({ kind: 'person', id });
  });

  useCanvas.subscribe(({ selectedArrow }) => {
    if (selectedArrow !== undefined) usePanel.setState({ inspected: undefined });
  });
}
