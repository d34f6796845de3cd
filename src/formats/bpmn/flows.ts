import { groupBy } from '../../model/group-by.ts';
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/text/sentences.ts';
import type { Flow } from '../../model/workflow.ts';
import type { Activity, BpmnModel } from './model.ts';

const MOST_FLOWS = 20_000;

/** A flow from each step to each that can come next, through whatever is not a step. */
export function flowsBetween({ activities, next }: BpmnModel, steps: ReadonlySet<string>): Flow[] {
  const flows: Flow[] = [];
  const isStep = activities.map(({ id }) => steps.has(id));
  const seenFrom = new Int32Array(next.length).fill(-1);
  activities.forEach(({ id }, start) => {
    if (!isStep[start]) return;
    const queue = [start];
    for (const vertex of queue) {
      for (const target of next[vertex]) {
        if (seenFrom[target] === start) continue;
        seenFrom[target] = start;
        if (isStep[target]) flows.push({ from: id, to: activities[target].id });
        else queue.push(target);
      }
    }
    if (flows.length > MOST_FLOWS) {
      throw new InputError(
        '',
        `the order of these steps is past the limit of ${counted(MOST_FLOWS, 'flow')}`,
      );
    }
  });
  return flows;
}

/** The steps that the flows can come back to. */
export function stepsInLoops(flows: readonly Flow[]): Set<string> {
  const leaving = groupBy(flows, ({ from }) => from);
  const comesBack = (start: string) => {
    const reached = new Set(leaving.get(start)!.map(({ to }) => to));
    for (const step of reached) leaving.get(step)?.forEach(({ to }) => reached.add(to));
    return reached.has(start);
  };
  return new Set([...leaving.keys()].filter(comesBack));
}

/** Each activity after those that lead to it, loops aside. Files list them in any order. */
export function inWorkingOrder({ activities, next }: BpmnModel): Activity[] {
  const entered = new Set(next.flat());
  const vertices = [...next.keys()].reverse();
  const seen = new Set<number>();
  const finished: number[] = [];
  for (const root of [...vertices.filter((vertex) => !entered.has(vertex)), ...vertices]) {
    if (seen.has(root)) continue;
    seen.add(root);
    for (const path = [{ vertex: root, waiting: [...next[root]] }]; path.length > 0;) {
      const target = path.at(-1)!.waiting.pop();
      if (target === undefined) finished.push(path.pop()!.vertex);
      else if (seen.size < seen.add(target).size) path.push({ vertex: target, waiting: [...next[target]] });
    }
  }
  return finished.reverse().flatMap((vertex) => activities[vertex] ?? []);
}
