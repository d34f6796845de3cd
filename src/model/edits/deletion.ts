import { counted, listed } from '../text/sentences.ts';
import { labelOf, type Constraint, type Flow, type Step, type Workflow } from '../workflow.ts';
import { flowKey } from './flows.ts';
import { mapChanged, withField, withMembers } from './membership.ts';
import { fewestSteps } from './rules.ts';

/** Parts of the diagram: steps and rules by id, flows by `flowKey`. */
export interface Items {
  steps?: Iterable<string>;
  rules?: Iterable<string>;
  flows?: Iterable<string>;
}

export interface Deletion {
  workflow: Workflow;
  /** What was asked for. */
  deleted: { steps: Step[]; rules: Constraint[]; flows: Flow[] };
  /** What could not stay without the deleted steps. */
  alsoDeleted: { rules: Constraint[]; flows: Flow[]; grants: number };
  /** The rules that stay, with fewer steps and the same counts. */
  shortened: Constraint[];
}

export function deleteItems(workflow: Workflow, items: Items): Deletion {
  const [steps, rules, flows] = [new Set(items.steps), new Set(items.rules), new Set(items.flows)];
  const deleted = {
    steps: workflow.steps.filter(({ id }) => steps.has(id)),
    rules: workflow.constraints.filter(({ id }) => rules.has(id)),
    flows: workflow.flows.filter((flow) => flows.has(flowKey(flow))),
  };
  const others = without(workflow.constraints, deleted.rules);
  const stepsLeft = (rule: Constraint) => rule.steps.filter((id) => !steps.has(id));
  const alsoDeleted = {
    rules: others.filter((rule) => stepsLeft(rule).length < fewestSteps(rule.type)),
    flows: without(workflow.flows, deleted.flows).filter(({ from, to }) => steps.has(from) || steps.has(to)),
    grants: 0,
  };

  const shortened: Constraint[] = [];
  const shorten = (rule: Constraint) => {
    if (!rule.steps.some((id) => steps.has(id))) return rule;
    shortened.push(rule);
    return { ...rule, steps: stepsLeft(rule) };
  };
  const revoke = <Holder extends { steps?: string[] }>(holder: Holder) => {
    if (!holder.steps?.some((id) => steps.has(id))) return holder;
    const kept = withMembers(holder.steps, steps, false);
    alsoDeleted.grants += holder.steps.length - (kept?.length ?? 0);
    return withField(holder, 'steps', kept);
  };
  const after = {
    ...workflow,
    steps: without(workflow.steps, deleted.steps),
    flows: without(workflow.flows, [...deleted.flows, ...alsoDeleted.flows]),
    constraints: mapChanged(without(others, alsoDeleted.rules), shorten),
    ...(steps.size > 0 && {
      users: mapChanged(workflow.users, revoke),
      roles: mapChanged(workflow.roles, revoke),
    }),
  };
  const isChanged = Object.values(deleted).some(({ length }) => length > 0);
  return { workflow: isChanged ? after : workflow, deleted, alsoDeleted, shortened };
}

function without<Item>(items: readonly Item[], unwanted: readonly Item[]): readonly Item[] {
  const gone = new Set(unwanted);
  return gone.size === 0 ? items : items.filter((item) => !gone.has(item));
}

/** "Deleted “Approve”, and with it 2 rules and 3 grants. 1 rule now covers fewer steps." */
export function describeDeletion({ deleted, alsoDeleted, shortened }: Deletion): string {
  const some = (count: number, noun: string) => (count > 0 ? [counted(count, noun)] : []);
  const asked = [
    ...(deleted.steps.length === 1 ? [`“${labelOf(deleted.steps[0])}”`] : some(deleted.steps.length, 'step')),
    ...some(deleted.rules.length, 'rule'),
    ...some(deleted.flows.length, 'arrow'),
  ];
  const also = [
    ...some(alsoDeleted.rules.length, 'rule'),
    ...some(alsoDeleted.flows.length, 'arrow'),
    ...some(alsoDeleted.grants, 'grant'),
  ];
  const isOne = deleted.steps.length + deleted.rules.length + deleted.flows.length === 1;
  const withThem = also.length > 0 ? `, and with ${isOne ? 'it' : 'them'} ${listed(also)}` : '';
  const cover = shortened.length === 1 ? 'covers' : 'cover';
  const fewer = some(shortened.length, 'rule').map((rules) => ` ${rules} now ${cover} fewer steps.`);
  return `Deleted ${listed(asked)}${withThem}.${fewer.join('')}`;
}
