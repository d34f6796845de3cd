import type { NodeProps } from '@xyflow/react';
import { Spline, TriangleAlert } from 'lucide-react';
import { memo, useState, type CSSProperties } from 'react';
import { rolesCaption } from '../../diagram/card-text.ts';
import { nameSetting, rolesLines } from '../../diagram/type.ts';
import { counted } from '../../model/text/sentences.ts';
import { labelOf, type Step } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { LogCount } from '../shared/LogCount.tsx';
import { createChain, finishNaming } from './drawing.ts';
import { NameField } from './NameField.tsx';
import { Dots, NextButtons, StartMark } from './node-parts.tsx';
import { Performer } from './Performer.tsx';
import type { StepNode } from './scene.ts';
import { useCanvas } from './state.ts';
import { startAtDistance } from './use-distance.ts';
import { pressNode } from './use-gestures.ts';
import './card.css';

/** In characters. Past this the roles are set a size smaller. */
const LONG_ROLES = 24;

const typeOf = (step: Step) =>
  Object.fromEntries(
    (['near', 'far', 'distant'] as const).flatMap((distance): [string, string | number][] => [
      [`--name-${distance}`, `${nameSetting(step)[distance].fontSize}px`],
      [`--roles-${distance}`, rolesLines(step, distance)],
    ]),
  ) as CSSProperties;

export const StepCard = memo(
  function StepCard({ data, selected }: NodeProps<StepNode>) {
    const { id, step, tone, route, isStart, hiddenRules } = data;
    const name = labelOf(step);
    const isNaming = useCanvas((canvas) => canvas.naming === id);
    const roles = useWorkflow((workflow) => rolesCaption(workflow.roles, id));
    const [isPointedAt, setPointedAt] = useState(false);
    const hidden = `${counted(hiddenRules, 'rule')} not drawn`;
    return (
      // `nokey` lets Shift and a click add the card to the selection, rather than start a marquee.
      <div
        ref={startAtDistance}
        className="card nokey"
        data-tone={tone}
        data-route={route}
        onPointerDown={(event) => pressNode(event, id)}
        onPointerEnter={() => setPointedAt(true)}
        onPointerLeave={() => setPointedAt(false)}
      >
        <div className="card-head" style={typeOf(step)}>
          {roles !== undefined && (
            <span className="card-roles" data-long={roles.length > LONG_ROLES || undefined} title={roles}>
              {roles}
            </span>
          )}
          {isNaming ? (
            <NameField
              label="Step name"
              name={name}
              node={id}
              onFinish={(typed) => finishNaming(id, typed)}
              onMoreNames={(names) => createChain(names, { after: { from: id } })}
            />
          ) : (
            <span className="card-name" title={name}>
              {name}
            </span>
          )}
        </div>
        <Performer {...data} />
        {isStart && <StartMark />}
        {hiddenRules > 0 && (
          <span className="card-rules" role="img" aria-label={hidden} title={hidden}>
            <Spline aria-hidden />
            {hiddenRules}
          </span>
        )}
        {(tone === 'conflict' || tone === 'aside') && (
          <span className="card-alert" role="img" aria-label="In conflict">
            <TriangleAlert aria-hidden />
          </span>
        )}
        <LogCount of="steps" id={id} />
        <Dots
          id={id}
          title="Drag to another step for a rule or an arrow, or to a free spot for the next step"
        />
        {(selected || isPointedAt) && <NextButtons id={id} />}
      </div>
    );
  },
  (before, after) => before.data === after.data && before.selected === after.selected,
);
