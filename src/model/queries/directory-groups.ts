// The groups of people that could fill a role, and which of them are likely meant by its name.
import { titleOf } from '../directory.ts';
import type { Group } from '../edits/role-matches.ts';
import { labelOf, type Workflow } from '../workflow.ts';
import { labelIn, unitPath } from './lookup.ts';

export interface DirectoryGroup extends Group {
  name: string;
  /** The wider units that a unit is in. */
  within?: string;
  size: number;
}

/** The roles, job titles and units that have people. */
export function directoryGroups(workflow: Workflow): DirectoryGroup[] {
  const groups = {
    role: new Map<string, DirectoryGroup>(),
    title: new Map<string, DirectoryGroup>(),
    unit: new Map<string, DirectoryGroup>(),
  };
  const count = (kind: Group['kind'], key: string, describe: () => Omit<DirectoryGroup, 'kind' | 'size'>) => {
    if (!groups[kind].has(key)) groups[kind].set(key, { kind, size: 0, ...describe() });
    groups[kind].get(key)!.size++;
  };
  for (const user of workflow.users) {
    for (const id of user.roles ?? []) count('role', id, () => ({ id, name: labelIn(workflow.roles, id) }));
    const title = titleOf(user);
    if (title) count('title', title.toLowerCase(), () => ({ id: title, name: title }));
    unitPath(workflow, user.unit).forEach((unit, depth, path) =>
      count('unit', unit.id, () => ({
        id: unit.id,
        name: labelOf(unit),
        within: path.slice(0, depth).map(labelOf).join(' › '),
      })),
    );
  }
  return Object.values(groups).flatMap((ofKind) => [...ofKind.values()]);
}

// What directories put around a name, as in `GRP_AP_Clerks` and `Z_BUYER`.
const NOISE = new Set(
  'z zz gg sg dl grp group role rolle team dept department users staff of the and'.split(' '),
);
const SHARED_START = 6;

function wordsOf(name: string): string[] {
  const spaced = name.replace(/@.*/, '').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const words =
    spaced
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const telling = words.filter((word) => !NOISE.has(word));
  return (telling.length > 0 ? telling : words).map((word) => word.replace(/(?<=.{3})(ers?|ing|s)$/, ''));
}

/** "Accountant" and "Accounting" are alike, as are "Manager" and "Management". */
const areAlike = (a: string, b: string): boolean =>
  a.slice(0, SHARED_START) === b.slice(0, SHARED_START) ||
  (Math.min(a.length, b.length) >= SHARED_START - 1 && (a.startsWith(b) || b.startsWith(a)));

/** How many of `words` the others have too, in full or as initials. */
function sharedWords(words: string[], others: string[]): number {
  const initials = (all: string[]) => all.map(([first]) => first).join('');
  const shared = words.map(
    (word) =>
      others.some((other) => areAlike(word, other)) || (word.length > 1 && initials(others).includes(word)),
  );
  for (const other of others.filter(({ length }) => length > 1)) {
    const at = initials(words).indexOf(other);
    if (at >= 0) shared.fill(true, at, at + other.length);
  }
  return shared.filter(Boolean).length;
}

export interface LikelyGroup {
  group: DirectoryGroup;
  /** No other group's name fits as well, and it has all the words of the role's. */
  isClear: boolean;
}

const MOST_LIKELY = 3;

/** Gives, for a role's name, the groups with names like it, the likeliest first. */
export function likelyGroups(groups: readonly DirectoryGroup[]): (roleName: string) => LikelyGroup[] {
  const worded = groups.map((group) => ({ group, words: wordsOf(group.name) }));
  return (roleName) => {
    const wanted = wordsOf(roleName);
    const scored = worded
      .flatMap(({ group, words }) => {
        const found = sharedWords(wanted, words);
        if (found === 0) return [];
        const score = (found + sharedWords(words, wanted)) / (wanted.length + words.length);
        return { group, score, isWhole: found === wanted.length };
      })
      .sort((a, b) => b.score - a.score);
    const [best, next] = scored;
    // Between a role and a job title of the same name, the role is the grant.
    const isAhead =
      !next || next.score < best.score || (best.group.kind === 'role' && next.group.kind !== 'role');
    return scored
      .slice(0, MOST_LIKELY)
      .map(({ group, isWhole }, i) => ({ group, isClear: i === 0 && isWhole && isAhead }));
  };
}
