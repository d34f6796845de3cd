import { arrowKey, findArrow } from '../queries/arrows.ts';
import type { Flow, Workflow } from '../workflow.ts';
import { mapChanged, withField } from './membership.ts';
import { assertExist } from './organisation.ts';

/** Adds a flow unless it is there already. */
export function addFlow(workflow: Workflow, flow: Flow): Workflow {
  assertExist(workflow, 'steps', [flow.from, flow.to]);
  return findArrow(workflow, arrowKey(flow)) ? workflow : { ...workflow, flows: [...workflow.flows, flow] };
}

export const reversed = (flow: Flow): Flow => ({ ...flow, from: flow.to, to: flow.from });

/** Turns a flow round, unless there is one the other way already. */
export function reverseFlow(workflow: Workflow, key: string): Workflow {
  return changeFlow(workflow, key, (flow) =>
    findArrow(workflow, arrowKey(reversed(flow))) ? flow : reversed(flow),
  );
}

export function noteFlow(workflow: Workflow, key: string, note: string): Workflow {
  return changeFlow(workflow, key, (flow) => withField(flow, 'note', note.trim() === '' ? undefined : note));
}

function changeFlow(workflow: Workflow, key: string, change: (flow: Flow) => Flow): Workflow {
  const flows = mapChanged(workflow.flows, (flow) => (arrowKey(flow) === key ? change(flow) : flow));
  return withField(workflow, 'flows', flows);
}
