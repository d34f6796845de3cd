import type { Exception } from '../workflow.ts';
import { flowGraph, type Flowchart } from './flow-graph.ts';

/**
 * The exceptions worth reading. An exception names exact outcomes, so a loop repeats it for each set of
 * ways back; "Ben if large" already tells a reader "Ben if large, after it was unclear".
 */
export function plainestExceptions(flowchart: Flowchart, exceptions: readonly Exception[]): Exception[] {
  const graph = flowGraph(flowchart);
  const keyOf = (step: string, user: string, when: Iterable<readonly [string, readonly string[]]>) =>
    JSON.stringify([step, user, [...when].map(([id, outcomes]) => [id, ...outcomes.toSorted()]).sort()]);
  const listed = new Set(exceptions.map(({ step, user, when }) => keyOf(step, user, when)));
  const staysOnLoop = (id: string, outcomeId: string) => {
    const decision = graph.decision(id);
    const outcome = decision?.outcomes.find((each) => each.id === outcomeId);
    return !!decision && !!outcome && !!graph.loopOf(id) && !graph.leavesLoop(decision, outcome);
  };
  const repeatsAnother = ({ step, user, when }: Exception) =>
    [...when].some(([id, outcomes]) =>
      outcomes.some((extra) => {
        const others = outcomes.filter((outcome) => outcome !== extra);
        if (others.length === 0 || !staysOnLoop(id, extra)) return false;
        return listed.has(keyOf(step, user, new Map(when).set(id, others)));
      }),
    );
  return exceptions.filter((exception) => !repeatsAnother(exception));
}
