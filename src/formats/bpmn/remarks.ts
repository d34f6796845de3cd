// What a person should know about how the chosen activities were understood.
import { quote } from '../../model/input-error.ts';
import { labelOf, type Flow } from '../../model/workflow.ts';
import { noticeOf, type Notice } from '../shared/imported.ts';
import { stepsInLoops } from './flows.ts';
import { ACTIVITY_KINDS, isHumanTask, type Activity, type BpmnModel } from './model.ts';

export function remarksOn(model: BpmnModel, chosen: Activity[], flows: Flow[]): Notice[] {
  const isChosen = new Set(chosen);
  const withKind = (activity: Activity) => `${labelOf(activity)} (${ACTIVITY_KINDS[activity.kind]})`;
  const eachOf = (list: 'people' | 'expressions') =>
    chosen.flatMap((activity) =>
      activity[list].length > 0 ? `${labelOf(activity)}: ${activity[list].map(quote).join(', ')}` : [],
    );
  return [
    ...noticeOf(
      'warning',
      'The file has no plain, user or manual tasks, so its other tasks are taken as steps.',
      model.activities.some(isHumanTask) ? [] : chosen.map(withKind),
    ),
    ...runsOnce(model, chosen, flows),
    ...noticeOf(
      'warning',
      'These assignments are only known when the process runs. They are not guessed; the lane or pool stands in where no group is named.',
      eachOf('expressions'),
    ),
    ...noticeOf(
      'warning',
      'These tasks are assigned to named people, who are neither added nor pinned. Where nothing else names a role, the role bears their name.',
      eachOf('people'),
    ),
    ...noticeOf(
      'info',
      'These activities are not taken as steps. The order runs on through them.',
      model.activities.filter((activity) => !isChosen.has(activity)).map(withKind),
    ),
  ];
}

function runsOnce({ hasAlternatives }: BpmnModel, chosen: Activity[], flows: Flow[]): Notice[] {
  const looping = stepsInLoops(flows);
  const details = chosen
    .filter(({ id, repeats }) => repeats || looping.has(id))
    .map((activity) => `${labelOf(activity)} may run more than once`);
  const features = [
    hasAlternatives && 'alternative branches',
    details.length > 0 && 'repeated or multi-instance tasks',
  ];
  if (!features.some(Boolean)) return [];
  const text = `The process has ${features.filter(Boolean).join(', and ')}. Each step is checked as if it runs exactly once.`;
  return [{ severity: 'warning', text, ...(details.length > 0 && { details }) }];
}
