// Who is marked absent. It is a question put to the workflow, so it is neither saved nor undone.
import { create } from 'zustand';
import { byId } from '../../model/queries/lookup.ts';
import { useDocument } from '../document/document.ts';

export const useAbsence = create<{ absent: readonly string[] }>(() => ({ absent: [] }));

export const getAbsent = (): readonly string[] => useAbsence.getState().absent;

export const useIsAbsent = (id: string): boolean => useAbsence(({ absent }) => absent.includes(id));

export function markAbsent(ids: Iterable<string>, isAbsent = true): void {
  const before = getAbsent();
  const named = new Set(ids);
  const absent = isAbsent ? [...new Set([...before, ...named])] : before.filter((id) => !named.has(id));
  if (absent.length !== before.length) useAbsence.setState({ absent });
}

export function areAbsent(ids: readonly string[]): boolean {
  const absent = new Set(getAbsent());
  return ids.every((id) => absent.has(id));
}

export const toggleAbsent = (ids: readonly string[]): void => markAbsent(ids, !areAbsent(ids));

export const endAbsences = (): void => markAbsent(getAbsent(), false);

export function forgetRemovedAbsentees(): void {
  useDocument.subscribe(({ workflow, opened }, before) => {
    if (opened !== before.opened) endAbsences();
    else if (workflow.users !== before.workflow.users) {
      markAbsent(
        getAbsent().filter((id) => !byId(workflow.users).has(id)),
        false,
      );
    }
  });
}
