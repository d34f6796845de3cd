// Every kind of rule, as the solver has it, and the questions that any rule can be asked.
import { traitsOf, type ConstraintOf, type TypesWith } from '../../model/rules/index.ts';
import type { Constraint, ConstraintType } from '../../model/workflow.ts';
import type { Assignment, Rule, Staff } from '../problem.ts';
import { atLeast } from './at-least.ts';
import { atMost } from './at-most.ts';
import { different } from './different.ts';
import type { PatternKind, PeopleKind } from './kind.ts';
import { notReportsTo } from './not-reports-to.ts';
import { oneTeam } from './one-team.ts';
import { reportsTo } from './reports-to.ts';
import { same } from './same.ts';
import { stepsEach } from './steps-each.ts';

const KINDS = {
  different,
  same,
  'at-most': atMost,
  'at-least': atLeast,
  'steps-each': stepsEach,
  'one-team': oneTeam,
  'reports-to': reportsTo,
  'not-reports-to': notReportsTo,
};

type PeopleType = TypesWith<{ tellsPeopleApart: true }>;

export type RuleOf<Type extends ConstraintType> = ReturnType<(typeof KINDS)[Type]['compile']>;
export type PeopleRule = RuleOf<PeopleType>;
export type PatternRule = RuleOf<Exclude<ConstraintType, PeopleType>>;

KINDS satisfies {
  [Type in ConstraintType]: Type extends PeopleType
    ? PeopleKind<ConstraintOf<Type>, RuleOf<Type>>
    : PatternKind<ConstraintOf<Type>, RuleOf<Type>>;
};

export const tellsPeopleApart = (rule: Rule): rule is PeopleRule => traitsOf(rule.type).tellsPeopleApart;

/** Its methods must be given rules of that type only. */
export function kindOf(rule: PeopleRule): PeopleKind<Constraint, PeopleRule>;
export function kindOf(rule: PatternRule): PatternKind<Constraint, PatternRule>;
export function kindOf(rule: Rule | Constraint): PeopleKind<Constraint, Rule> | PatternKind<Constraint, Rule>;
export function kindOf({ type }: Rule | Constraint): object {
  return KINDS[type];
}

/** Whether a rule holds for an assignment that staffs its steps. That they need units is left to the caller. */
export function holds(staff: Staff, rule: Rule, assignment: Assignment): boolean {
  const performers = rule.steps.map((step) => assignment[step]);
  if (tellsPeopleApart(rule)) return kindOf(rule).holds(rule, performers, staff);
  const { classOf } = staff.partitions[rule.level];
  const loads = new Map<number, number>();
  for (const user of performers) loads.set(classOf[user], (loads.get(classOf[user]) ?? 0) + 1);
  return kindOf(rule).canHold(rule, loads, 0);
}

/**
 * What a rule says on a route that runs the steps in `running`; undefined if nothing.
 * That its steps need units on every route is left to the caller.
 */
export function onRoute(rule: Rule, running: { has(step: number): boolean }): Rule | undefined {
  const steps = rule.steps.filter((step) => running.has(step));
  if (steps.length === rule.steps.length) return rule;
  if (steps.length < traitsOf(rule.type).leastSteps) return undefined;
  return kindOf(rule).onFewerSteps?.(rule, steps) ?? { ...rule, steps };
}

/** Whether people who keep a rule on all its steps keep it on every route. */
export const holdsOnSubsets = (rule: Rule): boolean => kindOf(rule).holdsOnSubsets(rule);

/**
 * Every argument that treats two people as interchangeable must ask this. Two who have the same
 * likeness, units and grants, and no pin, can swap places in any plan.
 */
export function likenessUnder(staff: Staff, rules: readonly Rule[]): (user: number) => string {
  const marks = rules.filter(tellsPeopleApart).map((rule) => kindOf(rule).marks(rule, staff));
  return (user) => marks.map((markOf) => markOf(user)).join();
}
