// Rules in the words of a security architect.
import { labelIn } from '../queries/lookup.ts';
import { levelOf, type Constraint, type Workflow } from '../workflow.ts';
import { behaviourOf } from '../rules/index.ts';

export interface Noun {
  one: string;
  many: string;
}

export const PERSON: Noun = { one: 'person', many: 'people' };

function nounOf(one: string): Noun {
  if (/[^aeiou]y$/.test(one)) return { one, many: `${one.slice(0, -1)}ies` };
  return { one, many: /(s|x|ch|sh)$/.test(one) ? `${one}es` : `${one}s` };
}

/** What the classes at a level are called in a sentence; people when there is no level. */
export function classNoun(workflow: Pick<Workflow, 'levels'>, levelId: string | undefined): Noun {
  if (levelId === undefined) return PERSON;
  // An acronym such as "OU" keeps its capitals.
  return nounOf(labelIn(workflow.levels, levelId).replace(/\p{Lu}\p{Ll}+/gu, (word) => word.toLowerCase()));
}

/** "1 person", "3 people". */
export function counted(count: number, noun: Noun | string): string {
  const { one, many } = typeof noun === 'string' ? nounOf(noun) : noun;
  // Formatting is slow, and the diagram words every rule on each edit.
  return `${count < 1000 ? count : count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** "A, B and C"; past `most` items, "A, B and 4 others". */
export function listed(items: readonly string[], most = Infinity, conjunction = 'and'): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), counted(items.length - most + 1, 'other')] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** A rule as a sentence without its full stop. `mostSteps` shortens a long list of steps. */
export function ruleSentence(
  workflow: Pick<Workflow, 'steps' | 'levels'>,
  rule: Constraint,
  mostSteps = Infinity,
): string {
  const names = rule.steps.map((id) => labelIn(workflow.steps, id));
  const steps = listed(names, mostSteps);
  const noun = classNoun(workflow, levelOf(rule));
  const done = `${steps} must be done ${noun === PERSON ? 'by' : 'in'}`;
  return behaviourOf(rule.type).sentence(rule, { names, steps, done, noun, counted });
}

/** The short text on a rule's edge or hub, such as "≠ person". */
export function ruleChip(workflow: Pick<Workflow, 'levels'>, rule: Constraint): string {
  return behaviourOf(rule.type).chip(rule, { noun: classNoun(workflow, levelOf(rule)), counted });
}
