import { arrowKey, arrowsOf, type Arrow } from '../queries/arrows.ts';
import { counted, listed } from '../text/sentences.ts';
import {
  decisionsOf,
  labelOf,
  type Constraint,
  type Decision,
  type Step,
  type Workflow,
} from '../workflow.ts';
import { removeArrows } from './arrows.ts';
import { withDecisions } from './decisions.ts';
import { mapChanged, withField, withMembers } from './membership.ts';
import { traitsOf } from '../rules/index.ts';

/** Parts of the diagram: steps, decisions and rules by id, arrows by `arrowKey`. */
export interface Items {
  steps?: Iterable<string>;
  decisions?: Iterable<string>;
  rules?: Iterable<string>;
  arrows?: Iterable<string>;
}

export interface Deletion {
  workflow: Workflow;
  /** What was asked for. */
  deleted: { steps: Step[]; decisions: Decision[]; rules: Constraint[]; arrows: Arrow[] };
  /** What could not stay without the deleted steps and decisions. */
  alsoDeleted: { rules: Constraint[]; arrows: Arrow[]; grants: number };
  /** The rules that stay, with fewer steps and the same counts. */
  shortened: Constraint[];
}

export function deleteItems(workflow: Workflow, items: Items): Deletion {
  const [steps, decisions] = [new Set(items.steps), new Set(items.decisions)];
  const [rules, arrows] = [new Set(items.rules), new Set(items.arrows)];
  const isAsked = (arrow: Arrow) => arrows.size > 0 && arrows.has(arrowKey(arrow));
  const isLoose = ({ from, to }: Arrow) => [from, to].some((id) => steps.has(id) || decisions.has(id));
  const deleted = {
    steps: workflow.steps.filter(({ id }) => steps.has(id)),
    decisions: decisionsOf(workflow).filter(({ id }) => decisions.has(id)),
    rules: workflow.constraints.filter(({ id }) => rules.has(id)),
    arrows: arrowsOf(workflow).filter(isAsked),
  };
  const others = without(workflow.constraints, deleted.rules);
  const stepsLeft = (rule: Constraint) => rule.steps.filter((id) => !steps.has(id));
  const alsoDeleted = {
    rules: others.filter((rule) => stepsLeft(rule).length < traitsOf(rule.type).leastSteps),
    arrows: arrowsOf(workflow).filter((arrow) => isLoose(arrow) && !isAsked(arrow)),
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
  const remaining = withDecisions(workflow, without(decisionsOf(workflow), deleted.decisions));
  const after = {
    ...removeArrows(remaining, (arrow) => isLoose(arrow) || isAsked(arrow)),
    steps: without(workflow.steps, deleted.steps),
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
  const named = (nodes: (Step | Decision)[], noun: string) =>
    nodes.length === 1 ? [`“${labelOf(nodes[0])}”`] : some(nodes.length, noun);
  const asked = [
    ...named(deleted.steps, 'step'),
    ...named(deleted.decisions, 'decision'),
    ...some(deleted.rules.length, 'rule'),
    ...some(deleted.arrows.length, 'arrow'),
  ];
  const also = [
    ...some(alsoDeleted.rules.length, 'rule'),
    ...some(alsoDeleted.arrows.length, 'arrow'),
    ...some(alsoDeleted.grants, 'grant'),
  ];
  const isOne = Object.values(deleted).flat().length === 1;
  const withThem = also.length > 0 ? `, and with ${isOne ? 'it' : 'them'} ${listed(also)}` : '';
  const cover = shortened.length === 1 ? 'covers' : 'cover';
  const fewer = some(shortened.length, 'rule').map((rules) => ` ${rules} now ${cover} fewer steps.`);
  return `Deleted ${listed(asked)}${withThem}.${fewer.join('')}`;
}
