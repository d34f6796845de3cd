import { byId } from '../../model/queries/lookup.ts';
import { labelOf, type Unit, type User, type Workflow } from '../../model/workflow.ts';

type Named = { id: string; name?: string };

/** Lower case without accents, so that "zoe" finds Zoë. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/\p{M}/gu, '') : lower;
}

const wordsOf = (query: string) => fold(query).split(/\s+/).filter(Boolean);

const mentions = ({ id, name }: Named, word: string) =>
  (name !== undefined && fold(name).includes(word)) || fold(id).includes(word);

/** The items whose name holds every word of the query. */
export function findByName<Item extends Named>(items: readonly Item[], query: string): readonly Item[] {
  const words = wordsOf(query);
  if (words.length === 0) return items;
  return items.filter((item) => words.every((word) => fold(labelOf(item)).includes(word)));
}

/** The units whose path holds every word of the query. */
export function findUnits(units: readonly Unit[], query: string): readonly Unit[] {
  const index = byId(units);
  return wordsOf(query).reduce((found, word) => {
    const named = new Set(findByName(units, word));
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
    const roleIds = new Set(findByName(roles, word).map(({ id }) => id));
    return found.filter(
      (user) => unitIds.has(user.unit) || mentions(user, word) || user.roles?.some((id) => roleIds.has(id)),
    );
  }, users);
}
