import { expect, test } from 'vitest';
import { ListLayout } from '../../../src/ui/kit/list-layout.ts';

const even = new ListLayout({ count: 1000, size: 20, header: 30 });

test('the items in view are those between the header and the far edge', () => {
  expect(even.total).toBe(20_030);
  expect(even.shownIn({ offset: 0, extent: 130 })).toEqual([0, 4]);
  expect(even.shownIn({ offset: 201, extent: 130 })).toEqual([10, 15]);
});

test('a list that is shorter than its scroller, or than the offset, shows its end', () => {
  const short = new ListLayout({ count: 3, size: 20, header: 0 });
  expect(short.shownIn({ offset: 0, extent: 500 })).toEqual([0, 2]);
  expect(even.shownIn({ offset: 1e6, extent: 130 })).toEqual([995, 999]);
});

test('an item is brought into view by the least scrolling, clear of the header', () => {
  const view = { offset: 200, extent: 130 };
  expect([2, 12, 50].map((index) => even.offsetShowing(index, view))).toEqual([40, 200, 920]);
});

test('a measured item moves those after it, and one taller than the scroller shows its start', () => {
  const uneven = new ListLayout({ count: 5, size: 20, header: 0 }, new Map([[1, 100]]));
  expect([0, 1, 2, 5].map((index) => uneven.startOf(index))).toEqual([0, 20, 120, 180]);
  expect(uneven.shownIn({ offset: 30, extent: 50 })).toEqual([1, 1]);
  expect(uneven.offsetShowing(1, { offset: 0, extent: 50 })).toBe(20);
});
