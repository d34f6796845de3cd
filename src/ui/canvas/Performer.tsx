// The lower part of a card: who does the step.
import { Pin, Users, UserX } from 'lucide-react';
import { alternativeCaption } from '../../diagram/card-text.ts';
import { unitTint } from '../../diagram/tints.ts';
import { authorisedCounts } from '../../model/queries/authorisation.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { appliesOn } from '../../model/routes/on-route.ts';
import { exceptionPhrase } from '../../model/text/routes.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf } from '../../model/workflow.ts';
import { getWorkflow, useWorkflow } from '../../state/document/document.ts';
import { useShownRoute } from '../../state/view/route.ts';
import { usePreview } from '../../state/view/spotlight.ts';
import { Avatar } from '../kit/Avatar.tsx';
import { useDrawnPlan } from '../shared/drawn-plan.ts';
import type { StepNode } from './scene.ts';

const MOST_EXCEPTIONS_TOLD = 8;

export function Performer({ id, step: { pinned }, pinTone, route: onRoute }: StepNode['data']) {
  const usual = useDrawnPlan(({ plan }) => plan?.get(id));
  // Only a card that has exceptions hears of a change in them.
  const drawnExceptions = useDrawnPlan(({ exceptions }) =>
    exceptions?.some(({ step }) => step === id) ? exceptions : undefined,
  );
  const previewed = usePreview(({ preview }) => preview?.staffing);
  const route = useShownRoute();
  const exceptions =
    (previewed ? previewed.exceptions : drawnExceptions)?.filter(({ step }) => step === id) ?? [];
  const performer =
    (route && exceptions.find((exception) => appliesOn(exception, route))?.user) ??
    (previewed ? previewed.plan.get(id) : (pinned ?? usual));

  const user = useWorkflow((workflow) => byId((previewed?.workflow ?? workflow).users).get(performer ?? ''));
  const alternative = useWorkflow((workflow) =>
    route ? undefined : alternativeCaption(previewed?.workflow ?? workflow, exceptions),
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

  if (onRoute === 'off') {
    return (
      <div className="card-staffing" data-tint="none">
        <span className="card-who truncate">Not on this route</span>
      </div>
    );
  }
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
  if (alternative !== undefined) {
    const phrases = exceptions
      .slice(0, MOST_EXCEPTIONS_TOLD)
      .map((each) => exceptionPhrase(previewed?.workflow ?? getWorkflow(), each));
    return (
      <div
        className="card-staffing"
        data-tint={tint}
        data-varies
        title={[labelOf(user), ...phrases].join(',\nor ')}
      >
        <span className="card-who">
          <span className="card-person truncate">{labelOf(user)}, </span>
          <span className="card-alternative truncate">{alternative}</span>
        </span>
      </div>
    );
  }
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
