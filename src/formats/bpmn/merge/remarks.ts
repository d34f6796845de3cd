// What a person should know about how the model's activities were understood.
import { quote } from '../../../model/input-error.ts';
import { listed } from '../../../model/text/sentences.ts';
import { labelOf } from '../../../model/workflow.ts';
import { doubtOf, noticeOf, type Notice } from '../../shared/imported.ts';
import { ACTIVITY_KINDS, MOST_INSTANCES, type Activity, type BpmnChoices, type BpmnModel } from '../model.ts';
import type { Identities } from './identities.ts';
import type { Chosen } from './steps.ts';

const withKind = (activity: Activity) => `${labelOf(activity)} (${ACTIVITY_KINDS[activity.kind]})`;

/** A line for each activity of which there is something to say. */
const linesOf = (activities: Activity[], say: (activity: Activity) => string | false | undefined) =>
  activities.flatMap((activity) => (say(activity) ? `${labelOf(activity)}: ${say(activity)}` : []));

export function remarksOn(model: BpmnModel, chosen: Chosen[], choices: BpmnChoices): Notice[] {
  const taken = new Set(chosen.map(({ activity }) => activity));
  const [steps, others] = [[...taken], model.activities.filter((activity) => !taken.has(activity))];
  return [
    ...doubtOf(
      'The file has no plain, user or manual tasks, so its other tasks are taken as steps.',
      model.activities.some(({ work }) => work === 'human') ? [] : steps.map(withKind),
    ),
    ...onInstances(chosen, choices),
    ...doubtOf(
      'These assignments are only known when the process runs. They are not guessed; the lane or pool stands in where nobody is named.',
      linesOf(steps, ({ expressions }) => expressions.map(quote).join(', ')),
    ),
    ...doubtOf(
      'These tasks stand in a second lane set too. Only the first lane set grants them.',
      linesOf(steps, ({ otherLanes }) => listed(otherLanes, 6)),
    ),
    ...doubtOf(
      'These tasks are in a process that is called from different lanes. Each is one step, which any of those lanes may do.',
      linesOf(
        steps,
        ({ roles, roleSource }) =>
          roleSource !== 'assignment' &&
          roles.length > 1 &&
          listed(
            roles.map(({ name }) => name),
            6,
          ),
      ),
    ),
    ...doubtOf(
      'An engine passes through a plain task with no lane or owner, so these are not taken as steps.',
      others.filter(({ work }) => work === 'placeholder').map(labelOf),
    ),
    ...doubtOf(
      'Somebody fills in these start forms, but they are not taken as steps, so no rule covers that person.',
      others.filter(({ hasForm }) => hasForm).map(labelOf),
    ),
    ...doubtOf(
      'These activities call processes that are not in the file. Any human work in those is not staffed.',
      linesOf(others, ({ callsElsewhere }) => callsElsewhere && quote(callsElsewhere)),
    ),
    ...noticeOf(
      'info',
      'These activities are not taken as steps. The order runs on through them.',
      others.map(withKind),
    ),
  ];
}

function onInstances(chosen: Chosen[], choices: BpmnChoices): Notice[] {
  const several = chosen.flatMap(({ activity, steps }) => (steps.length > 1 ? activity : []));
  const uncounted = chosen
    .map(({ activity }) => activity)
    .filter(({ id, instances }) => instances && !instances.count && !choices.instances.get(id)?.count);
  return [
    ...doubtOf(
      `The model gives no usable count, from 1 to ${MOST_INSTANCES}, for these multi-instance tasks. Each is one step until you give one.`,
      linesOf(uncounted, ({ instances }) =>
        instances!.expression ? quote(instances!.expression) : 'no count',
      ),
    ),
    ...doubtOf(
      'One person may do every instance of these tasks, until you say that they need different people.',
      several.filter(({ id }) => choices.instances.get(id)?.needDifferentPeople === undefined).map(labelOf),
    ),
    ...doubtOf(
      'A completion condition may end these tasks early. All their instances are staffed.',
      several.filter(({ instances }) => instances!.mayEndEarly).map(labelOf),
    ),
  ];
}

/** Says so when the file shares task ids with an earlier model and is not taken for its revision. */
export function remarksOnRevision({ earlier, isRevision }: Identities, choices: BpmnChoices): Notice[] {
  if (!earlier || isRevision) return [];
  const text =
    'These steps of an earlier model have ids that this one uses too. It is taken for another model, and both keep their steps and rules.';
  const lines = earlier.shared.map(labelOf);
  return choices.isRevision === undefined ? doubtOf(text, lines) : noticeOf('info', text, lines);
}
