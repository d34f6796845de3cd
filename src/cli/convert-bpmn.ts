// The BPMN importer's choices, from the flags of `convert`.
import { defaultBpmnChoices, mergeBpmn } from '../formats/bpmn/merge.ts';
import { MOST_INSTANCES, type Activity, type InstanceChoice } from '../formats/bpmn/model.ts';
import { readBpmn } from '../formats/bpmn/read.ts';
import type { Imported } from '../formats/shared/imported.ts';
import { quote } from '../model/input-error.ts';
import type { Workflow } from '../model/workflow.ts';
import { taskFlags, type BpmnFlags } from './bpmn-options.ts';
import { oneOf, UsageError } from './command.ts';

const ANSWERS = { yes: true, no: false };

/** Takes the flags that name a task of this model out of `unused`, since others may be meant for another file. */
export function importBpmn(
  workflow: Workflow,
  bytes: Uint8Array,
  flags: BpmnFlags,
  unused: Set<string>,
): Imported {
  const model = readBpmn(bytes);
  const isRevision =
    flags.revision === undefined ? undefined : ANSWERS[oneOf('--revision', flags.revision, ANSWERS)];
  const defaults = defaultBpmnChoices(workflow, model, isRevision);
  const [steps, instances] = [new Set(defaults.steps), new Map(defaults.instances)];
  const answer = (id: string, choice: InstanceChoice) =>
    instances.set(id, { ...instances.get(id), ...choice });

  for (const { flag, value, text } of taskFlags(flags)) {
    const [task, count] = flag === 'instances' ? taskAndCount(value) : [value];
    for (const { id, instances: marker } of activitiesNamed(model.activities, task)) {
      unused.delete(text);
      if (flag === 'tick') steps.add(id);
      else if (flag === 'untick') steps.delete(id);
      else if (!marker) throw new UsageError(`${text}: that task has no multi-instance marker`);
      else answer(id, count ? { count } : { needDifferentPeople: flag === 'different-people' });
    }
  }
  return mergeBpmn(workflow, model, {
    steps: [...steps],
    instances,
    isRevision,
    removeMissing: !flags['keep-steps'],
    keepDrawing: flags['keep-drawing'] ?? false,
    joinLanes: flags['join-lanes'] ?? false,
  });
}

function activitiesNamed(activities: Activity[], text: string): Activity[] {
  const withId = activities.filter(({ id }) => id === text);
  return withId.length > 0
    ? withId
    : activities.filter(({ name }) => name?.toLowerCase() === text.toLowerCase());
}

function taskAndCount(value: string): [string, number] {
  const [, task, count] = /^(.+)=(\d+)$/.exec(value) ?? [];
  if (Number(count) >= 1 && Number(count) <= MOST_INSTANCES) return [task, Number(count)];
  throw new UsageError(
    `--instances needs TASK=COUNT, with a count from 1 to ${MOST_INSTANCES}, not ${quote(value)}`,
  );
}
