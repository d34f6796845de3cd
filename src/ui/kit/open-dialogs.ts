import { create } from 'zustand';

/** For styles that depend on it. Under `body:has(.scrim)`, any change to the page would restyle all of it. */
export const useOpenDialogs = create(() => ({ count: 0 }));

/** The effect of a dialog for as long as it is open. */
export function countAsOpen(): () => void {
  const add = (change: number) => useOpenDialogs.setState(({ count }) => ({ count: count + change }));
  add(1);
  return () => add(-1);
}
