import type { ConstraintOf } from '../../model/rules/index.ts';
import { relationKind } from '../reporting/relation-kind.ts';
import type { PeopleKind, RuleHead } from './kind.ts';

/** `depth` is Infinity for anyone above. */
export type ReportsTo = RuleHead & { type: 'reports-to'; depth: number };

export const reportsTo: PeopleKind<ConstraintOf<'reports-to'>, ReportsTo> = {
  compile: ({ type, depth = Infinity }, head) => ({ ...head, type, depth }),
  ...relationKind(({ depth }: ReportsTo) => ({ isBelow: true, least: 1, most: depth })),
};
