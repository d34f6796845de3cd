import {
  getViewportForBounds,
  useReactFlow,
  useReactFlowStoreApi,
  useViewportStore,
  type Viewport,
} from '@xyflow/react';
import { useEffect, useMemo, useRef } from 'react';
import { boundsOf, centreOf, contains, grown, overlaps, type Box, type Size } from '../../diagram/boxes.ts';
import { cardBox, hubBox, isHub, placedBoxes } from '../../diagram/sizes.ts';
import { byId } from '../../model/queries/lookup.ts';
import type { Workflow } from '../../model/workflow.ts';
import { useView } from '../../state/view/view.ts';
import { isPlaced, shownWorkflow } from './positions.ts';

export const ZOOM = { least: 0.08, most: 2, readable: 0.8, fitted: 1.1 };
/** The top is left to the hint, and the bottom to the toolbar. */
const PADDING = { top: '56px', left: '40px', right: '40px', bottom: '88px' } as const;
export const MINIMAP_SIZE = { width: 148, height: 100 };
const MINIMAP_ROOM = { width: MINIMAP_SIZE.width + 20, height: MINIMAP_SIZE.height + 20 };

const glide = () => (matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 220);

/** Takes in all the boxes, keeping above the minimap only if it would cover one. */
function viewportFor(boxes: Box[], { width, height }: Size, mostZoom: number): Viewport {
  const bounds = boundsOf(boxes);
  const within = (bottom: `${number}px`) =>
    getViewportForBounds(bounds, width, height, ZOOM.least, mostZoom, { ...PADDING, bottom });
  const roomy = within(PADDING.bottom);
  const minimap = {
    x: (width - MINIMAP_ROOM.width - roomy.x) / roomy.zoom,
    y: (height - MINIMAP_ROOM.height - roomy.y) / roomy.zoom,
    width: Infinity,
    height: Infinity,
  };
  return boxes.some((box) => overlaps(box, minimap)) ? within(`${MINIMAP_ROOM.height}px`) : roomy;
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
    const frame = (boxes: Box[], mostZoom: number, duration = glide()) => {
      const viewport = viewportFor(boxes, viewportStore.getState(), mostZoom);
      void flow.setViewport(viewport, { duration, interpolate: 'linear' });
    };
    return {
      centre: () => centreOf(visible()),
      toWindow: flow.flowToScreenPosition,
      sees: (box: Box) =>
        contains(visible(), box) && contains(visible(), { x: box.x + box.width, y: box.y + box.height }),
      touches: (box: Box) => overlaps(visible(), box),
      fit: (duration?: number) => frame(placedBoxes(shownWorkflow()), ZOOM.fitted, duration),
      /** Brings a box to the middle, zooming out only if it must. */
      show: (box: Box, leastZoom = 0) => frame([box], Math.max(flow.getZoom(), leastZoom)),
      zoomBy: (factor: number) => void flow.zoomTo(flow.getZoom() * factor, { duration: glide() }),
    };
  }, [flow, viewportStore]);
}

/** The cards and hubs that the selection is about. */
export function selectedBoxes(workflow: Workflow): Box[] {
  const { selection } = useView.getState();
  const rules = [...selection.rules].flatMap((id) => byId(workflow.constraints).get(id) ?? []);
  const steps = new Set([
    ...selection.steps,
    ...rules.filter((rule) => !isHub(rule)).flatMap(({ steps }) => steps),
  ]);
  return [
    ...workflow.steps.filter(({ id }) => steps.has(id)).map(cardBox),
    ...rules.filter(isHub).map((rule) => hubBox(workflow, rule)),
  ];
}

/** Fits a workflow when it opens, and goes to what is added or selected out of sight. */
export function useFollowingCamera(camera: Camera, diagram: Workflow): void {
  const hasSize = useViewportStore(({ width, height }) => width > 0 && height > 0);
  const { viewportInitialized } = useReactFlow();
  const seen = useRef<ReadonlyMap<string, unknown>>(undefined);

  useEffect(() => {
    if (!hasSize || !viewportInitialized || !isPlaced(diagram)) return;
    const before = seen.current;
    seen.current = byId(diagram.steps);
    if (!before) return camera.fit(0);
    const added = diagram.steps.filter(({ id }) => !before.has(id)).map(cardBox);
    if (!added.every(camera.sees)) camera.show(grown(boundsOf(added), 16));
  }, [camera, diagram, hasSize, viewportInitialized]);

  useEffect(
    () =>
      useView.subscribe(({ selection }, before) => {
        const boxes = selection === before.selection ? [] : selectedBoxes(shownWorkflow());
        if (boxes.length > 0 && !boxes.some(camera.touches)) camera.show(boundsOf(boxes));
      }),
    [camera],
  );
}
