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
import { createStep } from './actions.ts';
import { editDiagram } from './positions.ts';
import type { DiagramEdge, DiagramNode } from './scene.ts';
import { clearSelection, selectFlow, useCanvas } from './state.ts';

type NodeOf = (id: string) => DiagramNode | undefined;

const listOf = (node: DiagramNode) => (node.type === 'step' ? 'steps' : 'rules');
const isAdding = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;

export const boxOf = ({ position, width = 0, height = 0 }: DiagramNode) => ({ ...position, width, height });

/** A drop counts anywhere on a card or hub, and a little way round it. */
export const nodeAt = (nodes: readonly DiagramNode[], point: Position): DiagramNode | undefined =>
  nodes.findLast((node) => contains(grown(boxOf(node), 12), point));

/** Selects a rule, or with a modifier key adds it to the selection or takes it out. */
export function clickRule(event: MouseEvent, id: string): void {
  if (!isAdding(event)) return select({ rules: [id] });
  const { steps, rules } = useView.getState().selection;
  select({ steps, rules: rules.has(id) ? [...rules].filter((other) => other !== id) : [...rules, id] });
}

/** Selects a step as it is pressed, so that the first frame of a drag is not the one that dims the rest too. */
export function pressStep(event: MouseEvent, id: string): void {
  const isOnHandle = (event.target as Element).matches('.react-flow__handle');
  if (event.button !== 0 || isOnHandle || isAdding(event)) return;
  // In a task of its own, since the press goes on to ask for styles, which would then be stale.
  setTimeout(() => {
    if (!useView.getState().selection.steps.has(id)) select({ steps: [id] });
  });
}

export function useGestures() {
  const flow = useReactFlow<DiagramNode, DiagramEdge>();
  const { optionsStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const pointOf = (at: Position) => flow.screenToFlowPosition(at, { snapToGrid: false });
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
        if (node.type === 'step') useCanvas.setState({ naming: node.data.id });
      },
      onEdgeClick: (event, { type, data }) =>
        type === 'flow' ? selectFlow(data!.id) : clickRule(event, data!.id),
      onPaneClick: clearSelection,
      onSelectionStart: clearSelection,
      onDoubleClick: ({ target, clientX: x, clientY: y }) => {
        if ((target as Element).matches('.react-flow__pane')) createStep(pointOf({ x, y }));
      },
      onConnectEnd: (event, { fromNode }) => {
        const { clientX: x, clientY: y } = 'changedTouches' in event ? event.changedTouches[0] : event;
        const from = fromNode && flow.getNode(fromNode.id);
        const to = nodeAt(flow.getNodes(), pointOf({ x, y }));
        if (!from || !to || from.id === to.id) return;
        if (to.type === 'hub') return joinRule(to.data.id, from.data.id);
        useCanvas.setState({ draft: { steps: [from.data.id, to.data.id], at: { x, y }, isDragged: true } });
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
  const { steps, rules } = useView.getState().selection;
  // React Flow deselects the nodes it knows of. Rules drawn as edges are ours to deselect.
  const isKept = (id: string) => keepsEdges || isHub(byId(getWorkflow().constraints).get(id)!);
  const next = { steps: new Set(steps), rules: new Set([...rules].filter(isKept)) };
  for (const { id, selected } of toggles) {
    const node = nodeOf(id);
    if (node) next[listOf(node)][selected ? 'add' : 'delete'](node.data.id);
  }
  select(next);
}

function applyMoves(changes: NodeChangeset<DiagramNode>, nodeOf: NodeOf): void {
  const moved = changes.getByType('position');
  if (moved.length === 0) return;
  const moves = { steps: new Map<string, Position>(), rules: new Map<string, Position>() };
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
