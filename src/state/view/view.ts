// What the user is looking at. None of it is saved or undone.
import { create } from 'zustand';
import { byId } from '../../model/queries/lookup.ts';
import { decisionsOf } from '../../model/workflow.ts';
import { useDocument } from '../document/document.ts';

export interface Selection {
  steps: ReadonlySet<string>;
  decisions: ReadonlySet<string>;
  rules: ReadonlySet<string>;
  people: ReadonlySet<string>;
}

/** Parts of the diagram that stand out while the rest is dimmed. `pins` holds step ids. */
export interface Spotlight {
  kind: 'conflict' | 'preview';
  rules: readonly string[];
  steps: readonly string[];
  pins: readonly string[];
}

export type CentreTab = 'diagram' | 'rules' | 'permissions';

export type Pane = 'left' | 'centre' | 'right';

interface ViewState {
  selection: Selection;
  hoveredPerson: string | undefined;
  tab: CentreTab;
  spotlight: Spotlight | undefined;
  panels: { left: boolean; right: boolean };
  /** The one that is shown when the window has room for no more. */
  pane: Pane;
}

const KINDS = ['steps', 'decisions', 'rules', 'people'] as const;
const NONE: ReadonlySet<string> = new Set();
const NOTHING: Selection = { steps: NONE, decisions: NONE, rules: NONE, people: NONE };

export const useView = create<ViewState>(() => ({
  selection: NOTHING,
  hoveredPerson: undefined,
  tab: 'diagram',
  spotlight: undefined,
  panels: { left: true, right: true },
  pane: 'centre',
}));

/** Replaces the whole selection; `select({})` clears it. */
export function select(ids: Partial<Record<keyof Selection, Iterable<string>>>): void {
  const { selection } = useView.getState();
  const [steps, decisions, rules, people] = KINDS.map((kind) => {
    const [before, after] = [selection[kind], new Set(ids[kind])];
    return before.size === after.size && [...after].every((id) => before.has(id)) ? before : after;
  });
  const next = { steps, decisions, rules, people };
  if (KINDS.some((kind) => next[kind] !== selection[kind])) useView.setState({ selection: next });
}

export const hoverPerson = (hoveredPerson: string | undefined): void => useView.setState({ hoveredPerson });
export const showTab = (tab: CentreTab): void => useView.setState({ tab, pane: 'centre' });
export const showPane = (pane: Pane): void => useView.setState({ pane });
export const setSpotlight = (spotlight: Spotlight | undefined): void => useView.setState({ spotlight });

export function showPanel(side: 'left' | 'right', shown = true): void {
  useView.setState(({ panels }) => ({ panels: { ...panels, [side]: shown }, pane: shown ? side : 'centre' }));
}

/** The selection never names something that an edit or an undo has removed. */
export function keepSelectionValid(): void {
  useDocument.subscribe(({ workflow, opened }, before) => {
    if (opened !== before.opened) {
      useView.setState({ selection: NOTHING, hoveredPerson: undefined, spotlight: undefined });
      return;
    }
    const { selection } = useView.getState();
    const kept = (ids: ReadonlySet<string>, items: readonly { id: string }[]) =>
      [...ids].filter((id) => byId(items).has(id));
    select({
      steps: kept(selection.steps, workflow.steps),
      decisions: kept(selection.decisions, decisionsOf(workflow)),
      rules: kept(selection.rules, workflow.constraints),
      people: kept(selection.people, workflow.users),
    });
  });
}
