// A step has one person. Work that needs several is that many steps side by side, kept apart by a rule.
import { IdMaker } from '../ids.ts';
import { arrowsOf } from '../queries/arrows.ts';
import { byId } from '../queries/lookup.ts';
import { flowGraph } from '../routes/flow-graph.ts';
import { assertCount } from '../schema/limits.ts';
import { decisionsOf, labelOf, type Constraint, type Workflow } from '../workflow.ts';
import { addArrow } from './arrows.ts';
import { setStart } from './decisions.ts';
import { mapChanged } from './membership.ts';
import { assertExist } from './organisation.ts';
import { addRule } from './rules.ts';

export interface SeveralPeople {
  workflow: Workflow;
  /** The step and its copies. */
  steps: string[];
  /** The step's separations, which now hold for each copy too. */
  repeated: Constraint[];
  /** Its other rules. Repeated, "the same person" could never be kept, and a count would change its meaning. */
  notRepeated: Constraint[];
}

const separates = ({ type }: Constraint) => ['different', 'not-reports-to'].includes(type);

/** Adds copies of the step up to `count` in all, with its arrows, grants and separations, but no pin or position. */
export function needSeveralPeople(workflow: Workflow, id: string, count: number): SeveralPeople {
  assertExist(workflow, 'steps', [id]);
  assertCount('steps', workflow.steps.length + count - 1);
  const { pinned, position, ...step } = byId(workflow.steps).get(id)!;
  const stepIds = new IdMaker(workflow.steps, decisionsOf(workflow));
  const copies = Array.from({ length: count - 1 }, (_, i) => ({
    ...step,
    id: stepIds.numbered('s'),
    name: `${labelOf(step)} (person ${i + 2})`,
  }));
  const copyIds = copies.map((copy) => copy.id);
  const steps = [id, ...copyIds];

  const own = workflow.constraints.filter((rule) => rule.steps.includes(id));
  const repeated = own.filter(separates);
  const ruleIds = new IdMaker(workflow.constraints);
  const repeats = copyIds.flatMap((copy) =>
    repeated.map(({ position, ...rule }) => ({
      ...rule,
      id: ruleIds.numbered('c'),
      steps: rule.steps.map((other) => (other === id ? copy : other)),
    })),
  );
  const grant = <Holder extends { steps?: string[] }>(holder: Holder) =>
    holder.steps?.includes(id) ? { ...holder, steps: [...holder.steps, ...copyIds] } : holder;
  let changed: Workflow = {
    ...workflow,
    steps: workflow.steps.flatMap((other) => (other.id === id ? [other, ...copies] : other)),
    users: mapChanged(workflow.users, grant),
    roles: mapChanged(workflow.roles, grant),
    constraints: [...workflow.constraints, ...repeats],
  };

  const arrows = arrowsOf(workflow).filter(({ from, to }) => from === id || to === id);
  for (const copy of copyIds) {
    const end = (node: string) => (node === id ? copy : node);
    for (const arrow of arrows)
      changed = addArrow(changed, { ...arrow, from: end(arrow.from), to: end(arrow.to) });
  }
  // A loop starts at one step only, unless more are marked.
  const startsLoop =
    decisionsOf(workflow).length > 0 &&
    arrows.some(({ to }) => to === id) &&
    flowGraph(workflow).starts.includes(id);
  if (startsLoop) changed = steps.reduce((marked, start) => setStart(marked, start, true), changed);

  return {
    workflow: addRule(changed, { type: 'different', steps }).workflow,
    steps,
    repeated,
    notRepeated: own.filter((rule) => !separates(rule)),
  };
}
