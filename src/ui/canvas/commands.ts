import { boundsOf, centreOf } from '../../diagram/boxes.ts';
import { CARD, cardBox, GAP } from '../../diagram/sizes.ts';
import { moveItems } from '../../model/edits/steps.ts';
import type { Command } from '../../state/view/commands.ts';
import { edit, getWorkflow, useDocument } from '../../state/document/document.ts';
import { select, showTab, useView } from '../../state/view/view.ts';
import { layOut } from '../../worker/layout/lay-out.ts';
import { createStep, hasSelection, removeSelection } from './actions.ts';
import { duplicateSelection } from './clipboard.ts';
import { focusInspector } from './focus.ts';
import { shownWorkflow } from './positions.ts';
import { clearSelection, useCanvas } from './state.ts';
import { selectedBoxes, type Camera } from './use-camera.ts';

export const ZOOM_STEP = 1.3;

const selectedSteps = () => [...useView.getState().selection.steps];
const stepCount = () => getWorkflow().steps.length;

/** Keys pressed in the side panels or the grid are meant for those. */
const isAtHand = () => useView.getState().tab !== 'permissions' && !document.activeElement?.closest('aside');
const isOnDiagram = () => isAtHand() && useView.getState().tab === 'diagram';

/** Adds a step to the right of the selected one, or else in the middle of the view. */
export function addStepNearby(camera: Camera): void {
  showTab('diagram');
  const [only, ...others] = shownWorkflow().steps.filter(({ id }) => selectedSteps().includes(id));
  const beside = only && others.length === 0 ? centreOf(cardBox(only)) : undefined;
  createStep(beside ? { ...beside, x: beside.x + CARD.width + GAP.width } : camera.centre(), GAP.height / 2);
}

export function startRule(camera: Camera): void {
  const boxes = useView.getState().tab === 'diagram' ? selectedBoxes(shownWorkflow()) : [];
  const at = camera.toWindow(
    boxes.length > 0 && boxes.every(camera.touches) ? centreOf(boundsOf(boxes)) : camera.centre(),
  );
  useCanvas.setState({ draft: { steps: selectedSteps(), at } });
}

export async function arrangeAll(camera: Camera): Promise<void> {
  const { opened } = useDocument.getState();
  const moves = await layOut(getWorkflow(), 'all');
  if (opened !== useDocument.getState().opened) return;
  edit('Arrange', (workflow) => moveItems(workflow, moves));
  camera.fit();
}

export function canvasCommands(camera: Camera): Command[] {
  const onDiagram = (command: Omit<Command, 'group'>): Command => ({
    group: 'Diagram',
    ...command,
    enabled: () => isOnDiagram() && (command.enabled?.() ?? true),
  });
  const hasSteps = () => stepCount() > 0;
  const listed = (title: string, keys: string): Command => ({ title, group: 'Diagram', keys: [keys] });
  return [
    {
      title: 'Add a step',
      group: 'Diagram',
      keys: ['n'],
      enabled: isAtHand,
      run: () => addStepNearby(camera),
    },
    {
      title: 'Add a rule or an arrow',
      group: 'Diagram',
      keys: ['r'],
      enabled: () => isAtHand() && stepCount() > 1,
      run: () => startRule(camera),
    },
    {
      title: 'Edit the selection in the inspector',
      group: 'Diagram',
      keys: ['e'],
      enabled: () => isAtHand() && hasSelection(),
      run: focusInspector,
    },
    {
      title: 'Delete the selection',
      group: 'Diagram',
      keys: ['delete', 'backspace'],
      enabled: () => isAtHand() && hasSelection(),
      run: removeSelection,
    },
    onDiagram({
      title: 'Rename the step',
      keys: ['f2'],
      enabled: () => selectedSteps().length === 1,
      run: () => useCanvas.setState({ naming: selectedSteps()[0] }),
    }),
    onDiagram({
      title: 'Duplicate steps',
      keys: ['mod+d'],
      enabled: () => selectedSteps().length > 0,
      run: duplicateSelection,
    }),
    onDiagram({
      title: 'Select all steps',
      keys: ['mod+a'],
      enabled: hasSteps,
      run: () => select({ steps: getWorkflow().steps.map(({ id }) => id) }),
    }),
    onDiagram({ title: 'Select nothing', keys: ['escape'], enabled: hasSelection, run: clearSelection }),
    onDiagram({
      title: 'Find a step',
      keys: ['/', 'mod+f'],
      enabled: hasSteps,
      run: () => useCanvas.setState({ isFinding: true }),
    }),
    onDiagram({
      title: 'Arrange the diagram',
      keys: ['shift+a'],
      enabled: hasSteps,
      run: () => arrangeAll(camera),
    }),
    onDiagram({ title: 'Fit the diagram in view', keys: ['f'], enabled: hasSteps, run: () => camera.fit() }),
    onDiagram({ title: 'Zoom in', keys: ['+', '='], run: () => camera.zoomBy(ZOOM_STEP) }),
    onDiagram({ title: 'Zoom out', keys: ['-'], run: () => camera.zoomBy(1 / ZOOM_STEP) }),
    listed('Copy steps', 'mod+c'),
    listed('Cut steps', 'mod+x'),
    listed('Paste steps', 'mod+v'),
    listed('Select the step in focus', 'enter'),
    listed('Add the step in focus to the selection', 'shift+enter'),
    listed('Move the selected steps (any arrow key)', 'arrowright'),
    listed('Select an area', 'shift+drag'),
  ];
}

const loadExport = () => import('./export-picture.ts');

export const pictureCommands: Command[] = [
  { title: 'Diagram as SVG', group: 'Export', run: async () => (await loadExport()).exportSvg() },
  { title: 'Diagram as PNG', group: 'Export', run: async () => (await loadExport()).exportPng() },
];
