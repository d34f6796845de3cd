import { showPanel } from '../../state/view/view.ts';
import { nodeId } from './scene.ts';
import { selectedNodes, useCanvas } from './state.ts';

const find = (selector: string) => document.querySelector<HTMLElement>(selector);
const node = (id: string) => find(`[data-id="${nodeId('step', id)}"], [data-id="${nodeId('decision', id)}"]`);

export const focusNode = (id: string): void => node(id)?.focus({ preventScroll: true });

export function focusInspector(): void {
  showPanel('right');
  useCanvas.setState({ wantsInspector: true });
}

/** Takes the keyboard back from the inspector to where the selection was made. */
export function focusSelection(): void {
  const [id] = selectedNodes();
  const panel = find('main [role=tabpanel]:not([inert])');
  const place = find('.rules-list') ?? (id !== undefined && panel?.contains(node(id)) ? node(id) : panel);
  place?.focus({ preventScroll: true });
}
