// Every kind of rule, in the order of the menus. Whether one is a line or a hub is among its traits in the model.
import type { RuleTerms } from '../../model/edits/rules.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { fitsSteps, traitsOf, type ConstraintOf } from '../../model/rules/index.ts';
import { classNoun } from '../../model/text/sentences.ts';
import type { Constraint, ConstraintType, Workflow } from '../../model/workflow.ts';
import { atLeast } from './at-least.ts';
import { atMost } from './at-most.ts';
import { different } from './different.ts';
import type { RuleKindLook } from './kind.ts';
import { notReportsTo } from './not-reports-to.ts';
import { oneTeam } from './one-team.ts';
import { reportsTo } from './reports-to.ts';
import { same } from './same.ts';
import { stepsEach } from './steps-each.ts';

const LOOKS: { [Type in ConstraintType]: RuleKindLook<ConstraintOf<Type>> } = {
  different,
  same,
  'reports-to': reportsTo,
  'not-reports-to': notReportsTo,
  'at-most': atMost,
  'at-least': atLeast,
  'steps-each': stepsEach,
  'one-team': oneTeam,
};

export const MENU_ORDER = Object.keys(LOOKS) as ConstraintType[];

/** Its methods must be given rules of that type only. */
export const lookOf = (type: ConstraintType) => LOOKS[type] as RuleKindLook<Constraint>;

export type Offer = Pick<RuleKindLook<Constraint>, 'icon'> & {
  title: string;
  detail?: string;
  terms: RuleTerms;
};

/** The rules that could be added over these steps, in groups: by level, then other lines, then hubs. */
export function offersFor(workflow: Pick<Workflow, 'steps' | 'levels'>, steps: readonly string[]): Offer[][] {
  const names = steps.map((id) => labelIn(workflow.steps, id));
  const types = MENU_ORDER.filter((type) => fitsSteps(type, steps.length));
  const offer = (type: ConstraintType, level?: string): Offer => {
    const { icon, subject } = lookOf(type);
    const { terms, ...words } = lookOf(type).offer({ noun: classNoun(workflow, level), names });
    return {
      icon,
      ...words,
      terms: { type, level, steps: subject === 0 ? steps.toReversed() : steps, ...terms },
    };
  };
  const others = (drawn: 'line' | 'hub') =>
    types
      .filter((type) => !lookOf(type).isOfferedByLevel && traitsOf(type).drawn === drawn)
      .map((type) => offer(type));
  const byLevel = [undefined, ...workflow.levels.map(({ id }) => id)].map((level) =>
    types.filter((type) => lookOf(type).isOfferedByLevel).map((type) => offer(type, level)),
  );
  return [...byLevel, others('line'), others('hub')].filter(({ length }) => length > 0);
}

/** The change that makes a rule one of another kind, whose sentence is about the same step. */
export function asKind(rule: Constraint, type: ConstraintType): Partial<RuleTerms> {
  const isTurned = (lookOf(rule.type).subject ?? 1) !== (lookOf(type).subject ?? 1);
  return { type, steps: isTurned ? rule.steps.toReversed() : rule.steps };
}
