// Compares two workflows. It has a worker to itself, which is ended to stop it.
import { expose } from 'comlink';
import { comparing, type Comparison } from '../../analysis/compare/compare.ts';
import { applyPatch } from '../../model/edits/patch.ts';
import { runFor } from '../../solver/task.ts';
import type { Pair } from './start-comparison.ts';

const BUDGET_MS = 30_000;
const SLICE_MS = 150;

/** A quick comparison reports nothing before its result. After the first report, only the consequences can change. */
async function compare(port: MessagePort, report: (soFar: Partial<Comparison>) => void): Promise<Comparison> {
  const { before, patch } = await new Promise<Pair>(
    (resolve) => (port.onmessage = ({ data }: MessageEvent<Pair>) => resolve(data)),
  );
  let latest: Comparison | undefined;
  const task = comparing({ before, after: applyPatch(before, patch) }, (soFar) => (latest = soFar));
  for (let spent = 0; spent < BUDGET_MS; spent += SLICE_MS) {
    const end = runFor(task, SLICE_MS);
    if (end) return end.value;
    report(spent === 0 ? latest! : { consequences: latest!.consequences });
  }
  return latest!;
}

export type Compare = typeof compare;

expose(compare);
