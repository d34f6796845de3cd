import {
  getViewportForBounds,
  useReactFlow,
  useReactFlowStoreApi,
  useViewportStore,
  type Viewport,
} from '@xyflow/react';
import { useEffect, useMemo, useRef } from 'react';
import { boundsOf, centreOf, contains, grown, overlaps, type Box, type Size } from '../../diagram/boxes.ts';
import { boundsOfDiagram, geometryOf } from '../../diagram/geometry.ts';
import { wouldTangle } from '../../diagram/rules/lines.ts';
import { captionsOf, hubBox, isHub, nodeBox, placedBoxes } from '../../diagram/sizes.ts';
import { readableZoom } from '../../diagram/type.ts';
import { findNode } from '../../model/queries/arrows.ts';
import { byId } from '../../model/queries/lookup.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { decisionsOf, type Workflow } from '../../model/workflow.ts';
import { useView } from '../../state/view/view.ts';
import { isPlaced, shownWorkflow } from './positions.ts';

export const ZOOM = { least: 0.08, most: 2, readable: 0.8, fitted: 1.1 };
/** The top is left to the rules' button and the hint, and the bottom to the toolbar. */
const PADDING = { top: 56, side: 20, bottom: 68 };
/** A larger workflow opens as a whole: its beginning alone would tell little. */
const MOST_STEPS_OPENED_READABLE = 40;

const glide = () => (matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 220);

const viewportFor = (boxes: Box[], { width, height }: Size, mostZoom: number): Viewport =>
  getViewportForBounds(boundsOf(boxes), width, height, ZOOM.least, mostZoom, {
    x: `${PADDING.side}px`,
    top: `${PADDING.top}px`,
    bottom: `${PADDING.bottom}px`,
  });

/** As much of `all` as fits at this zoom, from the side where `first` is. */
function viewportFrom(first: Box, all: Box, { width, height }: Size, zoom: number, top: number): Viewport {
  const offset = (axis: 'x' | 'y', extent: 'width' | 'height', before: number, room: number) => {
    const spare = room - all[extent] * zoom;
    const centred = room / 2 - (first[axis] + first[extent] / 2 - all[axis]) * zoom;
    return before - all[axis] * zoom + (spare >= 0 ? spare / 2 : Math.max(spare, Math.min(centred, 0)));
  };
  return {
    x: offset('x', 'width', PADDING.side, width - 2 * PADDING.side),
    y: offset('y', 'height', top, height - top - PADDING.bottom),
    zoom,
  };
}

/** In a large diagram the little that lines add is not worth tracing them for. */
function boxesInView(workflow: Workflow): Box[] {
  const drawn = wouldTangle(workflow) ? { ...workflow, constraints: [] } : workflow;
  const isSmall = drawn.steps.length + drawn.flows.length <= 4 * MOST_STEPS_OPENED_READABLE;
  return isSmall ? [boundsOfDiagram(geometryOf(drawn))] : placedBoxes(workflow);
}

export type Camera = ReturnType<typeof useCamera>;

export function useCamera() {
  const flow = useReactFlow();
  const { viewportStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const visible = (): Box => {
      const { transform, width, height } = viewportStore.getState();
      const [x, y, zoom] = transform;
      return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
    };
    const go = (viewport: Viewport, duration = glide()) =>
      void flow.setViewport(viewport, { duration, interpolate: 'linear' });
    const frame = (boxes: Box[], mostZoom: number) =>
      go(viewportFor(boxes, viewportStore.getState(), mostZoom));
    return {
      centre: () => centreOf(visible()),
      toWindow: flow.flowToScreenPosition,
      sees: (box: Box) =>
        contains(visible(), box) && contains(visible(), { x: box.x + box.width, y: box.y + box.height }),
      touches: (box: Box) => overlaps(visible(), box),
      /** Whether a canvas this wide would show the diagram from side to side. */
      spans: (canvasWidth: number) => {
        const left = visible().x;
        const right = left + canvasWidth / flow.getZoom();
        return placedBoxes(shownWorkflow()).every(({ x, width }) => x >= left && x + width <= right);
      },
      fit: () => frame(boxesInView(shownWorkflow()), ZOOM.fitted),
      /** Shows the whole diagram if its names can then be read, and else the part round `first`, by default its start. */
      open: ({ first, duration }: { first?: Box; duration?: number } = {}) => {
        const [workflow, size] = [shownWorkflow(), viewportStore.getState()];
        const boxes = boxesInView(workflow);
        const whole = viewportFor(boxes, size, ZOOM.fitted);
        const zoom = readableZoom(
          workflow.steps,
          [...captionsOf(workflow).values()].map(({ block }) => block),
          whole.zoom,
        );
        if (zoom === whole.zoom || (!first && workflow.steps.length > MOST_STEPS_OPENED_READABLE))
          return go(whole, duration);
        const starts = flowGraph(workflow).starts.map((id) => nodeBox(findNode(workflow, id)!));
        const [topmost] = starts.sort((a, b) => a.y - b.y || a.x - b.x);
        const all = boundsOf(boxes);
        // The rules' button comes with the first rule. Until then only the start is kept clear of its place.
        const aboveStart = workflow.constraints.length > 0 ? 0 : ((topmost ?? all).y - all.y) * zoom;
        const top = Math.max(PADDING.top - aboveStart, PADDING.side / 2);
        go(viewportFrom(first ?? topmost, all, size, zoom, top), duration);
      },
      /** Brings a box to the middle, zooming out only if it must. */
      show: (box: Box, leastZoom = 0) => frame([box], Math.max(flow.getZoom(), leastZoom)),
      zoomBy: (factor: number) => void flow.zoomTo(flow.getZoom() * factor, { duration: glide() }),
    };
  }, [flow, viewportStore]);
}

/** The cards, diamonds and hubs that the selection is about. */
export function selectedBoxes(workflow: Workflow): Box[] {
  const { selection } = useView.getState();
  const rules = [...selection.rules].flatMap((id) => byId(workflow.constraints).get(id) ?? []);
  const nodes = new Set([
    ...selection.steps,
    ...selection.decisions,
    ...rules.filter((rule) => !isHub(rule)).flatMap(({ steps }) => steps),
  ]);
  return [
    ...[...nodes].flatMap((id) => findNode(workflow, id) ?? []).map(nodeBox),
    ...rules.filter(isHub).map((rule) => hubBox(workflow, rule)),
  ];
}

/** Shows a workflow when it opens, and goes to what is added or selected out of sight. */
export function useFollowingCamera(camera: Camera, diagram: Workflow): void {
  const hasSize = useViewportStore(({ width, height }) => width > 0 && height > 0);
  const { viewportInitialized } = useReactFlow();
  const seen = useRef<Workflow>(undefined);

  useEffect(() => {
    if (!hasSize || !viewportInitialized || !isPlaced(diagram)) return;
    const before = seen.current;
    seen.current = diagram;
    if (!before) return camera.open({ duration: 0 });
    const added = [...diagram.steps, ...decisionsOf(diagram)]
      .filter(({ id }) => !findNode(before, id))
      .map(nodeBox);
    // An import into an empty workflow is as good as opening one.
    if (before.steps.length === 0 && added.length > 1) camera.open();
    // The margin is for a diamond's name and endings, and for the toolbar.
    else if (!added.every((box) => camera.sees(grown(box, 56)))) camera.open({ first: added.at(-1) });
  }, [camera, diagram, hasSize, viewportInitialized]);

  // On a phone the inspector takes the lower half of the canvas, where the selection may be.
  const height = useViewportStore((viewport) => viewport.height);
  useEffect(() => {
    const boxes = height > 0 && seen.current ? selectedBoxes(seen.current) : [];
    if (boxes.length > 0 && !boxes.some(camera.sees)) camera.show(boundsOf(boxes));
  }, [camera, height]);

  // A diagram that was in view from side to side stays so when a panel unfolds or the window narrows.
  const width = useViewportStore((viewport) => viewport.width);
  const lastWidth = useRef(width);
  useEffect(() => {
    if (width > 0 && seen.current && camera.spans(lastWidth.current) && !camera.spans(width))
      camera.open({ duration: 0 });
    lastWidth.current = width || lastWidth.current;
  }, [camera, width]);

  useEffect(
    () =>
      useView.subscribe(({ selection }, before) => {
        const isDrawn = (id: string) => seen.current && findNode(seen.current, id);
        // What has just been added is left to the effect above.
        const isNew = [...selection.steps, ...selection.decisions].some((id) => !isDrawn(id));
        const boxes = selection === before.selection || isNew ? [] : selectedBoxes(shownWorkflow());
        if (boxes.length > 0 && !boxes.some(camera.touches)) camera.show(boundsOf(boxes));
      }),
    [camera],
  );
}
