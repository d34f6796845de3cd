import { byId } from '../../model/queries/lookup.ts';
import { labelOf, type Unit, type User, type Workflow } from '../../model/workflow.ts';
import { search, wordsOf } from '../kit/search.ts';

/** The units whose path holds every word of the query. */
export function findUnits(units: readonly Unit[], query: string): readonly Unit[] {
  const index = byId(units);
  return wordsOf(query).reduce((found, word) => {
    const named = new Set(search(units, word, labelOf));
    const isWithin = (unit?: Unit): boolean =>
      !!unit && (named.has(unit) || isWithin(index.get(unit.parent ?? '')));
    return found.filter(isWithin);
  }, units);
}

/** The people for whom each word is in their name, id, units or roles: "finance clerk" finds those clerks. */
export function findPeople(
  { users, units, roles }: Pick<Workflow, 'users' | 'units' | 'roles'>,
  query: string,
): readonly User[] {
  return wordsOf(query).reduce((found, word) => {
    const unitIds = new Set<string | undefined>(findUnits(units, word).map(({ id }) => id));
    const roleIds = new Set(search(roles, word, labelOf).map(({ id }) => id));
    const named = new Set(search(found, word, ({ id, name = '' }) => `${name} ${id}`));
    return found.filter(
      (user) => named.has(user) || unitIds.has(user.unit) || user.roles?.some((id) => roleIds.has(id)),
    );
  }, users);
}
