import { MiniMap, useViewportStore } from '@xyflow/react';
import { useMemo } from 'react';
import { boundsOf, type Box } from '../../diagram/boxes.ts';

const SIZE = { width: 148, height: 100 };
/** In a smaller canvas it would cover too much. */
const LEAST_CANVAS = { width: 720, height: 400 };

/** Shown only while some of the boxes are out of sight, since it covers a corner of the diagram. */
export function Minimap({ boxes }: { boxes: readonly Box[] }) {
  const all = useMemo(() => boundsOf(boxes), [boxes]);
  const isWanted = useViewportStore(({ transform: [x, y, zoom], width, height }) => {
    const [left, top] = [x + all.x * zoom, y + all.y * zoom];
    const isInSight =
      left >= 0 && top >= 0 && left + all.width * zoom <= width && top + all.height * zoom <= height;
    return !isInSight && width >= LEAST_CANVAS.width && height >= LEAST_CANVAS.height;
  });
  return (
    isWanted &&
    boxes.length > 0 && <MiniMap pannable zoomable ariaLabel="Minimap" style={SIZE} nodeBorderRadius={16} />
  );
}
