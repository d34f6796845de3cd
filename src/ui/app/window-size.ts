import { useSyncExternalStore } from 'react';
import { useView } from '../../state/view/view.ts';

// small-screens.css has the same two widths.
const PHONE = matchMedia('(width < 820px)');
const NARROW = matchMedia('(width < 1200px)');

function watchPhone(onChange: () => void) {
  PHONE.addEventListener('change', onChange);
  return () => PHONE.removeEventListener('change', onChange);
}

export const useIsPhone = (): boolean => useSyncExternalStore(watchPhone, () => PHONE.matches);

/** In a narrow window the organisation starts folded, which leaves the diagram room to be read. */
export function foldPanelsToFit(): void {
  const fit = () => useView.setState(({ panels }) => ({ panels: { ...panels, left: !NARROW.matches } }));
  NARROW.addEventListener('change', fit);
  fit();
}
