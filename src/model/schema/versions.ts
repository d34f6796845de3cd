// The versions of the workflow file. A file is written in the lowest version that can hold it,
// so one that needs nothing new keeps its bytes, its hash, and its older readers.
import { formatPath, InputError } from '../input-error.ts';
import { listOf, type ListName, type Workflow } from '../workflow.ts';
import { latestVersionOf, migrate, type Migrations } from './migrations.ts';
import { traitsOf } from '../rules/index.ts';

type Fields = Record<string, unknown>;

const MIGRATIONS: Migrations<{ version?: unknown }> = [
  // Version 2 only adds keys.
  (version1) => version1,
];

export const LATEST_VERSION = latestVersionOf(MIGRATIONS);

export const toLatestVersion = (file: object): object => migrate(file, MIGRATIONS);

const KEYS_OF_VERSION_2: [ListName, string[]][] = [
  ['steps', ['start', 'barred']],
  ['users', ['manager']],
  ['constraints', ['static', 'accepted']],
];

/** The place of the first thing that version 1 does not have. */
function firstUseOfVersion2(workflow: Partial<Workflow>): PropertyKey[] | undefined {
  if (workflow.decisions) return ['decisions'];
  for (const [list, keys] of KEYS_OF_VERSION_2) {
    for (const key of keys) {
      const at = (workflow[list] as readonly Fields[] | undefined)?.findIndex(
        (item) => item[key] !== undefined,
      );
      if (at !== undefined && at >= 0) return [list, at, key];
    }
  }
  const at = workflow.constraints?.findIndex(({ type }) => traitsOf(type).since > 1) ?? -1;
  return at < 0 ? undefined : ['constraints', at, 'type'];
}

export function assertFitsVersion(workflow: Partial<Workflow>, declared: number): void {
  const place = declared === 1 && firstUseOfVersion2(workflow);
  if (place) throw new InputError(formatPath(place), 'this needs "version": 2, and the file says 1');
}

const saysNothing = (value: unknown) => value === false || (Array.isArray(value) && value.length === 0);

/** The workflow with the version that its content needs, and without version 2 keys that say nothing. */
export function withLowestVersion(workflow: Workflow): Workflow {
  let tidy = workflow;
  if (saysNothing(workflow.decisions)) {
    const { decisions, ...rest } = workflow;
    tidy = rest;
  }
  for (const [list, keys] of KEYS_OF_VERSION_2) {
    const items: readonly Fields[] = listOf(workflow, list);
    const isUntidy = (item: Fields) => keys.some((key) => saysNothing(item[key]));
    if (!items.some(isUntidy)) continue;
    const tidied = (item: Fields) =>
      Object.fromEntries(
        Object.entries(item).filter(([key, value]) => !keys.includes(key) || !saysNothing(value)),
      );
    tidy = { ...tidy, [list]: items.map((item) => (isUntidy(item) ? tidied(item) : item)) };
  }
  const version = firstUseOfVersion2(tidy) ? 2 : 1;
  return tidy.version === version ? tidy : { ...tidy, version };
}
