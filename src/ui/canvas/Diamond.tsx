import { Handle, Position, type NodeProps } from '@xyflow/react';
import { memo, useState, type CSSProperties } from 'react';
import { DIAMOND, diamondBox, diamondPath } from '../../diagram/sizes.ts';
import { labelOf } from '../../model/workflow.ts';
import { ArrowLabel } from './ArrowLine.tsx';
import { finishNaming } from './drawing.ts';
import { NameField } from './NameField.tsx';
import { Dots, NextButtons, StartMark } from './node-parts.tsx';
import type { DecisionNode } from './scene.ts';
import { useCanvas } from './state.ts';
import { pressNode } from './use-gestures.ts';
import './diamond.css';

const OUTLINE = diamondPath({ x: 0, y: 0, ...DIAMOND });

export const Diamond = memo(
  function Diamond({ data, selected }: NodeProps<DecisionNode>) {
    const { id, decision, caption, tone, route, isStart, endings } = data;
    const name = labelOf(decision);
    const { lines, fontSize } = caption.block;
    const isNaming = useCanvas((canvas) => canvas.naming === id);
    const [isPointedAt, setPointedAt] = useState(false);
    return (
      <div
        className="decision nokey"
        data-tone={tone}
        data-route={route}
        onPointerDown={(event) => pressNode(event, id)}
      >
        <div
          className="diamond"
          onPointerEnter={() => setPointedAt(true)}
          onPointerLeave={() => setPointedAt(false)}
        >
          <svg {...DIAMOND} aria-hidden>
            <path d={OUTLINE} />
          </svg>
          <span
            className="diamond-sign"
            title={decision.many ? 'Takes one or more outcomes' : 'Takes one outcome'}
          >
            {decision.many ? '1+' : '?'}
          </span>
          {isStart && <StartMark />}
          <Dots id={id} title="Drag to where an outcome leads, or to a free spot for a new step" />
          {(selected || isPointedAt) && <NextButtons id={id} />}
        </div>
        <div
          className="decision-name"
          data-side={caption.side}
          style={{ '--size': `${fontSize}px` } as CSSProperties}
          title={name}
        >
          {isNaming ? (
            <NameField
              label="Decision name"
              name={name}
              node={id}
              onFinish={(typed) => finishNaming(id, typed)}
            />
          ) : (
            lines.join('\n')
          )}
        </div>
        {endings.map((look) => (
          <ArrowLabel key={look.arrow.key} {...look} origin={diamondBox(decision)}>
            {/* It shares the id of a dot, which React Flow has measured: see `onConnectStart`. */}
            <Handle
              id={Position.Right}
              type="source"
              position={Position.Right}
              className="ending-grip"
              data-outcome={look.arrow.outcome}
            />
          </ArrowLabel>
        ))}
      </div>
    );
  },
  (before, after) => before.data === after.data && before.selected === after.selected,
);
