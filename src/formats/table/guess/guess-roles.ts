import { groupBy } from '../../../model/group-by.ts';
import { readList } from '../cells/references.ts';
import { type Column, having, ignore, unexplained } from './columns.ts';
import { namesCodes } from './headings.ts';
import { type Known, share } from './known.ts';
import { type Concept, conceptsIn } from './lexicon.ts';

const PLAIN_MEMBER = /^(member|mitglied|membre|miembro|membro|lid)s?$/i;
const OWNER = /^(owner|besitzer|eigentümer|inhaber|propriétaire|propietario|proprietario|eigenaar)s?$/i;
const OTHER_RANK =
  /^(manager|gestionnaire|gestor|moderator|subscriber|maintainer|admin|administrador|guest|gast)s?$/i;

/** Whether the values say what someone is in a mailing list or team, rather than in the business. */
export const areListRanks = (values: readonly string[]): boolean =>
  values.length > 0 &&
  values.every((value) => [PLAIN_MEMBER, OWNER, OTHER_RANK].some((rank) => rank.test(value)));

export function dropListRanks(columns: Column[]): void {
  const namesList = ({ heading }: Column) =>
    conceptsIn(heading).has('group') || /(^|[\W_]|mailing|distribution)list|channel|verteiler/i.test(heading);
  for (const column of having(columns, 'roles').filter(({ values }) => areListRanks(values))) {
    const { values, heading } = column;
    const hasMembers = values.some((value) => PLAIN_MEMBER.test(value));
    const isOfAddresses = columns.some((other) => share(other.values, (value) => value.includes('@')) > 0.5);
    // A team of the business has a manager too, but no owner.
    const hasOwners = values.some((value) => OWNER.test(value));
    const isBesideList = columns.some(
      (other) => other !== column && (namesList(other) || (hasOwners && /team/i.test(other.heading))),
    );
    // Google writes its three ranks in capitals.
    const isGoogles = values.every((value) => /^(OWNER|MANAGER|MEMBER)$/.test(value));
    const isRank = isBesideList
      ? hasMembers || isOfAddresses || isGoogles
      : (hasMembers || /^member/i.test(heading)) && (isOfAddresses || isGoogles);
    if (isRank && !conceptsIn(heading).has('group')) ignore([column]);
  }
}

/** A column under a heading that says nothing, or speaks of grants, holds roles if it names those of the workflow. */
export function findRolesByValues(columns: Column[], known: Known): void {
  // An "Entitlement" is as often a role as a step.
  for (const column of having(columns, 'roles').length > 0 ? [] : having(columns, 'steps')) {
    const isOfRoles = share(column.values, known.role) > 0.5 && !column.values.some(known.step);
    if (isOfRoles) column.field = 'roles';
  }
  if (having(columns, 'roles', 'steps', 'step-mark', 'role-mark', 'pin').length > 0) return;
  const namesRoles = (cell: string) => readList(cell, true).some(known.role);
  const speaksOfGrants = ({ heading, meaning }: Column) => {
    const concepts = conceptsIn(heading);
    const has = (concept: Concept) => concepts.has(concept);
    return (
      !meaning &&
      (['role', 'group', 'step'] as const).some(has) &&
      !(['detail', 'manager', 'aside', 'excluded', 'off', 'not'] as const).some(has)
    );
  };
  const found = [...unexplained(columns), ...having(columns, 'ignore').filter(speaksOfGrants)].filter(
    ({ values }) => share(values, namesRoles) >= 0.5,
  );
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
