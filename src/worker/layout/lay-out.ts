import type { NewPositions } from '../../model/edits/steps.ts';
import { decisionsOf, type Position, type Workflow } from '../../model/workflow.ts';
import { askOnce } from '../rpc/ask-once.ts';
import type { Layouts } from './layout.worker.ts';

type Items = readonly { id: string; position?: Position }[];

/** Finds positions for all the cards and hubs, or for those that have none. */
export async function layOut(workflow: Workflow, which: keyof Layouts): Promise<Required<NewPositions>> {
  const worker = new Worker(new URL('./layout.worker.ts', import.meta.url), {
    type: 'module',
    name: 'layout',
  });
  const diagram = { ...workflow, units: [], roles: [], users: [] };
  const placed = await askOnce<Layouts, Workflow>(worker, 'the layout', (layouts) => layouts[which](diagram));
  const found = (before: Items, after: Items) =>
    new Map(
      after.flatMap(({ id, position }, i) =>
        position && (which === 'all' || !before[i].position) ? [[id, position]] : [],
      ),
    );
  return {
    steps: found(workflow.steps, placed.steps),
    decisions: found(decisionsOf(workflow), decisionsOf(placed)),
    rules: found(workflow.constraints, placed.constraints),
  };
}
