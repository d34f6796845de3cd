import {
  Background,
  ConnectionMode,
  ReactFlow,
  ReactFlowProvider,
  SelectionMode,
  type ReactFlowProps,
} from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { MousePointerClick, Plus, Route, Spline } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef, useState } from 'react';
import { GRID } from '../../diagram/sizes.ts';
import { routePhrase } from '../../model/text/routes.ts';
import { counted } from '../../model/text/sentences.ts';
import { addCommands } from '../../state/view/commands.ts';
import { useDocument, useWorkflow } from '../../state/document/document.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { chooseRoute, useChosenRoute } from '../../state/view/route.ts';
import { useView } from '../../state/view/view.ts';
import { Button } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { ArrowLine } from './ArrowLine.tsx';
import { listenToClipboard } from './clipboard.ts';
import { addNext, canvasCommands, pictureCommands, placingAtHand, startRule } from './commands.ts';
import { Diamond } from './Diamond.tsx';
import { DraftLine } from './DraftLine.tsx';
import { createChain } from './drawing.ts';
import { Minimap } from './Minimap.tsx';
import { keepLaidOut } from './positions.ts';
import { Hub, RuleLine } from './RuleLine.tsx';
import { RulesMenu } from './RulesMenu.tsx';
import type { DiagramEdge, DiagramNode } from './scene.ts';
import { useCanvas } from './state.ts';
import { StepCard } from './StepCard.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useCamera, useFollowingCamera, ZOOM, type Camera } from './use-camera.ts';
import { useDistance } from './use-distance.ts';
import { useGestures } from './use-gestures.ts';
import { useDiagram, useScene } from './use-scene.ts';
import './canvas.css';

const DraftPicker = lazy(() => import('./DraftPicker.tsx'));

const KEY_HELP =
  'Enter selects. Then arrow keys move, N adds the next step, D a decision, R a rule or an arrow, E edits, F2 renames and Delete deletes.';

const SETTINGS = {
  nodeTypes: { step: StepCard, decision: Diamond, hub: Hub },
  edgeTypes: { arrow: ArrowLine, rule: RuleLine },
  minZoom: ZOOM.least,
  maxZoom: ZOOM.most,
  snapToGrid: true,
  snapGrid: [GRID, GRID],
  selectionMode: SelectionMode.Partial,
  multiSelectionKeyCode: ['Shift', 'Meta', 'Control'],
  zoomOnDoubleClick: false,
  edgesFocusable: false,
  // Otherwise the lines of a selected step are lifted over their own chips.
  zIndexMode: 'manual',
  // Deleting is a command, which knows about text fields and dialogs.
  deleteKeyCode: null,
  panActivationKeyCode: null,
  // The wheel zooms without one, and each press of it would repaint every card.
  zoomActivationKeyCode: null,
  // A drag from a handle ends on a card, not on another handle: see `onConnectEnd`.
  connectionMode: ConnectionMode.Loose,
  connectionRadius: 0,
  connectOnClick: false,
  isValidConnection: () => false,
  connectionLineComponent: DraftLine,
  attributionPosition: 'top-right',
  ariaLabelConfig: {
    'node.a11yDescription.default': KEY_HELP,
    'node.a11yDescription.keyboardDisabled': KEY_HELP,
  },
} satisfies ReactFlowProps<DiagramNode, DiagramEdge>;

const MIDDLE_BUTTON = [1];

export function Canvas() {
  const opened = useDocument((state) => state.opened);
  useEffect(keepLaidOut, []);
  const draft = useCanvas((canvas) => canvas.draft);
  useEffect(() => addCommands(pictureCommands), []);
  return (
    <ReactFlowProvider key={opened}>
      <Diagram />
      <Suspense>{draft && <DraftPicker {...draft} />}</Suspense>
    </ReactFlowProvider>
  );
}

function Diagram() {
  const diagram = useDiagram();
  const { nodes, edges, shapes, dims, rulesShown, isCrowded, isThinned, untracedArrows } = useScene(diagram);
  const camera = useCamera();
  const gestures = useGestures();
  const [isMarquee, setMarquee] = useState(false);
  const isStale = useVerdict(({ verdict, slow }) => verdict === 'checking' && slow);
  const canvas = useRef<HTMLDivElement>(null);
  const distance = useDistance(canvas);
  useFollowingCamera(camera, diagram);
  useEffect(() => addCommands(canvasCommands(camera)), [camera]);
  useEffect(() => listenToClipboard((names) => createChain(names, placingAtHand(camera))), [camera]);

  return (
    <div
      ref={canvas}
      className="canvas"
      data-distance={distance}
      data-dims={dims}
      data-crowded={isCrowded || undefined}
      data-stale={isStale || undefined}
    >
      <Toolbar camera={camera} isMarquee={isMarquee} onMarquee={setMarquee} />
      <RulesMenu shown={rulesShown} />
      <div className="canvas-offers">
        <ChosenRoute />
        {isThinned && (
          <p className="canvas-bar soft">Too many lines to draw at once. Select a step to see its rules.</p>
        )}
        {untracedArrows > 0 && (
          <p className="canvas-bar soft">
            Too many arrows to draw: {counted(untracedArrows, 'arrow')} left out.
          </p>
        )}
        <GroupOffer camera={camera} />
      </div>
      <ReactFlow<DiagramNode, DiagramEdge>
        aria-label="Diagram"
        nodes={nodes}
        edges={edges}
        selectionOnDrag={isMarquee}
        panOnDrag={isMarquee ? MIDDLE_BUTTON : true}
        {...SETTINGS}
        {...gestures}
      >
        <Background gap={3 * GRID} size={1.5} />
        <Minimap boxes={shapes} />
      </ReactFlow>
      {diagram.steps.length === 0 && !diagram.decisions && <Beginning camera={camera} />}
    </div>
  );
}

const MOST_OUTCOMES_NAMED = 3;

function ChosenRoute() {
  const route = useChosenRoute();
  const phrase = useWorkflow((workflow) => route && routePhrase(workflow, route, MOST_OUTCOMES_NAMED));
  if (!phrase) return null;
  return (
    <div className="canvas-bar">
      <span className="soft truncate" title={phrase}>
        If {phrase}
      </span>
      <Button icon={Route} onClick={() => chooseRoute(undefined)}>
        Show all routes
      </Button>
    </div>
  );
}

function GroupOffer({ camera }: { camera: Camera }) {
  const count = useView(({ selection }) => selection.steps.size);
  if (count < 2) return null;
  return (
    <div className="canvas-bar">
      <span className="soft">{counted(count, 'step')} selected</span>
      <Button variant="primary" icon={Spline} onClick={() => startRule(camera)}>
        Add a group rule
      </Button>
    </div>
  );
}

function Beginning({ camera }: { camera: Camera }) {
  const action = (
    <Button variant="primary" icon={Plus} onClick={() => addNext('step', camera)}>
      Add the first step
    </Button>
  );
  return (
    <div className="canvas-empty">
      <EmptyState icon={MousePointerClick} title="Start with the steps of the work" action={action}>
        Double-click anywhere to add one, then press N for the next step or D for a decision. Or paste a list
        of names.
      </EmptyState>
    </div>
  );
}
