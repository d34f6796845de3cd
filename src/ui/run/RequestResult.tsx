import { Ban, CircleCheck, Hourglass, Play, type LucideIcon } from 'lucide-react';
import { denialSentence } from '../../analysis/text/wording.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import type { Workflow } from '../../model/workflow.ts';
import { useCase } from '../../state/results/case.ts';
import { Prose } from '../shared/Prose.tsx';

interface Look {
  icon: LucideIcon;
  tone?: 'good' | 'bad';
  title: string;
  text: string;
}

/** The ruling on the latest request. */
export function RequestResult({ workflow }: { workflow: Workflow }) {
  const { icon: Icon, tone, title, text } = lookOf(workflow, useCase());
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

function lookOf(
  workflow: Workflow,
  { done, request, interrupted }: ReturnType<typeof useCase.getState>,
): Look {
  if (!request) {
    return {
      icon: Play,
      title: interrupted ? 'The workflow changed, so the case starts afresh' : 'Step through one case',
      text: 'Choose who asks to do a step. It is allowed only if the rest of the case can still be staffed.',
    };
  }
  const { act, ruling } = request;
  const asked = `${labelIn(workflow.users, act.user)} for ${labelIn(workflow.steps, act.step)}`;
  if (!ruling)
    return { icon: Hourglass, title: `Checking ${asked}`, text: 'Looking for a way to finish the case…' };
  if (!ruling.allowed) {
    return { icon: Ban, tone: 'bad', title: `Denied: ${asked}`, text: denialSentence(workflow, act, ruling) };
  }
  const isComplete = done.length === workflow.steps.length;
  const text = isComplete
    ? 'The case is complete, and every rule was kept.'
    : 'The rest of the case can still be staffed.';
  return { icon: CircleCheck, tone: 'good', title: `Allowed: ${asked}`, text };
}
