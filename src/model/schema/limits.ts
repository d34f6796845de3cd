import { InputError } from '../input-error.ts';

export const LIMITS = {
  steps: 500,
  decisions: 200,
  /** Of one decision. */
  outcomes: 50,
  users: 200_000,
  levels: 6,
  constraints: 20_000,
  bytes: 64 * 1024 * 1024,
  /** How deep brackets or elements may nest in a file. */
  depth: 100,
} as const;

export type LimitedList = 'steps' | 'decisions' | 'users' | 'levels' | 'constraints';
const limitedLists: LimitedList[] = ['steps', 'decisions', 'users', 'levels', 'constraints'];

export function assertCount(list: LimitedList, count: number, place: string = list): void {
  if (count <= LIMITS[list]) return;
  const [found, limit] = [count, LIMITS[list]].map((n) => n.toLocaleString('en'));
  throw new InputError(place, `${found} ${list} is past the limit of ${limit}`);
}

/** Takes unvalidated data too, so that an oversized file is refused before any other work. */
export function assertWithinLimits(lists: Partial<Record<LimitedList, unknown>>): void {
  for (const list of limitedLists) {
    const items = lists[list];
    if (Array.isArray(items)) assertCount(list, items.length);
  }
}

export function assertFileSize(bytes: number, what = 'the file'): void {
  if (bytes > LIMITS.bytes) throw new InputError('', `${what} is past the limit of 64 MB`);
}
