import { deleteItems, describeDeletion } from '../../../model/edits/deletion.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { counted, listed, ruleSentence } from '../../../model/text/sentences.ts';
import { labelOf, type Step, type Workflow } from '../../../model/workflow.ts';
import { doubtOf, noticeOf, type Imported } from '../../shared/imported.ts';
import type { Activity, BpmnChoices, BpmnModel } from '../model.ts';
import { finishingOrder } from '../order/reduce.ts';
import type { Identities } from './identities.ts';
import { keyOf } from './roles.ts';
import { stamped, stampOf } from './stamps.ts';

/** An activity that is ticked. */
export interface Chosen {
  activity: Activity;
  vertex: number;
  /** The id of its step, or of one for each instance. */
  steps: string[];
}

/** In the order of work. Files list their activities in any order. */
export function chosenActivities(model: BpmnModel, choices: BpmnChoices, identities: Identities): Chosen[] {
  const ticked = new Set(choices.steps);
  return finishingOrder(model.order)
    .reverse()
    .flatMap((vertex) => {
      const activity = model.activities.at(vertex);
      if (!activity || !ticked.has(activity.id)) return [];
      const { instances } = activity;
      const length = (instances && (choices.instances.get(activity.id)?.count ?? instances.count)) ?? 1;
      return {
        activity,
        vertex,
        steps: Array.from({ length }, (_, i) => identities.stepId(activity, i + 1)),
      };
    });
}

export function dropMissing(workflow: Workflow, missing: Step[], remove: boolean): Imported {
  if (!remove || missing.length === 0) {
    const text = 'These steps are no longer taken from the model, and are kept as they are.';
    return { workflow, notices: noticeOf('info', text, missing.map(labelOf)) };
  }
  const deletion = deleteItems(workflow, { steps: missing.map(({ id }) => id) });
  const rules = [
    ...deletion.alsoDeleted.rules.map((rule) => `Rule deleted: ${ruleSentence(workflow, rule, 6)}`),
    ...deletion.shortened.map((rule) => `Rule shortened: ${ruleSentence(workflow, rule, 6)}`),
  ];
  const details = [...missing.map((step) => `Step deleted: ${labelOf(step)}`), ...rules];
  const text = `The revised model lacks steps of the earlier one. ${describeDeletion(deletion)}`;
  const notices = rules.length > 0 ? doubtOf(text, details) : noticeOf('warning', text, details);
  return { workflow: deletion.workflow, notices };
}

const candidatesOf = ({ roles, people }: Activity) => [...roles.map(({ name }) => name), ...people];

/** A lone role that gives way to another shows in the grants, and an assignee in the pin. */
const isOfferedAround = ({ roles, people, assignee }: Activity) =>
  !assignee && (roles.length > 1 || people.length > 0);

export function mergeSteps(workflow: Workflow, chosen: Chosen[], origin: string): Imported {
  const existing = byId(workflow.steps);
  const merged = chosen.flatMap(({ activity, steps }) =>
    steps.map((id, i) => {
      const step = existing.get(id) ?? { id };
      const name = steps.length > 1 ? `${labelOf(activity)} (${i + 1} of ${steps.length})` : activity.name;
      const note = step.note ?? activity.documentation;
      return stamped(
        { ...step, ...(name && { name }), ...(note && { note }) },
        {
          model: origin,
          source: activity.id,
          instance: i > 0 ? i + 1 : undefined,
          process: activity.process,
          assignee: stampOf(step)?.assignee,
          candidates: i === 0 && isOfferedAround(activity) ? candidatesOf(activity) : undefined,
        },
      );
    }),
  );
  const added = merged.filter(({ id }) => !existing.has(id));
  assertCount('steps', existing.size + added.length, '');
  const renamed = merged.flatMap((step) => {
    const before = labelOf(existing.get(step.id) ?? step);
    return before === labelOf(step) ? [] : `${before} is now ${labelOf(step)}`;
  });
  const narrowed = chosen.flatMap(({ activity, steps: [id] }) => {
    const stamp = existing.has(id) && !activity.assignee ? stampOf(existing.get(id)!) : undefined;
    const named = new Set(candidatesOf(activity).map(keyOf));
    const dropped = (stamp?.candidates ?? [stamp?.assignee ?? []].flat()).filter(
      (name) => !named.has(keyOf(name)),
    );
    return dropped.length > 0 ? `${labelOf(activity)}: ${listed(dropped, 6)}` : [];
  });
  const kept = merged.length - added.length;
  const text = `${counted(added.length, 'step')} added${kept > 0 ? `, ${kept} kept with rules and grants` : ''}.`;
  return {
    workflow: {
      ...workflow,
      steps: [...workflow.steps.map((step) => byId(merged).get(step.id) ?? step), ...added],
    },
    notices: [
      { severity: chosen.length > 0 ? 'info' : 'warning', text },
      ...noticeOf('info', 'These steps are renamed.', renamed),
      ...doubtOf(
        'The model no longer offers these steps to these roles or people. Their grants are kept; revoke those that no longer apply.',
        narrowed,
      ),
    ],
  };
}
