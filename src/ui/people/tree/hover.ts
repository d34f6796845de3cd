import { hoverPerson } from '../../../state/view/view.ts';

const REST_MS = 70;

let pending: { id: string | undefined; timer: ReturnType<typeof setTimeout> } | undefined;

/** Lights up a person's steps once the pointer rests, so that the diagram is not redrawn for each row passed. */
export function restOn(id: string | undefined): void {
  clearTimeout(pending?.timer);
  pending = { id, timer: setTimeout(() => hoverPerson(id), REST_MS) };
}

export function leavePerson(id: string): void {
  if (pending?.id === id) restOn(undefined);
}
