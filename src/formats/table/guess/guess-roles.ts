import { groupBy } from '../../../model/group-by.ts';
import { readList } from '../cells/references.ts';
import { type Column, having, ignore, unexplained } from './columns.ts';
import { namesCodes } from './headings.ts';
import { type Known, share } from './known.ts';
import { conceptsIn } from './lexicon.ts';

const RANK_IN_A_LIST = /^(owner|manager|member|moderator|subscriber|maintainer|admin|guest)s?$/i;

/** Whether the values say what someone is in a mailing list or team, rather than in the business. */
export const areListRanks = (values: readonly string[]): boolean =>
  values.length > 0 && values.every((value) => RANK_IN_A_LIST.test(value));

export function dropListRanks(columns: Column[]): void {
  const namesList = ({ heading }: Column) =>
    conceptsIn(heading).has('group') || /(^|[\W_]|mailing|distribution)list|channel|verteiler/i.test(heading);
  for (const column of having(columns, 'roles').filter(({ values }) => areListRanks(values))) {
    const { values, heading } = column;
    const hasMembers = values.some((value) => /^member/i.test(value));
    const isOfAddresses = columns.some((other) => share(other.values, (value) => value.includes('@')) > 0.5);
    const isBesideList = columns.some((other) => other !== column && namesList(other));
    // Google writes its three ranks in capitals.
    const isGoogles = values.every((value) => /^(OWNER|MANAGER|MEMBER)$/.test(value));
    const isRank = isBesideList
      ? hasMembers || isOfAddresses || isGoogles
      : (hasMembers || /^member/i.test(heading)) && (isOfAddresses || isGoogles);
    if (isRank && !conceptsIn(heading).has('group')) ignore([column]);
  }
}

/** A column under a heading that says nothing holds roles if it names those of the workflow. */
export function findRolesByValues(columns: Column[], known: Known): void {
  if (having(columns, 'roles', 'steps', 'step-mark', 'role-mark', 'pin').length > 0) return;
  const namesRoles = (cell: string) => readList(cell, true).some(known.role);
  const found = unexplained(columns).filter(({ values }) => share(values, namesRoles) >= 0.5);
  if (found.length === 1) found[0].field = 'roles';
}

/** "Role id" and "Role name" are one role twice: the column that the workflow knows better is kept. */
export function settleRoleColumns(columns: Column[], known: Known): void {
  for (const [field, knows] of [
    ['roles', known.role],
    ['steps', known.step],
  ] as const) {
    const isCode = ({ heading }: Column) => Number(namesCodes(heading));
    const kinds = groupBy(having(columns, field), ({ heading }) => conceptsIn(heading).has('group'));
    for (const rivals of kinds.values()) {
      if (!rivals.some(isCode)) continue;
      rivals.sort((a, b) => share(b.values, knows) - share(a.values, knows) || isCode(a) - isCode(b));
      ignore(rivals.slice(1));
    }
  }
}
