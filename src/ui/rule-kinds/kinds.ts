import { ChevronsDown, ChevronsUp, ChartPie, UsersRound, type LucideIcon } from 'lucide-react';
import type { TypesWith } from '../../model/rules/index.ts';

type GroupType = TypesWith<{ drawn: 'hub' }>;

const offers: Record<GroupType, { icon: LucideIcon; title: string }> = {
  'at-most': { icon: ChevronsDown, title: 'At most so many people' },
  'at-least': { icon: ChevronsUp, title: 'At least so many people' },
  'steps-each': { icon: ChartPie, title: 'So many steps for each person' },
  'one-team': { icon: UsersRound, title: 'Within one team' },
};

/** The kinds of rule that take numbers or teams, as a menu offers them. */
export const GROUP_KINDS = (Object.keys(offers) as GroupType[]).map((type) => ({ type, ...offers[type] }));
