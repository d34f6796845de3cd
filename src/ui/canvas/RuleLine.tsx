// Rule lines and hubs. Their shapes come from `src/diagram`, not from React Flow's handles.
import { EdgeLabelRenderer, Handle, Position, type EdgeProps, type NodeProps } from '@xyflow/react';
import { ArrowRight, TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import { LogCount } from '../shared/LogCount.tsx';
import type { ChipLook, HubNode, RuleEdge, RuleLook } from './scene.ts';
import { clickRule } from './use-gestures.ts';
import './lines.css';

const stateOf = ({ tone, isOn, route }: Pick<RuleLook, 'tone' | 'isOn' | 'route'>, isSelected?: boolean) => ({
  'data-tone': tone,
  'data-route': route,
  'data-off': !isOn || undefined,
  'data-selected': isSelected || undefined,
});

export const RuleLine = memo(function RuleLine({ data, selected }: EdgeProps<RuleEdge>) {
  const { path, arrowheads, isOfUnits, chipBox, chips, ...look } = data!;
  return (
    <g
      className={`line line-${chipBox ? 'rule' : 'spoke'}`}
      data-units={isOfUnits || undefined}
      {...stateOf(look, selected)}
    >
      <path className="line-reach" d={path} />
      <path className="line-stroke" d={path} />
      {arrowheads && <path className="line-arrowhead" d={arrowheads} />}
      {chipBox && (
        <EdgeLabelRenderer>
          <div
            className="chips"
            data-tone={look.tone}
            style={{ left: chipBox.x, top: chipBox.y, width: chipBox.width }}
          >
            {chips.map((chip) => (
              <Chip key={chip.id} {...chip} />
            ))}
          </div>
        </EdgeLabelRenderer>
      )}
    </g>
  );
});

function Chip({ angle, isSelected, ...look }: ChipLook) {
  return (
    <button
      type="button"
      className="chip nopan nokey"
      // The keyboard reaches rules through their list, not through hundreds of tab stops.
      tabIndex={-1}
      title={look.sentence}
      onClick={(event) => {
        event.stopPropagation();
        clickRule(event, look.id);
      }}
      {...stateOf(look, isSelected)}
    >
      <Label {...look} />
      {angle !== undefined && <ArrowRight aria-hidden style={{ rotate: `${angle}deg` }} />}
    </button>
  );
}

export const Hub = memo(function Hub({ data, selected }: NodeProps<HubNode>) {
  return (
    <div className="chip hub nokey" title={data.sentence} {...stateOf(data, selected)}>
      <Label {...data} />
      <Handle type="source" position={Position.Top} isConnectable={false} />
    </div>
  );
});

function Label({ id, label, tone }: RuleLook) {
  const [sign] = /^[≠=≤≥]?/.exec(label)!;
  return (
    <>
      {tone === 'conflict' && <TriangleAlert aria-hidden />}
      <span className="truncate">
        <b>{sign}</b>
        {label.slice(sign.length)}
      </span>
      <LogCount of="rules" id={id} />
    </>
  );
}
