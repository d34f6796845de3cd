import { useEffect, useRef, type FocusEvent } from 'react';
import { endPreview, showPreview, usePreview, type Preview } from '../../state/view/spotlight.ts';

/** Props for an element that previews something on the canvas while it is pointed at or has the keyboard. */
export function usePreviewing(previewOf: () => Preview) {
  const mine = useRef<Preview>(undefined);
  const start = () => showPreview((mine.current = previewOf()));
  useEffect(() => () => endIfShown(mine.current), []);
  return {
    // On a move, not on entering: an answer that appears under a resting pointer must not take the spotlight.
    onPointerMove: () => void (isShown(mine.current) || start()),
    onPointerLeave: () => endIfShown(mine.current),
    onFocus: ({ currentTarget }: FocusEvent) => void (currentTarget.matches(':focus-visible') && start()),
    onBlur: () => endIfShown(mine.current),
  };
}

const isShown = (preview: Preview | undefined) => !!preview && usePreview.getState().preview === preview;

export function endIfShown(preview: Preview | undefined): void {
  if (isShown(preview)) endPreview();
}
