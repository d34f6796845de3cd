// What the canvas is in the middle of. Like the view, none of it is saved or undone.
import { create } from 'zustand';
import type { NewPositions } from '../../model/edits/steps.ts';
import { findArrow } from '../../model/queries/arrows.ts';
import type { Position } from '../../model/workflow.ts';
import { useDocument } from '../../state/document/document.ts';
import { select, useView } from '../../state/view/view.ts';

/** A rule or an arrow being drawn: what it joins so far, and where in the window its picker stands. */
export interface Draft {
  /** An arrow may have a decision in place of a step. */
  steps: readonly string[];
  at: Position;
  /** Dragged from one step to another, so group rules are not offered. */
  isDragged?: boolean;
}

export type RulesShown = 'all' | 'selection' | 'none';

interface CanvasState {
  /** The `arrowKey` of the selected arrow, which is only ever selected alone. */
  selectedArrow?: string;
  /** The step or decision whose name is being typed on the diagram. */
  naming?: string;
  /** The key of the arrow on which an outcome's name is being typed. */
  namingOutcome?: string;
  /** Where the cards in hand are. The workflow hears of it once, when they are dropped. */
  dragged?: NewPositions;
  draft?: Draft;
  /** The user's choice. Until there is one, it follows from the number of rules. */
  rulesShown?: RulesShown;
  isFinding?: boolean;
  /** The inspector is to take the focus as soon as it shows. */
  wantsInspector?: boolean;
}

export const useCanvas = create<CanvasState>(() => ({}));

export function selectArrow(selectedArrow: string): void {
  select({});
  useCanvas.setState({ selectedArrow });
}

export function clearSelection(): void {
  select({});
  useCanvas.setState({ selectedArrow: undefined });
}

/** The selected steps, then the selected decisions. */
export function selectedNodes(): string[] {
  const { steps, decisions } = useView.getState().selection;
  return [...steps, ...decisions];
}

export function keepCanvasStateValid(): void {
  useView.subscribe(({ selection }, before) => {
    if (selection !== before.selection) useCanvas.setState({ selectedArrow: undefined });
  });

  useDocument.subscribe(({ workflow, opened }, before) => {
    if (opened !== before.opened) return useCanvas.setState({}, true);
    const { selectedArrow } = useCanvas.getState();
    if (selectedArrow && !findArrow(workflow, selectedArrow))
      useCanvas.setState({ selectedArrow: undefined });
  });
}

/** Once a rule is drawn, focus goes back to where it was, unless the choice has sent it somewhere. */
export function returnFocusAfterDraft(): void {
  useCanvas.subscribe(({ draft }, before) => {
    if (!draft || before.draft) return;
    const opener = document.activeElement;
    const unsubscribe = useCanvas.subscribe((now) => {
      if (now.draft) return;
      unsubscribe();
      setTimeout(() => {
        if (document.activeElement === document.body && opener instanceof HTMLElement)
          opener.focus({ preventScroll: true });
      });
    });
  });
}
