import { showPanel, useView } from '../../state/view/view.ts';
import { nodeId } from './scene.ts';
import { useCanvas } from './state.ts';

const find = (selector: string) => document.querySelector<HTMLElement>(selector);
const card = (stepId: string) => find(`[data-id="${nodeId('step', stepId)}"]`);

export const focusCard = (stepId: string): void => card(stepId)?.focus({ preventScroll: true });

export function focusInspector(): void {
  showPanel('right');
  useCanvas.setState({ wantsInspector: true });
}

/** Takes the keyboard back from the inspector to where the selection was made. */
export function focusSelection(): void {
  const [step] = useView.getState().selection.steps;
  const panel = find('main [role=tabpanel]:not([inert])');
  const place =
    find('.rules-list') ?? (step !== undefined && panel?.contains(card(step)) ? card(step) : panel);
  place?.focus({ preventScroll: true });
}
