// Brings back the rules that an earlier export wrote into the model.
import { isExtensionKey } from '../../../model/extensions.ts';
import { IdMaker } from '../../../model/ids.ts';
import { leaversOf } from '../../../model/leavers.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { peopleNamedBy, traitsOf, withoutPeople } from '../../../model/rules/index.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { counted, ruleSentence } from '../../../model/text/sentences.ts';
import { UNLISTED } from '../../../model/unlisted.ts';
import { labelOf, levelOf, type Constraint, type Workflow } from '../../../model/workflow.ts';
import { doubtOf, noticeOf, type Imported } from '../../shared/imported.ts';
import type { StepReference } from '../carried/format.ts';
import type { CarriedRules } from '../model.ts';
import { keyOf } from './roles.ts';
import type { Chosen } from './steps.ts';

const NOT_TERMS = ['id', 'name', 'note', 'position', 'enabled', 'static', 'accepted', 'steps'];

const subjectOf = ({ type, steps }: Constraint) =>
  JSON.stringify([type, traitsOf(type).ordered ? steps : steps.toSorted()]);

function termsOf(rule: Constraint): string {
  const fields = Object.entries(rule).filter(([key]) => !NOT_TERMS.includes(key) && !isExtensionKey(key));
  return subjectOf(rule) + JSON.stringify(fields.sort());
}

export function mergeCarriedRules(before: Workflow, carried: CarriedRules, chosen: Chosen[]): Imported {
  if (carried.rules.length === 0) return { workflow: before, notices: [] };
  const levels = before.levels.length > 0 ? before.levels : carried.levels;
  const stepsOf = new Map(chosen.map(({ activity, steps }) => [activity.id, steps]));
  const stepFor = (reference: StepReference) => {
    if (typeof reference === 'string') return stepsOf.get(reference)?.[0];
    return 'task' in reference
      ? stepsOf.get(reference.task)?.[reference.instance - 1]
      : byId(before.steps).get(reference.step)?.id;
  };
  const levelFor = (id: string) => {
    const name = keyOf(labelOf(byId(carried.levels).get(id)!));
    return (levels.find((level) => keyOf(labelOf(level)) === name) ?? byId(levels).get(id))?.id;
  };
  const left = new Set(leaversOf(before).flatMap(({ id }) => (byId(before.users).has(id) ? [] : id)));

  const present = new Map(before.constraints.map((rule) => [termsOf(rule), rule]));
  const ids = new IdMaker(before.constraints);
  const added: Constraint[] = [];
  const differing: Constraint[] = [];
  const lost: string[] = [];
  for (const { rule: given, steps: references } of carried.rules) {
    const steps = [...new Set(references.flatMap((reference) => stepFor(reference) ?? []))];
    const level = levelOf(given) && levelFor(levelOf(given)!);
    if (steps.length < references.length || (levelOf(given) && !level)) {
      const lacking =
        steps.length < references.length
          ? 'a step'
          : `the level ${labelOf(byId(carried.levels).get(levelOf(given)!)!)}`;
      lost.push(
        `${[given.id, given.name, given.note].filter(Boolean).join(', ')}: the workflow lacks ${lacking}`,
      );
      continue;
    }
    const rule = withoutPeople({ ...given, ...(level && { level }), steps }, left);
    const namesake = byId(before.constraints).get(rule.id);
    const own = namesake && subjectOf(namesake) === subjectOf(rule) ? namesake : present.get(termsOf(rule));
    if (!own) added.push({ ...rule, id: ids.like(rule.id, '-') });
    else if (termsOf(own) !== termsOf(rule) || switchesOf(own) !== switchesOf(rule)) differing.push(own);
  }

  const strangers = [...new Set(added.flatMap(peopleNamedBy))].filter((id) => !byId(before.users).has(id));
  assertCount('constraints', before.constraints.length + added.length, '');
  assertCount('users', before.users.length + strangers.length, '');
  const workflow = {
    ...before,
    levels: added.some(levelOf) ? levels : before.levels,
    users: strangers.length > 0 ? [...before.users, ...strangers.map((id) => ({ id }))] : before.users,
    constraints: added.length > 0 ? [...before.constraints, ...added] : before.constraints,
  };
  const inWords = (rule: Constraint) => ruleSentence(workflow, rule, 6);
  return {
    workflow,
    notices: [
      ...noticeOf(
        'info',
        `${counted(added.length, 'rule')} brought back from the model’s tasks.`,
        added.map(inWords),
      ),
      ...doubtOf('The model’s tasks carry these rules, which cannot be brought back.', lost),
      ...doubtOf(
        'The model’s tasks carry another version of these rules. The workflow’s is kept.',
        differing.map(inWords),
      ),
      ...doubtOf(UNLISTED, strangers),
    ],
  };
}

const switchesOf = (rule: Constraint) =>
  `${rule.enabled !== false} ${rule.type === 'different' && rule.static === true}`;
