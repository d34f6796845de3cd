import { withPositions } from '../../diagram/layout.ts';
import { deleteItems, describeDeletion } from '../../model/edits/deletion.ts';
import { flowKey } from '../../model/edits/flows.ts';
import { assertCount } from '../../model/schema/limits.ts';
import { IdMaker } from '../../model/ids.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { counted, listed, ruleSentence } from '../../model/text/sentences.ts';
import {
  labelOf,
  levelOf,
  type Constraint,
  type Flow,
  type Step,
  type Workflow,
} from '../../model/workflow.ts';
import { noticeOf, type Imported } from '../shared/imported.ts';
import { flowsBetween, inWorkingOrder } from './flows.ts';
import { isHumanTask, type Activity, type BpmnChoices, type BpmnModel } from './model.ts';
import { placeActivities } from './place.ts';
import { remarksOn } from './remarks.ts';
import { mergeRoles } from './roles.ts';

/** Says which model a step came from, so that a revision knows which steps it has lost. */
type Stamped = Step & { 'x-bpmn'?: { model?: unknown; id?: unknown } };

/** A pasted copy carries the stamp too, but under another id. */
const originOf = (step: Stamped | undefined): unknown =>
  step?.['x-bpmn']?.id === step?.id ? step?.['x-bpmn']?.model : undefined;

/** The human tasks, or all tasks if there are none, and whatever is a step already. */
export function defaultBpmnChoices(workflow: Workflow, { activities }: BpmnModel): BpmnChoices {
  const isWanted = activities.some(isHumanTask) ? isHumanTask : ({ kind }: Activity) => kind.endsWith('Task');
  const ticked = activities.filter((activity) => isWanted(activity) || byId(workflow.steps).has(activity.id));
  return { steps: ticked.map(({ id }) => id), removeMissing: true };
}

/** The steps from an earlier import of this model that are not among the chosen: what `removeMissing` is about. */
export function missingSteps(workflow: Workflow, model: BpmnModel, choices: BpmnChoices): Step[] {
  const [origin, chosen] = [originFor(workflow, model), new Set(choices.steps)];
  return workflow.steps.filter((step) => originOf(step) === origin && !chosen.has(step.id));
}

export function mergeBpmn(before: Workflow, model: BpmnModel, choices: BpmnChoices): Imported {
  const ticked = new Set(choices.steps);
  const chosen = inWorkingOrder(model).filter(({ id }) => ticked.has(id));
  assertCount('steps', chosen.length, '');
  const flows = flowsBetween(model, ticked);
  const stages: ((workflow: Workflow) => Imported)[] = [
    (workflow) => dropMissing(workflow, missingSteps(before, model, choices), choices.removeMissing),
    (workflow) => mergeSteps(workflow, chosen, originFor(before, model)),
    (workflow) => mergeFlows(workflow, flows, ticked),
    (workflow) => mergeRoles(workflow, chosen),
    (workflow) => mergeSeparations(workflow, model),
  ];
  const isBlank = before.steps.length === 0 && before.name === undefined;
  let workflow = isBlank && model.name ? { ...before, name: model.name } : before;
  const notices = stages.flatMap((stage) => {
    const result = stage(workflow);
    workflow = result.workflow;
    return result.notices;
  });
  return {
    workflow: withPositions(workflow),
    notices: [...notices, ...remarksOn(model, chosen, flows), ...model.notices],
  };
}

/** A file revises the model with which it shares a step. Names and process ids repeat too often to tell. */
function originFor({ steps }: Workflow, model: BpmnModel): string {
  const known = model.activities
    .map(({ id }) => originOf(byId(steps).get(id)))
    .find((o) => typeof o === 'string');
  const origins = steps.map(originOf).flatMap((id) => (typeof id === 'string' ? { id } : []));
  return known ?? new IdMaker(origins).numbered('m');
}

function dropMissing(workflow: Workflow, missing: Step[], remove: boolean): Imported {
  if (!remove || missing.length === 0) {
    const text = 'These steps are no longer taken from the model, and are kept as they are.';
    return { workflow, notices: noticeOf('info', text, missing.map(labelOf)) };
  }
  const deletion = deleteItems(workflow, { steps: missing.map(({ id }) => id) });
  const details = [
    ...missing.map((step) => `Step deleted: ${labelOf(step)}`),
    ...deletion.alsoDeleted.rules.map((rule) => `Rule deleted: ${ruleSentence(workflow, rule, 6)}`),
    ...deletion.shortened.map((rule) => `Rule shortened: ${ruleSentence(workflow, rule, 6)}`),
  ];
  const text = `The revised model lacks steps of the earlier one. ${describeDeletion(deletion)}`;
  return { workflow: deletion.workflow, notices: noticeOf('warning', text, details) };
}

function mergeSteps(workflow: Workflow, chosen: Activity[], origin: string): Imported {
  const [existing, activities] = [byId(workflow.steps), byId(chosen)];
  const added = chosen.filter(({ id }) => !existing.has(id));
  assertCount('steps', existing.size + added.length, '');
  const positions = placeActivities(workflow, chosen);
  const update = (step: Step): Stamped => {
    const activity = activities.get(step.id);
    if (!activity) return step;
    const name = activity.name ?? step.name;
    const note = step.note ?? activity.documentation;
    const position = step.position ?? positions.get(step.id);
    const stamp = { 'x-bpmn': { model: origin, id: step.id } };
    return { ...step, ...(name && { name }), ...(note && { note }), ...(position && { position }), ...stamp };
  };
  const renamed = chosen.flatMap(({ id, name }) => {
    const step = existing.get(id);
    return step && name && name !== labelOf(step) ? `${labelOf(step)} is now ${name}` : [];
  });
  const kept = chosen.length - added.length;
  const text = `${counted(added.length, 'step')} added${kept > 0 ? `, ${kept} kept with rules and grants` : ''}.`;
  return {
    workflow: { ...workflow, steps: [...workflow.steps, ...added.map(({ id }) => ({ id }))].map(update) },
    notices: [
      { severity: chosen.length > 0 ? 'info' : 'warning', text },
      ...noticeOf('info', 'These steps are renamed.', renamed),
    ],
  };
}

/** The model decides the order among its own steps. Flows to and from other steps stay. */
function mergeFlows(workflow: Workflow, flows: Flow[], steps: ReadonlySet<string>): Imported {
  const [had, wanted] = [workflow.flows, flows].map((list) => new Set(list.map(flowKey)));
  const isStale = (flow: Flow) => steps.has(flow.from) && steps.has(flow.to) && !wanted.has(flowKey(flow));
  const merged = [
    ...workflow.flows.filter((flow) => !isStale(flow)),
    ...flows.filter((flow) => !had.has(flowKey(flow))),
  ];
  const stale = workflow.flows
    .filter(isStale)
    .map(({ from, to }) => `${labelIn(workflow.steps, from)} → ${labelIn(workflow.steps, to)}`);
  return {
    workflow: { ...workflow, flows: merged },
    notices: noticeOf('info', 'These arrows are not in the model, and are removed.', stale),
  };
}

function mergeSeparations(workflow: Workflow, { separations, activities }: BpmnModel): Imported {
  const keyOf = (steps: string[]) => JSON.stringify(steps.toSorted());
  // A rule that was switched off since the last import stays off.
  const present = new Set(
    workflow.constraints
      .filter((rule) => rule.type === 'different' && !levelOf(rule))
      .map(({ steps }) => keyOf(steps)),
  );
  const ids = new IdMaker(workflow.constraints);
  const added: Constraint[] = [];
  const incomplete: string[] = [];
  for (const separation of separations) {
    const steps = separation.activities.filter((id) => byId(workflow.steps).has(id));
    if (steps.length < separation.activities.length) {
      incomplete.push(
        listed(
          separation.activities.map((id) => labelIn(activities, id)),
          6,
        ),
      );
    }
    if (steps.length < 2 || present.has(keyOf(steps))) continue;
    present.add(keyOf(steps));
    added.push({ id: ids.numbered('c'), type: 'different', steps, note: separation.note });
  }
  assertCount('constraints', workflow.constraints.length + added.length, '');
  return {
    workflow: added.length > 0 ? { ...workflow, constraints: [...workflow.constraints, ...added] } : workflow,
    notices: [
      ...noticeOf(
        'info',
        `${counted(added.length, 'rule')} added from four-eyes markings.`,
        added.map((rule) => ruleSentence(workflow, rule, 6)),
      ),
      ...noticeOf(
        'warning',
        'These four-eyes markings name an activity that is not a step, and are not enforced for it.',
        incomplete,
      ),
    ],
  };
}
