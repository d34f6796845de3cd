import { useViewportStore } from '@xyflow/react';
import { useLayoutEffect, type RefObject } from 'react';
import { distanceAt } from '../../diagram/type.ts';

const CARDS_PER_FRAME = 16;

/**
 * How far off the diagram is seen. From afar cards set their text larger, and setting a hundred
 * anew would stall the zoom, so each is told in turn, a few in every frame.
 */
export function useDistance(canvas: RefObject<HTMLElement | null>) {
  const distance = useViewportStore(({ transform: [, , zoom] }) => distanceAt(zoom));
  useLayoutEffect(() => {
    let frame = 0;
    const tellSome = () => {
      const behind = canvas.current!.querySelectorAll<HTMLElement>(`.card:not([data-seen=${distance}])`);
      for (const card of [...behind].slice(0, CARDS_PER_FRAME)) card.dataset.seen = distance;
      if (behind.length > CARDS_PER_FRAME) frame = requestAnimationFrame(tellSome);
    };
    // Asked from a frame, so that no two batches share one.
    frame = requestAnimationFrame(tellSome);
    return () => cancelAnimationFrame(frame);
  }, [canvas, distance]);
  return distance;
}

/** The `ref` of a card, which starts at the distance of its canvas. */
export function startAtDistance(card: HTMLElement | null): void {
  if (card) card.dataset.seen = card.closest<HTMLElement>('[data-distance]')?.dataset.distance;
}
