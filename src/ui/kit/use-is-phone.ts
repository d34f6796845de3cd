import { useSyncExternalStore } from 'react';

/** The style sheets have the same width. */
const PHONE = matchMedia('(width < 820px)');

function watch(onChange: () => void) {
  PHONE.addEventListener('change', onChange);
  return () => PHONE.removeEventListener('change', onChange);
}

export const useIsPhone = (): boolean => useSyncExternalStore(watch, () => PHONE.matches);
