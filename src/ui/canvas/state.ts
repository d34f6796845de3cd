// What the canvas is in the middle of. Like the view, none of it is saved or undone.
import { create } from 'zustand';
import { findFlow } from '../../model/edits/flows.ts';
import type { NewPositions } from '../../model/edits/steps.ts';
import type { Position } from '../../model/workflow.ts';
import { useDocument } from '../../state/document/document.ts';
import { select, useView } from '../../state/view/view.ts';

/** A rule being drawn: its steps so far, and where in the window its picker stands. */
export interface RuleDraft {
  steps: readonly string[];
  at: Position;
  /** Dragged from one step to another, so group rules are not offered. */
  isDragged?: boolean;
}

interface CanvasState {
  /** The `flowKey` of the selected arrow, which is only ever selected alone. */
  selectedFlow?: string;
  /** The step whose name is being typed on its card. */
  naming?: string;
  /** Where the cards in hand are. The workflow hears of it once, when they are dropped. */
  dragged?: NewPositions;
  draft?: RuleDraft;
  isFinding?: boolean;
  /** The inspector is to take the focus as soon as it shows. */
  wantsInspector?: boolean;
}

export const useCanvas = create<CanvasState>(() => ({}));

export function selectFlow(selectedFlow: string): void {
  select({});
  useCanvas.setState({ selectedFlow });
}

export function clearSelection(): void {
  select({});
  useCanvas.setState({ selectedFlow: undefined });
}

export function keepCanvasStateValid(): void {
  useView.subscribe(({ selection }, before) => {
    if (selection !== before.selection) useCanvas.setState({ selectedFlow: undefined });
  });

  useDocument.subscribe(({ workflow, opened }, before) => {
    if (opened !== before.opened) return useCanvas.setState({}, true);
    const { selectedFlow } = useCanvas.getState();
    if (selectedFlow && !findFlow(workflow, selectedFlow)) useCanvas.setState({ selectedFlow: undefined });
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
