import type { Workflow } from '../../model/workflow.ts';

/**
 * The steps that the flows of a workflow without decisions suggest: those that wait for no other.
 * Unlike `CaseOrder` it looks only at a step's own arrows, which programs that call `next` rely on.
 * An arrow that closes a loop makes nothing wait, so there is always one until all are done.
 */
export function nextSteps(
  { steps, flows }: Pick<Workflow, 'steps' | 'flows'>,
  done: Iterable<string>,
): string[] {
  const finished = new Set(done);
  const after = new Map(steps.map(({ id }) => [id, [] as string[]]));
  for (const { from, to } of flows) after.get(from)!.push(to);

  const waiting = new Set<string>();
  const state = new Map<string, 'open' | 'closed'>();
  const visit = (id: string) => {
    if (state.has(id)) return;
    state.set(id, 'open');
    for (const next of after.get(id)!) {
      if (state.get(next) === 'open') continue;
      if (!finished.has(id)) waiting.add(next);
      visit(next);
    }
    state.set(id, 'closed');
  };
  const entered = new Set(flows.map(({ to }) => to));
  for (const { id } of steps) if (!entered.has(id)) visit(id);
  for (const { id } of steps) visit(id);
  return steps.map(({ id }) => id).filter((id) => !finished.has(id) && !waiting.has(id));
}
