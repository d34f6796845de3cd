import { proxy } from 'comlink';
import type { Comparison } from '../../analysis/compare/compare.ts';
import type { Versions } from '../../analysis/compare/difference.ts';
import { patchBetween } from '../../model/edits/patch.ts';
import { askOnce } from '../rpc/ask-once.ts';
import type { Compare } from './compare.worker.ts';

/** After `stop`, the result never comes. */
export function startComparison({ before, after }: Versions, report: (soFar: Comparison) => void) {
  const worker = new Worker(new URL('./compare.worker.ts', import.meta.url), {
    type: 'module',
    name: 'compare',
  });
  let known: Comparison = { differences: [], consequences: [] };
  const onReport = proxy((news: Partial<Comparison>) => report((known = { ...known, ...news })));
  return {
    result: askOnce<Compare, Comparison>(worker, 'the comparison', (compare) =>
      compare(before, patchBetween(before, after), onReport),
    ),
    stop: () => worker.terminate(),
  };
}
