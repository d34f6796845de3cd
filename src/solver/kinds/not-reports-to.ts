import type { ConstraintOf } from '../../model/rules/index.ts';
import { relationKind } from '../reporting/relation-kind.ts';
import type { PeopleKind, RuleHead } from './kind.ts';

export type NotReportsTo = RuleHead & { type: 'not-reports-to' };

export const notReportsTo: PeopleKind<ConstraintOf<'not-reports-to'>, NotReportsTo> = {
  compile: ({ type }, head) => ({ ...head, type }),
  ...relationKind<NotReportsTo>(() => ({ isBelow: false, least: 0, most: Infinity })),
};
