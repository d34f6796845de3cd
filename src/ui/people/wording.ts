import { FIRST_LEVEL, levelInside } from '../../model/edits/units.ts';
import { leftOut } from '../../model/queries/left-out.ts';
import { labelIn, unitPath } from '../../model/queries/lookup.ts';
import { classNoun, counted, listed, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type User, type Workflow } from '../../model/workflow.ts';

type Structure = Pick<Workflow, 'levels' | 'units'>;

/** What a unit inside `parent` is called, such as "team"; undefined when none can be there. */
export function nounInside(structure: Structure, parent: string): string | undefined {
  if (structure.levels.length === 0) return FIRST_LEVEL.toLowerCase();
  const level = levelInside(structure, parent);
  return level && classNoun(structure, level.id).one;
}

/** The name of the group of people in no unit, in the workflow's own words. */
function noUnitLabel({ levels }: Pick<Workflow, 'levels'>): string {
  const usual = FIRST_LEVEL.toLowerCase();
  const nouns = levels.map(({ id }) => classNoun({ levels }, id).one);
  return `No ${nouns.includes(usual) ? usual : (nouns.at(0) ?? usual)}`;
}

export const unitLabel = (structure: Structure, unitId: string | undefined): string =>
  unitId ? labelIn(structure.units, unitId) : noUnitLabel(structure);

/** "Operations › Buying", which tells namesakes apart. */
export const pathLabel = (structure: Structure, unitId: string | undefined): string =>
  unitId ? unitPath(structure, unitId).map(labelOf).join(' › ') : noUnitLabel(structure);

/** One person by name, more by number. */
export const peopleLabel = ({ users }: Pick<Workflow, 'users'>, ids: readonly string[]): string =>
  ids.length === 1 ? labelIn(users, ids[0]) : counted(ids.length, PERSON);

export const namesOf = (items: readonly { id: string; name?: string }[]): string =>
  listed(items.map(labelOf), 4);

export const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');

/** Which of their steps a person is kept from for want of a unit, as a sentence; undefined if none. */
export function whyLeftOut(workflow: Workflow, user: User): string | undefined {
  const units = unitPath(workflow, user.unit);
  if (units.length === workflow.levels.length) return undefined;
  const reasons = leftOut({ ...workflow, units, users: [user] });
  if (reasons.length === 0) return undefined;
  const barred = new Set(reasons.flatMap(({ steps }) => steps));
  const steps = namesOf(workflow.steps.filter(({ id }) => barred.has(id)));
  const noun = classNoun(workflow, reasons.at(-1)!.level).one;
  return `Left out of ${steps}: a rule there goes by ${noun}, and they have none.`;
}
