// Arrows and their labels. Their shapes come from `src/diagram`, not from React Flow's handles.
import { EdgeLabelRenderer, type EdgeProps } from '@xyflow/react';
import { CircleStop } from 'lucide-react';
import { memo, type CSSProperties, type MouseEvent, type PointerEvent, type ReactNode } from 'react';
import type { Position } from '../../model/workflow.ts';
import { pointAtOutcome, pointAtRoute } from '../../state/view/route.ts';
import { finishNamingOutcome } from './drawing.ts';
import { NameField } from './NameField.tsx';
import type { ArrowEdge, ArrowLook } from './scene.ts';
import { selectArrow, useCanvas } from './state.ts';
import './lines.css';

export const ArrowLine = memo(function ArrowLine({ data, selected }: EdgeProps<ArrowEdge>) {
  const { arrow, route } = data!;
  return (
    <g
      className="line line-arrow"
      data-route={route}
      data-back={arrow.isWayBack || undefined}
      data-selected={selected || undefined}
    >
      <path className="line-reach" d={arrow.path} />
      <path className="line-stroke" d={arrow.path} />
      <path className="line-arrowhead" d={arrow.arrowhead} />
      {/* An outcome that ends its path is labelled by its decision, from which it can be dragged onwards. */}
      {arrow.label && arrow.to !== undefined && (
        <EdgeLabelRenderer>
          <ArrowLabel {...data!} isSelected={selected} />
        </EdgeLabelRenderer>
      )}
    </g>
  );
});

interface ArrowLabelProps extends ArrowLook {
  isSelected?: boolean;
  /** The corner of the element that it is drawn in. */
  origin?: Position;
  children?: ReactNode;
}

/** A pointer that only passes over an outcome lights nothing. */
const POINTING_MS = 120;
let pointing: ReturnType<typeof setTimeout> | undefined;

function stopPointing(): void {
  clearTimeout(pointing);
  pointAtRoute(undefined);
}

export function ArrowLabel({ arrow, route, isSelected, origin = { x: 0, y: 0 }, children }: ArrowLabelProps) {
  const { key, from, to, outcome, text = '' } = arrow;
  const { box, block } = arrow.label!;
  const isNaming = useCanvas((canvas) => canvas.namingOutcome === key);
  const style = {
    left: box.x + box.width / 2 - origin.x,
    top: box.y + box.height / 2 - origin.y,
    '--size': `${block.fontSize}px`,
  } as CSSProperties;
  const ofOutcome = outcome !== undefined && {
    onPointerEnter: ({ buttons }: PointerEvent) => {
      if (buttons === 0) pointing = setTimeout(pointAtOutcome, POINTING_MS, from, outcome);
    },
    onPointerLeave: stopPointing,
    onPointerDown: stopPointing,
    onDoubleClick: (event: MouseEvent) => {
      event.stopPropagation();
      useCanvas.setState({ namingOutcome: key });
    },
  };
  return (
    <div
      className="arrow-label nopan nodrag"
      style={style}
      title={to === undefined ? `${text}: the path ends here. Drag to lead it on.` : text}
      data-kind={outcome === undefined ? 'note' : to === undefined ? 'ending' : 'outcome'}
      data-route={route}
      data-selected={isSelected || undefined}
      onClick={to === undefined ? undefined : () => selectArrow(key)}
      {...ofOutcome}
    >
      {isNaming ? (
        <NameField
          label="Outcome name"
          name={text}
          node={from}
          onFinish={(typed) => finishNamingOutcome(from, outcome!, typed)}
        />
      ) : (
        <>
          {block.lines.join('\n')}
          {to === undefined && <CircleStop role="img" aria-label="ends" />}
          {children}
        </>
      )}
    </div>
  );
}
