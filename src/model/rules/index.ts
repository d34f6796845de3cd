// Every kind of rule. The type `Constraint` comes from this table, and the other layers' tables must match it.
import type { Constraint, ConstraintType } from '../workflow.ts';
import { atLeast } from './at-least.ts';
import { atMost } from './at-most.ts';
import { different } from './different.ts';
import type { Behaviour, Traits } from './kind.ts';
import { notReportsTo } from './not-reports-to.ts';
import { oneTeam } from './one-team.ts';
import { reportsTo } from './reports-to.ts';
import { same } from './same.ts';
import { stepsEach } from './steps-each.ts';

export const RULE_KINDS = {
  different,
  same,
  'at-most': atMost,
  'at-least': atLeast,
  'steps-each': stepsEach,
  'one-team': oneTeam,
  'reports-to': reportsTo,
  'not-reports-to': notReportsTo,
};

export const RULE_TYPES = Object.keys(RULE_KINDS) as ConstraintType[];

export type ConstraintOf<Type extends ConstraintType> = Extract<Constraint, { type: Type }>;

/** The types that have a trait, such as `TypesWith<{ drawn: 'hub' }>`. */
export type TypesWith<Trait extends Partial<Traits>> = {
  [Type in ConstraintType]: (typeof RULE_KINDS)[Type]['traits'] extends Trait ? Type : never;
}[ConstraintType];

export const traitsOf = (type: ConstraintType): Traits => RULE_KINDS[type].traits;

/** Its methods must be given rules of that type only. */
export const behaviourOf = (type: ConstraintType) => RULE_KINDS[type] as Behaviour<Constraint>;

export const fitsSteps = (type: ConstraintType, count: number): boolean =>
  count >= traitsOf(type).leastSteps && count <= traitsOf(type).mostSteps;

export const peopleNamedBy = (rule: Constraint): string[] =>
  behaviourOf(rule.type)
    .people?.named(rule)
    .flatMap(({ ids }) => ids) ?? [];

/** The same rule if it names none of them. */
export const withoutPeople = (rule: Constraint, gone: ReadonlySet<string>): Constraint =>
  peopleNamedBy(rule).some((id) => gone.has(id)) ? behaviourOf(rule.type).people!.without(rule, gone) : rule;
