// Every kind of rule, as the analyses have it.
import type { ConstraintOf } from '../../model/rules/index.ts';
import type { Constraint, ConstraintType } from '../../model/workflow.ts';
import type { RuleOf } from '../../solver/kinds/index.ts';
import type { Rule } from '../../solver/problem.ts';
import { atLeast } from './at-least.ts';
import { atMost } from './at-most.ts';
import { different } from './different.ts';
import type { AnalysisKind } from './kind.ts';
import { notReportsTo } from './not-reports-to.ts';
import { oneTeam } from './one-team.ts';
import { reportsTo } from './reports-to.ts';
import { same } from './same.ts';
import { stepsEach } from './steps-each.ts';

const KINDS: { [Type in ConstraintType]: AnalysisKind<ConstraintOf<Type>, RuleOf<Type>> } = {
  different,
  same,
  'at-most': atMost,
  'at-least': atLeast,
  'steps-each': stepsEach,
  'one-team': oneTeam,
  'reports-to': reportsTo,
  'not-reports-to': notReportsTo,
};

/** Its methods must be given rules of that type only. */
export const analysisOf = ({ type }: Constraint | Rule): AnalysisKind<Constraint, Rule> => KINDS[type];
