// Turns what React Flow reports into selection and edits.
import { useReactFlow, useReactFlowStoreApi, type NodeChangeset, type ReactFlowProps } from '@xyflow/react';
import { useMemo, type MouseEvent } from 'react';
import { contains, grown } from '../../diagram/boxes.ts';
import { isHub } from '../../diagram/sizes.ts';
import { changeRule } from '../../model/edits/rules.ts';
import { moveItems } from '../../model/edits/steps.ts';
import { byId } from '../../model/queries/lookup.ts';
import type { Position } from '../../model/workflow.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { select, useView } from '../../state/view/view.ts';
import { createNode, draftBetween, createArrow, selectNode } from './drawing.ts';
import { editDiagram } from './positions.ts';
import type { DiagramEdge, DiagramNode } from './scene.ts';
import { clearSelection, selectArrow, selectedNodes, useCanvas } from './state.ts';

type NodeOf = (id: string) => DiagramNode | undefined;

const LISTS = { step: 'steps', decision: 'decisions', hub: 'rules' } as const;
const listOf = (node: DiagramNode) => LISTS[node.type];
const isAdding = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;

export const boxOf = ({ position, width = 0, height = 0 }: DiagramNode) => ({ ...position, width, height });

/** A drop counts anywhere on a card or hub, and a little way round it. */
export const nodeAt = (nodes: readonly DiagramNode[], point: Position): DiagramNode | undefined =>
  nodes.findLast((node) => contains(grown(boxOf(node), 12), point));

/** A drag must go this far from its card to add a step, so that a slip of the hand adds none. */
export const isClearOf = (node: DiagramNode, point: Position): boolean =>
  !contains(grown(boxOf(node), 48), point);

/** Selects a rule, or with a modifier key adds it to the selection or takes it out. */
export function clickRule(event: MouseEvent, id: string): void {
  if (!isAdding(event)) return select({ rules: [id] });
  const { steps, decisions, rules } = useView.getState().selection;
  select({
    steps,
    decisions,
    rules: rules.has(id) ? [...rules].filter((other) => other !== id) : [...rules, id],
  });
}

/** Selects a step or decision as it is pressed, so that the first frame of a drag is not the one that dims the rest too. */
export function pressNode(event: MouseEvent, id: string): void {
  const isOnHandle = (event.target as Element).closest('.react-flow__handle, .next-buttons');
  if (event.button !== 0 || isOnHandle || isAdding(event)) return;
  const { selection } = useView.getState();
  // In a task of its own, since the press goes on to ask for styles, which would then be stale.
  setTimeout(() => {
    // A busy page handles later clicks and keys first, and what they selected must stand.
    if (useView.getState().selection === selection && !selectedNodes().includes(id)) selectNode(id);
  });
}

export function useGestures() {
  const flow = useReactFlow<DiagramNode, DiagramEdge>();
  const { optionsStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const pointOf = (at: Position) => flow.screenToFlowPosition(at, { snapToGrid: false });
    /** The outcome from whose end the line in hand is dragged. */
    let outcome: string | undefined;
    return {
      onNodesChange: (changes) => {
        applySelection(changes, flow.getNode, optionsStore.getState().multiSelectionActive);
        applyMoves(changes, flow.getNode);
      },
      onNodeDragStop: () => useCanvas.setState({ dragged: undefined }),
      onNodeClick: (event, node) => {
        if (!isAdding(event)) select({ [listOf(node)]: [node.data.id] });
      },
      onNodeDoubleClick: (_, node) => {
        if (node.type !== 'hub') useCanvas.setState({ naming: node.data.id });
      },
      onEdgeClick: (event, edge) => {
        const data = edge.data!;
        if (!('arrow' in data)) return clickRule(event, data.id);
        const { key, from, to } = data.arrow;
        if (to === undefined) selectNode(from);
        else selectArrow(key);
      },
      onPaneClick: clearSelection,
      onSelectionStart: clearSelection,
      onDoubleClick: ({ target, clientX: x, clientY: y }) => {
        if ((target as Element).matches('.react-flow__pane')) createNode('step', { near: pointOf({ x, y }) });
      },
      onConnectStart: ({ target }) => void (outcome = (target as HTMLElement).dataset.outcome),
      onConnectEnd: (event, { fromNode }) => {
        const { clientX: x, clientY: y } = 'changedTouches' in event ? event.changedTouches[0] : event;
        const from = fromNode && flow.getNode(fromNode.id);
        const point = pointOf({ x, y });
        const to = nodeAt(flow.getNodes(), point);
        if (!from || from.id === to?.id) return;
        const source = { from: from.data.id, outcome };
        if (!to) {
          const isOnCanvas = document
            .elementFromPoint(x, y)
            ?.closest('.react-flow__pane, .react-flow__viewport');
          const hasLeftEnding = !document.elementFromPoint(x, y)?.closest('.arrow-label');
          // After the click that ends the drag, which would clear the new selection.
          if (isOnCanvas && hasLeftEnding && isClearOf(from, point))
            setTimeout(createNode, 0, 'step', { near: point, after: source });
        } else if (to.type === 'hub') {
          if (from.type === 'step') joinRule(to.data.id, from.data.id);
        } else if (outcome !== undefined) createArrow({ ...source, to: to.data.id });
        else draftBetween([from.data.id, to.data.id], { x, y }, true);
      },
    } satisfies ReactFlowProps<DiagramNode, DiagramEdge>;
  }, [flow, optionsStore]);
}

function joinRule(id: string, step: string): void {
  const { steps } = byId(getWorkflow().constraints).get(id)!;
  if (!steps.includes(step)) {
    editDiagram('Add step to rule', (workflow) => changeRule(workflow, id, { steps: [...steps, step] }));
  }
  select({ rules: [id] });
}

function applySelection(changes: NodeChangeset<DiagramNode>, nodeOf: NodeOf, keepsEdges: boolean): void {
  const toggles = changes.getByType('select');
  if (toggles.length === 0) return;
  const { steps, decisions, rules } = useView.getState().selection;
  // React Flow deselects the nodes it knows of. Rules drawn as edges are ours to deselect.
  const isKept = (id: string) => keepsEdges || isHub(byId(getWorkflow().constraints).get(id)!);
  const next = {
    steps: new Set(steps),
    decisions: new Set(decisions),
    rules: new Set([...rules].filter(isKept)),
  };
  for (const { id, selected } of toggles) {
    const node = nodeOf(id);
    if (node) next[listOf(node)][selected ? 'add' : 'delete'](node.data.id);
  }
  select(next);
}

function applyMoves(changes: NodeChangeset<DiagramNode>, nodeOf: NodeOf): void {
  const moved = changes.getByType('position');
  if (moved.length === 0) return;
  const positions = () => new Map<string, Position>();
  const moves = { steps: positions(), decisions: positions(), rules: positions() };
  for (const { id, position } of moved) {
    const node = nodeOf(id);
    if (node && position) moves[listOf(node)].set(node.data.id, position);
  }
  if (moved[0].dragging) return useCanvas.setState({ dragged: moves });
  // Presses of the arrow keys on the same cards add up to one move.
  const gesture = useCanvas.getState().dragged ? undefined : `nudge ${moved.map(({ id }) => id).join()}`;
  editDiagram('Move', (workflow) => moveItems(workflow, moves), { gesture });
  useCanvas.setState({ dragged: undefined });
}
