import { useViewportStore } from '@xyflow/react';
import {
  Diamond,
  Maximize,
  Minus,
  Network,
  Plus,
  Search,
  Spline,
  SquareDashedMousePointer,
} from 'lucide-react';
import { memo } from 'react';
import { nodeBox } from '../../diagram/sizes.ts';
import { findNode } from '../../model/queries/arrows.ts';
import { decisionsOf, labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { toastError } from '../../state/view/toasts.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { addNext, arrangeAll, startRule, ZOOM_STEP } from './commands.ts';
import { selectNode } from './drawing.ts';
import { focusNode } from './focus.ts';
import { shownWorkflow } from './positions.ts';
import { useCanvas } from './state.ts';
import { ZOOM, type Camera } from './use-camera.ts';

const ADDITIONS = [
  { kind: 'step', caption: 'Step', icon: Plus, key: 'N' },
  { kind: 'decision', caption: 'Decision', icon: Diamond, key: 'D' },
] as const;

interface ToolbarProps {
  camera: Camera;
  isMarquee: boolean;
  onMarquee: (isMarquee: boolean) => void;
}

export const Toolbar = memo(function Toolbar({ camera, isMarquee, onMarquee }: ToolbarProps) {
  const nodeCount = useWorkflow((workflow) => workflow.steps.length + decisionsOf(workflow).length);
  const arrange = () =>
    void arrangeAll(camera).catch((error) => toastError('Could not arrange the diagram', error));
  return (
    <div className="canvas-bar canvas-toolbar" role="group" aria-label="Diagram tools">
      {ADDITIONS.map(({ kind, caption, icon, key }) => (
        <Button
          key={kind}
          variant="ghost"
          icon={icon}
          aria-label={`Add ${kind}`}
          title={`Add a ${kind}, after the selection if there is one (${key})`}
          onClick={() => addNext(kind, camera)}
        >
          <span>{caption}</span>
        </Button>
      ))}
      <Button
        variant="ghost"
        icon={Spline}
        aria-label="Add rule"
        title="Add a rule (R)"
        disabled={nodeCount < 2}
        onClick={() => startRule(camera)}
      >
        <span>Rule</span>
      </Button>
      <hr />
      <IconButton
        icon={SquareDashedMousePointer}
        label="Select an area (or Shift and drag)"
        aria-pressed={isMarquee}
        onClick={() => onMarquee(!isMarquee)}
      />
      <Find camera={camera} disabled={nodeCount === 0} />
      <Button
        variant="ghost"
        icon={Network}
        title="Lay the diagram out afresh"
        disabled={nodeCount === 0}
        onClick={arrange}
      >
        <span>Arrange</span>
      </Button>
      <Button
        variant="ghost"
        icon={Maximize}
        title="Fit the diagram in view (F)"
        disabled={nodeCount === 0}
        onClick={() => camera.fit()}
      >
        <span>Fit</span>
      </Button>
      <span className="canvas-zoom">
        <hr />
        <IconButton icon={Minus} label="Zoom out" onClick={() => camera.zoomBy(1 / ZOOM_STEP)} />
        <Zoom />
        <IconButton icon={Plus} label="Zoom in" onClick={() => camera.zoomBy(ZOOM_STEP)} />
      </span>
    </div>
  );
});

function Zoom() {
  return <span className="soft">{useViewportStore(({ transform }) => Math.round(transform[2] * 100))}%</span>;
}

function Find({ camera, disabled }: { camera: Camera; disabled: boolean }) {
  const isFinding = useCanvas((canvas) => canvas.isFinding ?? false);
  const steps = useWorkflow((workflow) => workflow.steps);
  const decisions = useWorkflow(decisionsOf);
  const goTo = ({ id }: { id: string }) => {
    selectNode(id);
    camera.show(nodeBox(findNode(shownWorkflow(), id)!), ZOOM.readable);
    useCanvas.setState({ isFinding: false });
    focusNode(id);
  };
  return (
    <Popover
      label="Find a step"
      side="top"
      sideOffset={12}
      open={isFinding}
      onOpenChange={(isFinding) => useCanvas.setState({ isFinding })}
      trigger={<IconButton icon={Search} label="Find a step" disabled={disabled} />}
    >
      <Picker label="Find a step" items={[...steps, ...decisions]} textOf={labelOf} onPick={goTo} />
    </Popover>
  );
}
