// Cuts a large diagram into pages, between its cards and labels where it can.
import { overlaps, type Box, type Size } from '../../diagram/boxes.ts';

/** What a landscape page leaves for a picture, in CSS pixels. */
export const PAGE: Size = { width: 980, height: 560 };
/** At this scale the large type of a name prints at about 8 points. */
const LEAST_SCALE = 0.62;
/** A diagram that needs more is shown whole, since nobody could piece it together. */
const MOST_PAGES = 24;
const CUT_MARGIN = 8;

/** In reading order. A page with none of the `shapes` on it is left out. */
export function pagesOf(frame: Box, shapes: readonly Box[]): Box[] {
  const [width, height] = [PAGE.width / LEAST_SCALE, PAGE.height / LEAST_SCALE];
  if (!(Math.ceil(frame.width / width) * Math.ceil(frame.height / height) <= MOST_PAGES)) return [frame];
  const columns = spans(
    frame.x,
    frame.width,
    width,
    shapes.map(({ x, width }) => [x, x + width]),
  );
  const rows = spans(
    frame.y,
    frame.height,
    height,
    shapes.map(({ y, height }) => [y, y + height]),
  );
  const pages = rows.flatMap(([y, height]) => columns.map(([x, width]) => ({ x, y, width, height })));
  return pages.length === 1 ? pages : pages.filter((page) => shapes.some((shape) => overlaps(shape, page)));
}

/** Starts and lengths of about equal parts, none longer than `most`. */
function spans(start: number, length: number, most: number, taken: number[][]): number[][] {
  if (length <= most) return [[start, length]];
  const even = start + length / Math.ceil(length / most);
  const cuts = taken
    .map(([, end]) => end + CUT_MARGIN)
    .filter(
      (at) =>
        at > start + most / 3 && at <= start + most && !taken.some(([from, to]) => from < at && at < to),
    );
  const [cut = even] = cuts.sort((a, b) => Math.abs(a - even) - Math.abs(b - even));
  return [[start, cut - start], ...spans(cut, start + length - cut, most, taken)];
}
