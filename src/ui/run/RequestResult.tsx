import { Ban, CircleCheck, Clock, Diamond, Hourglass, Play, type LucideIcon } from 'lucide-react';
import { denialSentence } from '../../analysis/text/wording.ts';
import { isAct } from '../../analysis/monitor/case-order.ts';
import { routePhrase } from '../../model/text/routes.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import type { Workflow } from '../../model/workflow.ts';
import { useCase, type CaseState } from '../../state/results/case.ts';
import { Prose } from '../shared/Prose.tsx';

interface Look {
  icon: LucideIcon;
  tone?: 'good' | 'bad';
  title: string;
  text: string;
}

const COMPLETE = 'The case is complete, and every rule was kept.';

/** The ruling on the latest request, or the latest outcome. */
export function RequestResult({ workflow, isOver }: { workflow: Workflow; isOver: boolean }) {
  const { icon: Icon, tone, title, text } = lookOf(workflow, useCase(), isOver);
  return (
    <section className="callout" data-tone={tone} aria-label="Ruling" aria-live="polite" aria-atomic>
      <Icon aria-hidden />
      <strong>{title}</strong>
      <p>
        <Prose>{text}</Prose>
      </p>
    </section>
  );
}

function lookOf(workflow: Workflow, { done, request, interrupted }: CaseState, isOver: boolean): Look {
  const last = done.at(-1);
  if (!request && last && !isAct(last)) {
    const title = routePhrase(workflow, new Map([[last.decision, last.outcomes]]));
    if (isOver) return { icon: CircleCheck, tone: 'good', title, text: COMPLETE };
    return { icon: Diamond, title, text: 'The case goes on with what is due below.' };
  }
  if (!request) {
    return {
      icon: Play,
      title: interrupted ? 'The workflow changed, so the case starts afresh' : 'Step through one case',
      text: 'Choose who asks to do the step that is due. It is allowed if the case can still be finished.',
    };
  }
  const { act, ruling } = request;
  const asked = `${labelIn(workflow.users, act.user)} for ${labelIn(workflow.steps, act.step)}`;
  if (!ruling)
    return { icon: Hourglass, title: `Checking ${asked}`, text: 'Looking for a way to finish the case…' };
  if (!ruling.allowed) {
    const icon = ruling.reason === 'not-due' ? Clock : Ban;
    return { icon, tone: 'bad', title: `Denied: ${asked}`, text: denialSentence(workflow, act, ruling) };
  }
  const text = isOver ? COMPLETE : 'The rest of the case can still be staffed.';
  return { icon: CircleCheck, tone: 'good', title: `Allowed: ${asked}`, text };
}
