// Every long list in the page is windowed by this one hook.
import { useLayoutEffect, useReducer, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { shallow } from 'zustand/shallow';
import { afterFrame } from './after-frame.ts';
import { ListLayout, type ListShape, type ListView } from './list-layout.ts';

export interface VirtualItem {
  index: number;
  start: number;
  size: number;
}

interface ListOptions extends Pick<ListShape, 'count' | 'size'> {
  /** An index that stays in the page when scrolled away, since it has the focus. */
  kept: number;
  header?: number;
  horizontal?: boolean;
}

const AXES = {
  down: { offset: 'scrollTop', extent: 'clientHeight', spare: 4 },
  across: { offset: 'scrollLeft', extent: 'clientWidth', spare: 1 },
} as const;

/** The result keeps its identity. The limit of 200,000 people keeps a list under the tallest element allowed. */
export function useVirtualList(scroller: RefObject<HTMLElement | null>, options: ListOptions) {
  const { count, size, kept, header = 0, horizontal } = options;
  const [, redraw] = useReducer((draws: number) => draws + 1, 0);
  const [list] = useState(() => new VirtualList(AXES[horizontal ? 'across' : 'down'], redraw));
  list.arrange({ count, size, header }, kept);
  useLayoutEffect(() => list.afterDrawing(scroller.current));
  useLayoutEffect(() => () => list.follow(null), [list]);
  return list;
}

const scrolled = new Set<VirtualList>();

/** In the scroll's own frame, which would otherwise show a gap, and in one go for a grid's rows and columns. */
function redrawScrolled(): void {
  flushSync(() => scrolled.forEach((list) => list.look()));
  scrolled.clear();
}

class VirtualList {
  /** Those to draw. The array keeps its identity until they change. */
  items: readonly VirtualItem[] = [];
  private layout = new ListLayout({ count: 0, size: 0, header: 0 });
  private view: ListView = { offset: 0, extent: 0 };
  private scroller: HTMLElement | null = null;
  /** What `items` was made from. */
  private drawn?: [layout: ListLayout, kept: number, first: number, last: number];
  private readonly rows = new Set<HTMLElement>();
  private readonly heights = new Map<number, number>();
  private readonly resizes = new ResizeObserver(() => this.look());
  /** The item being scrolled to, which may yet move as the rows round it are measured. */
  private target?: number;

  constructor(
    private readonly axis: (typeof AXES)[keyof typeof AXES],
    private readonly redraw: () => void,
  ) {}

  get totalSize(): number {
    return this.layout.total;
  }

  /** The ref for rows that differ in height. Each needs a `data-index`. */
  measure = (row: HTMLElement | null) => {
    if (!row) return;
    this.rows.add(row);
    this.resizes.observe(row);
    return () => {
      this.rows.delete(row);
      this.resizes.unobserve(row);
    };
  };

  scrollToStart(): void {
    if (this.view.offset > 0) this.scrollTo(0);
  }

  scrollToIndex(index: number): void {
    this.readView();
    if (this.rows.size > 0) {
      this.target = index;
      afterFrame(() => this.target === index && (this.target = undefined));
    }
    this.scrollTo(this.layout.offsetShowing(index, this.view));
  }

  arrange(shape: ListShape, kept: number): void {
    if (!shallow(shape, this.layout.shape)) this.layout = new ListLayout(shape, this.heights);
    const { layout, axis } = this;
    const [first, last] = layout.shownIn(this.view);
    if (shallow(this.drawn, [layout, kept, first, last])) return;
    this.drawn = [layout, kept, first, last];
    const indexes = new Set([kept]);
    for (let index = first - axis.spare; index <= last + axis.spare; index++) indexes.add(index);
    const items = [...indexes]
      .filter((index) => index >= 0 && index < shape.count)
      .sort((a, b) => a - b)
      .map((index) => {
        const start = layout.startOf(index);
        return { index, start, size: layout.startOf(index + 1) - start };
      });
    const isSame =
      items.length === this.items.length && items.every((item, i) => shallow(item, this.items[i]));
    if (!isSame) this.items = items;
  }

  afterDrawing(scroller: HTMLElement | null): void {
    if (scroller !== this.scroller) this.follow(scroller);
    if (this.rows.size === 0) return;
    if (this.target !== undefined) this.scrollTo(this.layout.offsetShowing(this.target, this.view));
    this.look();
  }

  follow(scroller: HTMLElement | null): void {
    this.scroller?.removeEventListener('scroll', this.onScroll);
    if (this.scroller) this.resizes.unobserve(this.scroller);
    this.scroller = scroller;
    if (!scroller) return;
    scroller.addEventListener('scroll', this.onScroll);
    this.resizes.observe(scroller);
    this.look();
  }

  private readonly onScroll = () => {
    scrolled.add(this);
    requestAnimationFrame(redrawScrolled);
  };

  /** Has the list drawn again if other items have come into view, or have moved. */
  look(): void {
    this.readView();
    this.measureRows();
    const [layout, , ...shown] = this.drawn!;
    if (layout !== this.layout || !shallow(shown, layout.shownIn(this.view))) this.redraw();
  }

  private readView(): void {
    const { scroller, axis } = this;
    if (scroller) this.view = { offset: scroller[axis.offset], extent: scroller[axis.extent] };
  }

  private measureRows(): void {
    const before = this.layout;
    let hasChanged = false;
    for (const { dataset, offsetHeight: height } of this.rows) {
      const index = Number(dataset.index);
      // A hidden row has no height.
      if (height === 0 || height === (this.heights.get(index) ?? before.shape.size)) continue;
      this.heights.set(index, height);
      hasChanged = true;
    }
    if (!hasChanged) return;
    this.layout = new ListLayout(before.shape, this.heights);
    // What is in view stays put when the rows above it turn out taller.
    const [first] = before.shownIn(this.view);
    this.scrollTo(this.view.offset + this.layout.startOf(first) - before.startOf(first));
  }

  private scrollTo(offset: number): void {
    if (!this.scroller || offset === this.view.offset) return;
    this.scroller[this.axis.offset] = offset;
    this.readView();
  }
}

const MOVES = new Map(
  Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 15, PageUp: -15, End: Infinity, Home: -Infinity }),
);

/** Where a key takes the cursor of a list; undefined for other keys. */
export function indexAfter(key: string, index: number, count: number): number | undefined {
  const move = MOVES.get(key);
  return move === undefined ? undefined : Math.max(0, Math.min(count - 1, index + move));
}
