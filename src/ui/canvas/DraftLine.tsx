import { useReactFlow, type ConnectionLineComponentProps } from '@xyflow/react';
import { boxAround, grown } from '../../diagram/boxes.ts';
import { arc, pathOf } from '../../diagram/curves.ts';
import { CARD } from '../../diagram/sizes.ts';
import type { DiagramNode } from './scene.ts';
import { boxOf, isClearOf, nodeAt } from './use-gestures.ts';

/** The line that follows the pointer. It takes hold of what is under it, or shows where a new step would go. */
export function DraftLine({ fromNode, toX: x, toY: y }: ConnectionLineComponentProps<DiagramNode>) {
  const from = fromNode.internals.userNode;
  const target = nodeAt(useReactFlow<DiagramNode>().getNodes(), { x, y });
  if (target?.id === from.id) return null;
  const end = target ? boxOf(target) : isClearOf(from, { x, y }) ? boxAround({ x, y }, CARD) : undefined;
  return (
    <>
      <path className="draft-line" d={pathOf(arc(boxOf(from), end ?? { x, y, width: 0, height: 0 }, 0))} />
      {end && <rect className={target ? 'draft-target' : 'draft-step'} {...grown(end, 3)} rx={13} />}
    </>
  );
}
