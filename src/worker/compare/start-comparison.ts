import { proxy, transfer } from 'comlink';
import type { Comparison } from '../../analysis/compare/compare.ts';
import type { Patch } from '../../model/edits/patch.ts';
import type { Workflow } from '../../model/workflow.ts';
import { askOnce } from '../rpc/ask-once.ts';
import type { Compare } from './compare.worker.ts';

export interface Pair {
  before: Workflow;
  /** What turns it into the other. */
  patch: Patch;
}

/** Has a `Pair` posted to the port. Another worker can, which spares the page copying a large workflow. */
export type PairSource = (port: MessagePort) => void;

/** After `stop`, the result never comes. */
export function startComparison(source: PairSource, report: (soFar: Comparison) => void) {
  const worker = new Worker(new URL('./compare.worker.ts', import.meta.url), {
    type: 'module',
    name: 'compare',
  });
  const { port1, port2 } = new MessageChannel();
  source(port1);
  let known: Comparison = { differences: [], consequences: [] };
  const onReport = proxy((news: Partial<Comparison>) => report((known = { ...known, ...news })));
  return {
    result: askOnce<Compare, Comparison>(worker, 'the comparison', (compare) =>
      compare(transfer(port2, [port2]), onReport),
    ),
    stop: () => worker.terminate(),
  };
}
