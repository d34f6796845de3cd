import { useView } from '../../state/view/view.ts';

const NARROW = matchMedia('(width < 1200px)');

/** In a narrow window the organisation starts folded, which leaves the diagram room to be read. */
export function foldPanelsToFit(): void {
  const fit = () => useView.setState(({ panels }) => ({ panels: { ...panels, left: !NARROW.matches } }));
  NARROW.addEventListener('change', fit);
  fit();
}
