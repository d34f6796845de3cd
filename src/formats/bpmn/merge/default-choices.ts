import { groupBy } from '../../../model/group-by.ts';
import type { Workflow } from '../../../model/workflow.ts';
import {
  MOST_INSTANCES,
  type Activity,
  type BpmnChoices,
  type BpmnModel,
  type InstanceChoice,
} from '../model.ts';
import { Identities } from './identities.ts';

/** The human work, or all tasks if there is none, and whatever is a step already or carries a rule. */
export function defaultBpmnChoices(workflow: Workflow, model: BpmnModel, isRevision?: boolean): BpmnChoices {
  const identities = new Identities(workflow, model, isRevision);
  const carried = carriedInstances(model);
  const isHuman = ({ work }: Activity) => work === 'human';
  const isWanted = model.activities.some(isHuman) ? isHuman : ({ kind }: Activity) => kind.endsWith('Task');
  const ticked = model.activities.filter(
    (activity) => isWanted(activity) || identities.existingStep(activity) || carried.has(activity.id),
  );

  /** What earlier steps, or the rules that the task carries, show the user to have said about its instances. */
  const answersFor = (activity: Activity): InstanceChoice => {
    const [steps, uses] = [identities.existingSteps(activity), carried.get(activity.id) ?? []];
    const known = uses.reduce((most, { instance }) => Math.max(most, instance), steps.length);
    if (known < 2) return {};
    const areApart =
      [...groupBy(uses, ({ rule }) => rule)].some(
        ([{ type }, own]) => type === 'different' && own.length === known,
      ) ||
      (steps.length > 1 &&
        workflow.constraints.some(
          (rule) => rule.type === 'different' && steps.every((id) => rule.steps.includes(id)),
        ));
    return {
      count: activity.instances!.count ?? Math.min(known, MOST_INSTANCES),
      needDifferentPeople: areApart || undefined,
    };
  };
  return {
    steps: ticked.map(({ id }) => id),
    instances: new Map(
      ticked.filter(({ instances }) => instances).map((activity) => [activity.id, answersFor(activity)]),
    ),
    isRevision,
    removeMissing: true,
    joinLanes: false,
    keepDrawing: false,
  };
}

/** For each task, where the carried rules name it. */
function carriedInstances({ carried }: BpmnModel) {
  const uses = carried.rules.flatMap(({ rule, steps }) =>
    steps.flatMap((step) =>
      typeof step === 'string' ? { rule, task: step, instance: 1 } : 'task' in step ? { rule, ...step } : [],
    ),
  );
  return groupBy(uses, ({ task }) => task);
}
