import { useViewportStore } from '@xyflow/react';
import { Maximize, Minus, Network, Plus, Search, Spline, SquareDashedMousePointer } from 'lucide-react';
import { memo } from 'react';
import { cardBox } from '../../diagram/sizes.ts';
import { byId } from '../../model/queries/lookup.ts';
import { labelOf, type Step } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { toastError } from '../../state/view/toasts.ts';
import { select } from '../../state/view/view.ts';
import { Button, IconButton } from '../kit/Button.tsx';
import { Picker } from '../kit/Picker.tsx';
import { Popover } from '../kit/Popover.tsx';
import { addStepNearby, arrangeAll, startRule, ZOOM_STEP } from './commands.ts';
import { focusCard } from './focus.ts';
import { shownWorkflow } from './positions.ts';
import { useCanvas } from './state.ts';
import { ZOOM, type Camera } from './use-camera.ts';

interface ToolbarProps {
  camera: Camera;
  isMarquee: boolean;
  onMarquee: (isMarquee: boolean) => void;
}

export const Toolbar = memo(function Toolbar({ camera, isMarquee, onMarquee }: ToolbarProps) {
  const stepCount = useWorkflow(({ steps }) => steps.length);
  const arrange = () =>
    void arrangeAll(camera).catch((error) => toastError('Could not arrange the diagram', error));
  return (
    <div className="canvas-bar canvas-toolbar" role="group" aria-label="Diagram tools">
      <Button
        variant="ghost"
        icon={Plus}
        aria-label="Add step"
        title="Add a step (N)"
        onClick={() => addStepNearby(camera)}
      >
        Step
      </Button>
      <Button
        variant="ghost"
        icon={Spline}
        aria-label="Add rule"
        title="Add a rule (R)"
        disabled={stepCount < 2}
        onClick={() => startRule(camera)}
      >
        Rule
      </Button>
      <hr />
      <IconButton
        icon={SquareDashedMousePointer}
        label="Select an area (or Shift and drag)"
        aria-pressed={isMarquee}
        onClick={() => onMarquee(!isMarquee)}
      />
      <Find camera={camera} disabled={stepCount === 0} />
      <Button
        variant="ghost"
        icon={Network}
        title="Lay the diagram out afresh"
        disabled={stepCount === 0}
        onClick={arrange}
      >
        Arrange
      </Button>
      <Button
        variant="ghost"
        icon={Maximize}
        title="Fit the diagram in view (F)"
        disabled={stepCount === 0}
        onClick={() => camera.fit()}
      >
        Fit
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
  const goTo = ({ id }: Step) => {
    select({ steps: [id] });
    camera.show(cardBox(byId(shownWorkflow().steps).get(id)!), ZOOM.readable);
    useCanvas.setState({ isFinding: false });
    focusCard(id);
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
      <Picker label="Find a step" items={steps} textOf={labelOf} onPick={goTo} />
    </Popover>
  );
}
