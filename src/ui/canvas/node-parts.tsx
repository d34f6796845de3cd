// What cards and diamonds have in common.
import { Handle, Position } from '@xyflow/react';
import { Diamond, Play, Plus } from 'lucide-react';
import type { MouseEvent } from 'react';
import { createNode, draftBetween, type NodeKind } from './drawing.ts';

const SIDES = [Position.Right, Position.Bottom, Position.Left, Position.Top];

/** The dots from which a rule or an arrow is dragged. */
export function Dots({ id, title }: { id: string; title: string }) {
  const startDraft = ({ clientX: x, clientY: y }: MouseEvent) => draftBetween([id], { x, y });
  return SIDES.map((side) => (
    <Handle
      key={side}
      id={side}
      type="source"
      position={side}
      className="dot"
      title={title}
      onClick={startDraft}
    />
  ));
}

export function NextButtons({ id }: { id: string }) {
  const button = (kind: NodeKind, key: string, Icon: typeof Plus) => (
    <button
      type="button"
      // The keyboard has a key for each.
      tabIndex={-1}
      aria-label={`Next ${kind}`}
      title={`Next ${kind} (${key})`}
      onClick={(event) => {
        event.stopPropagation();
        createNode(kind, { after: { from: id } });
      }}
    >
      <Icon aria-hidden />
    </button>
  );
  return (
    <span className="next-buttons nodrag nopan">
      {button('decision', 'D', Diamond)}
      {button('step', 'N', Plus)}
    </span>
  );
}

export const StartMark = () => (
  <span className="start-mark" role="img" aria-label="Start" title="A case starts here">
    <Play aria-hidden />
  </span>
);
