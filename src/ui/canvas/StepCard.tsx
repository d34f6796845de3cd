import { Handle, Position, type NodeProps } from '@xyflow/react';
import { Pin, TriangleAlert, Users, UserX } from 'lucide-react';
import { memo, useEffect, useRef, type KeyboardEvent, type MouseEvent } from 'react';
import { unitTint } from '../../diagram/tints.ts';
import { authorisedCounts } from '../../model/queries/authorisation.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { usePreview } from '../../state/view/spotlight.ts';
import { useDrawnPlan } from '../shared/drawn-plan.ts';
import { Avatar } from '../kit/Avatar.tsx';
import { finishNaming } from './actions.ts';
import { focusCard } from './focus.ts';
import type { StepNode } from './scene.ts';
import { useCanvas } from './state.ts';
import { startAtDistance } from './use-distance.ts';
import { pressStep } from './use-gestures.ts';
import './card.css';

const SIDES = [Position.Right, Position.Bottom, Position.Left, Position.Top];

export const StepCard = memo(
  function StepCard({ data }: NodeProps<StepNode>) {
    const { id, name, tone } = data;
    const isNaming = useCanvas((canvas) => canvas.naming === id);
    const startRule = ({ clientX: x, clientY: y }: MouseEvent) =>
      useCanvas.setState({ draft: { steps: [id], at: { x, y } } });
    return (
      // `nokey` lets Shift and a click add the card to the selection, rather than start a marquee.
      <div
        ref={startAtDistance}
        className="card nokey"
        data-tone={tone}
        onPointerDown={(event) => pressStep(event, id)}
      >
        <div className="card-name">
          {isNaming ? <NameField id={id} name={name} /> : <span title={name}>{name}</span>}
        </div>
        <Performer {...data} />
        {tone === 'conflict' && (
          <span className="card-alert" role="img" aria-label="In conflict">
            <TriangleAlert aria-hidden />
          </span>
        )}
        {SIDES.map((side) => (
          <Handle
            key={side}
            id={side}
            type="source"
            position={side}
            className="card-handle"
            title="Drag to another step to add a rule"
            onClick={startRule}
          />
        ))}
      </div>
    );
  },
  (before, after) => before.data === after.data,
);

function Performer({ id, pinned, pinTone }: StepNode['data']) {
  const performer = useDrawnPlan(({ plan }) => plan?.get(id));
  const previewed = usePreview(({ preview }) => preview?.staffing);
  const user = useWorkflow(({ users }) =>
    previewed
      ? byId(previewed.workflow.users).get(previewed.plan.get(id) ?? '')
      : byId(users).get(pinned ?? performer ?? ''),
  );
  const units = useWorkflow((workflow) => workflow.units);
  const count = useWorkflow((workflow) => authorisedCounts(previewed?.workflow ?? workflow).get(id) ?? 0);
  const authorised = `${counted(count, PERSON)} authorised`;
  const pin = pinned !== undefined && (
    <span
      className="card-pin"
      data-tone={pinTone}
      role="img"
      aria-label={pinTone === 'conflict' ? 'Pin in conflict' : 'Pinned'}
    >
      <Pin aria-hidden />
    </span>
  );

  if ((count === 0 && !previewed) || !user) {
    return (
      <div className="card-staffing" data-tint="none" data-nobody={count === 0 || undefined}>
        {count === 0 ? <UserX aria-hidden /> : <Users aria-hidden />}
        <span className="card-who truncate">{count === 0 ? 'Nobody is authorised' : authorised}</span>
        {pin}
      </div>
    );
  }
  const tint = unitTint(units, user.unit);
  return (
    <div className="card-staffing" data-tint={tint}>
      <Avatar name={labelOf(user)} tint={tint} />
      <span className="card-who">
        <span className="card-person truncate">{labelOf(user)}</span>
        {user.unit !== undefined && <span className="card-unit truncate">{labelIn(units, user.unit)}</span>}
      </span>
      {pin}
      <span className="card-count" role="img" aria-label={authorised} title={authorised}>
        <Users aria-hidden />
        {count.toLocaleString('en')}
      </span>
    </div>
  );
}

function NameField({ id, name }: { id: string; name: string }) {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, []);
  const onKeyDown = ({ key, nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>) => {
    if ((key !== 'Enter' && key !== 'Escape') || nativeEvent.isComposing) return;
    if (key === 'Escape') currentTarget.value = name;
    focusCard(id);
  };
  return (
    <input
      ref={field}
      className="nodrag"
      aria-label="Step name"
      autoComplete="off"
      defaultValue={name}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => finishNaming(id, target.value === name ? undefined : target.value)}
    />
  );
}
