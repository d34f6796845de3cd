// Where the items of a list lie along its length, and which of them a scroller shows. All in pixels.

export interface ListShape {
  count: number;
  /** Of each item. Where items differ, the estimate for those not yet measured. */
  size: number;
  /** The extent of a sticky header before the first item. */
  header: number;
}

/** How far a scroller has been scrolled, and how much it shows. */
export interface ListView {
  offset: number;
  extent: number;
}

export class ListLayout {
  /** Only where items differ, so that a list of equal ones costs nothing however long it is. */
  private readonly starts?: Float64Array;

  constructor(
    readonly shape: ListShape,
    measured?: ReadonlyMap<number, number>,
  ) {
    if (!measured?.size) return;
    const starts = (this.starts = new Float64Array(shape.count + 1));
    for (let i = 0; i < shape.count; i++) starts[i + 1] = starts[i] + (measured.get(i) ?? shape.size);
  }

  get total(): number {
    return this.startOf(this.shape.count);
  }

  startOf(index: number): number {
    return this.shape.header + (this.starts?.[index] ?? index * this.shape.size);
  }

  /** The first and last items in view. A list that has just shrunk shows its end, as the scroller soon will. */
  shownIn({ offset, extent }: ListView): [first: number, last: number] {
    const from = Math.min(offset, this.total - extent);
    return [this.indexAt(from + this.shape.header), this.indexAt(from + extent - 1)];
  }

  /** The nearest offset at which the item is in view, clear of the header. */
  offsetShowing(index: number, { offset, extent }: ListView): number {
    return Math.min(
      this.startOf(index) - this.shape.header,
      Math.max(offset, this.startOf(index + 1) - extent),
    );
  }

  private indexAt(place: number): number {
    let [low, high] = [0, this.shape.count - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= place) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
