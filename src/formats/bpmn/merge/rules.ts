// The rules that the model's markings and assignments amount to.
import { IdMaker } from '../../../model/ids.ts';
import { labelIn } from '../../../model/queries/lookup.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { counted, listed, ruleSentence } from '../../../model/text/sentences.ts';
import { labelOf, levelOf, type Constraint, type Workflow } from '../../../model/workflow.ts';
import { doubtOf, noticeOf, type Imported } from '../../shared/imported.ts';
import type { BpmnChoices, BpmnModel, Marking } from '../model.ts';
import type { Chosen } from './steps.ts';

type Rule = Pick<Marking, 'type' | 'note'> & { steps: string[] };

const keyOf = ({ type, steps }: Pick<Constraint, 'type' | 'steps'>) =>
  JSON.stringify([type, steps.toSorted()]);

export function mergeRules(
  workflow: Workflow,
  model: BpmnModel,
  chosen: Chosen[],
  choices: BpmnChoices,
): Imported {
  const stepsOf = new Map(chosen.map(({ activity, steps }) => [activity.id, steps]));
  const apart = chosen.filter(
    ({ activity, steps }) => steps.length > 1 && choices.instances.get(activity.id)?.needDifferentPeople,
  );
  const wanted = [
    ...model.markings.flatMap((marking) => rulesFor(marking, stepsOf)),
    ...apart.map(({ steps }): Rule => ({
      type: 'different',
      steps,
      note: 'Instances of one task in the BPMN model',
    })),
  ];
  // A rule that was switched off since the last import stays off.
  const present = new Set(workflow.constraints.filter((rule) => !levelOf(rule)).map(keyOf));
  const ids = new IdMaker(workflow.constraints);
  const added = wanted
    .filter((rule) => present.size < present.add(keyOf(rule)).size)
    .map((rule): Constraint => ({ id: ids.numbered('c'), ...rule }));
  assertCount('constraints', workflow.constraints.length + added.length, '');

  const incomplete = model.markings
    .filter(({ type, activities }) => type === 'different' && !activities.every((id) => stepsOf.has(id)))
    .map(({ activities }) =>
      listed(
        activities.map((id) => labelIn(model.activities, id)),
        6,
      ),
    );
  const [own, stated] = [new Set([...stepsOf.values()].flat()), new Set(wanted.map(keyOf))];
  const others = workflow.constraints.filter((rule) => !stated.has(keyOf(rule)));
  const unmarked = others.filter(
    ({ note, steps, enabled }) =>
      note?.endsWith(' in the BPMN model') && enabled !== false && steps.every((id) => own.has(id)),
  );
  const named = new Set(others.flatMap(({ steps }) => steps));
  const uncovered = chosen.filter(({ steps }) => named.has(steps[0]) && !steps.every((id) => named.has(id)));
  const inWords = (rule: Constraint) => ruleSentence(workflow, rule, 6);
  return {
    workflow: added.length > 0 ? { ...workflow, constraints: [...workflow.constraints, ...added] } : workflow,
    notices: [
      ...noticeOf('info', `${counted(added.length, 'rule')} added from the model.`, added.map(inWords)),
      ...doubtOf(
        'These four-eyes markings name an activity that is not a step, and are not enforced for it.',
        incomplete,
      ),
      ...doubtOf(
        'The model no longer has these rules. They are kept, though the engine may not enforce them.',
        unmarked.map(inWords),
      ),
      ...doubtOf(
        'These tasks have several instances, and your rules name only some of them.',
        uncovered.map(({ activity }) => labelOf(activity)),
      ),
    ],
  };
}

/** A separation holds for each instance of an activity, and says nothing about its instances among themselves. */
function rulesFor({ type, activities, note }: Marking, stepsOf: ReadonlyMap<string, string[]>): Rule[] {
  const groups = activities.map((id) => stepsOf.get(id)).filter((steps) => steps !== undefined);
  if (type === 'same') return groups.length > 1 ? [{ type, steps: groups.flat(), note }] : [];
  const further = groups.flatMap((own, i) =>
    groups.slice(i + 1).flatMap((other) => own.flatMap((a) => other.map((b) => [a, b])).slice(1)),
  );
  const firsts = groups.map(([first]) => first);
  return firsts.length > 1 ? [firsts, ...further].map((steps) => ({ type, steps, note })) : [];
}
