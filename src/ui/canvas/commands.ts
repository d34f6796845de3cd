import { boundsOf, centreOf } from '../../diagram/boxes.ts';
import { moveItems } from '../../model/edits/steps.ts';
import { findArrow } from '../../model/queries/arrows.ts';
import { decisionsOf } from '../../model/workflow.ts';
import type { Command } from '../../state/view/commands.ts';
import { edit, getWorkflow, useDocument } from '../../state/document/document.ts';
import { select, showTab, useView } from '../../state/view/view.ts';
import { layOut } from '../../worker/layout/lay-out.ts';
import { hasSelection, removeSelection } from './actions.ts';
import { duplicateSelection } from './clipboard.ts';
import { createNode, type NodeKind, type Placing } from './drawing.ts';
import { focusInspector } from './focus.ts';
import { shownWorkflow } from './positions.ts';
import { RULE_VIEWS } from './RulesMenu.tsx';
import { clearSelection, selectedNodes, useCanvas, type RulesShown } from './state.ts';
import { selectedBoxes, type Camera } from './use-camera.ts';

export const ZOOM_STEP = 1.3;

const nodeCount = () => getWorkflow().steps.length + decisionsOf(getWorkflow()).length;

/** Keys pressed in the side panels or the grid are meant for those. */
const isAtHand = () => useView.getState().tab !== 'permissions' && !document.activeElement?.closest('aside');
const isOnDiagram = () => isAtHand() && useView.getState().tab === 'diagram';

/** After the selected step or decision, into the selected arrow, or else in the middle of the view. */
export function placingAtHand(camera: Camera): Placing {
  const [from, ...others] = selectedNodes();
  const { selectedArrow } = useCanvas.getState();
  if (selectedArrow) return { into: findArrow(getWorkflow(), selectedArrow) };
  return from !== undefined && others.length === 0 ? { after: { from } } : { near: camera.centre() };
}

export function addNext(kind: NodeKind, camera: Camera): void {
  showTab('diagram');
  createNode(kind, placingAtHand(camera));
}

export function startRule(camera: Camera): void {
  const boxes = useView.getState().tab === 'diagram' ? selectedBoxes(shownWorkflow()) : [];
  const at = camera.toWindow(
    boxes.length > 0 && boxes.every(camera.touches) ? centreOf(boundsOf(boxes)) : camera.centre(),
  );
  const { steps, decisions } = useView.getState().selection;
  // A rule is among steps, and an arrow starts at one place.
  useCanvas.setState({ draft: { steps: steps.size > 0 ? [...steps] : [...decisions].slice(0, 1), at } });
}

export async function arrangeAll(camera: Camera): Promise<void> {
  const { opened } = useDocument.getState();
  const moves = await layOut(getWorkflow(), 'all');
  if (opened !== useDocument.getState().opened) return;
  edit('Arrange', (workflow) => moveItems(workflow, moves));
  camera.open();
}

export function canvasCommands(camera: Camera): Command[] {
  const onDiagram = (command: Omit<Command, 'group'>): Command => ({
    group: 'Diagram',
    ...command,
    enabled: () => isOnDiagram() && (command.enabled?.() ?? true),
  });
  const hasSteps = () => nodeCount() > 0;
  const listed = (title: string, keys: string): Command => ({ title, group: 'Diagram', keys: [keys] });
  return [
    {
      title: 'Add a step after the selection',
      group: 'Diagram',
      keys: ['n'],
      enabled: isAtHand,
      run: () => addNext('step', camera),
    },
    {
      title: 'Add a decision after the selection',
      group: 'Diagram',
      keys: ['d'],
      enabled: isAtHand,
      run: () => addNext('decision', camera),
    },
    {
      title: 'Add a rule or an arrow',
      group: 'Diagram',
      keys: ['r'],
      enabled: () => isAtHand() && nodeCount() > 1,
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
      title: 'Rename the step or decision',
      keys: ['f2'],
      enabled: () => selectedNodes().length === 1,
      run: () => useCanvas.setState({ naming: selectedNodes()[0] }),
    }),
    onDiagram({
      title: 'Duplicate the selection',
      keys: ['mod+d'],
      enabled: () => selectedNodes().length > 0,
      run: duplicateSelection,
    }),
    onDiagram({
      title: 'Select all steps and decisions',
      keys: ['mod+a'],
      enabled: hasSteps,
      run: () =>
        select({
          steps: getWorkflow().steps.map(({ id }) => id),
          decisions: decisionsOf(getWorkflow()).map(({ id }) => id),
        }),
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
    ...(Object.keys(RULE_VIEWS) as RulesShown[]).map((rulesShown) =>
      onDiagram({ title: RULE_VIEWS[rulesShown].title, run: () => useCanvas.setState({ rulesShown }) }),
    ),
    listed('Copy steps', 'mod+c'),
    listed('Cut steps', 'mod+x'),
    listed('Paste steps, or a list of names as a chain', 'mod+v'),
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
