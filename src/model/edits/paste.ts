import { assertCount } from '../schema/limits.ts';
import { IdMaker } from '../ids.ts';
import { byId } from '../queries/lookup.ts';
import { decisionsOf, labelOf, levelOf, type Constraint, type Position, type Workflow } from '../workflow.ts';
import { withDecisions } from './decisions.ts';
import { mapChanged, withField } from './membership.ts';
import { peopleNamedBy, traitsOf, withoutPeople } from '../rules/index.ts';

/** Some steps and decisions of a workflow as it was when they were copied. Workflows never change, so nothing is cloned. */
export interface Clip {
  source: Workflow;
  steps: ReadonlySet<string>;
  decisions?: ReadonlySet<string>;
}

export interface Pasted {
  workflow: Workflow;
  steps: string[];
  decisions: string[];
  rules: string[];
  /** What named a level, role or person that the receiving workflow does not have. */
  leftOut: { rules: number; grants: number; pins: number; bars: number };
}

type Named = { id: string; name?: string };

/** Adds copies under fresh ids, with their grants, pins and bars, and the arrows and rules among them. */
export function paste(workflow: Workflow, clip: Clip, offset: Position): Pasted {
  const { source } = clip;
  // Two workflows may use one id for different things, so the name has to agree too.
  const isHere = (list: 'users' | 'roles' | 'levels', id: string) => {
    const here = byId<Named>(workflow[list]).get(id);
    return here !== undefined && here.name === byId<Named>(source[list]).get(id)?.name;
  };
  const shifted = <Item extends { position?: Position }>(item: Item): Item =>
    item.position
      ? { ...item, position: { x: item.position.x + offset.x, y: item.position.y + offset.y } }
      : item;
  const leftOut = { rules: 0, grants: 0, pins: 0, bars: 0 };

  const originals = source.steps.filter(({ id }) => clip.steps.has(id));
  const originalDecisions = decisionsOf(source).filter(({ id }) => clip.decisions?.has(id));
  assertCount('steps', workflow.steps.length + originals.length);
  assertCount('decisions', decisionsOf(workflow).length + originalDecisions.length);
  const nodeIds = new IdMaker(workflow.steps, decisionsOf(workflow));
  const newIds = new Map([
    ...originals.map(({ id }) => [id, nodeIds.numbered('s')] as const),
    ...originalDecisions.map(({ id }) => [id, nodeIds.numbered('d')] as const),
  ]);
  const renamed = (ids: readonly string[] = []) => ids.flatMap((id) => newIds.get(id) ?? []);
  const names = new Set([...workflow.steps, ...decisionsOf(workflow)].map(labelOf));
  const copyOf = <Node extends Named & { position?: Position }>(node: Node): Node => ({
    ...shifted(node),
    id: newIds.get(node.id)!,
    name: takeName(labelOf(node), names),
  });
  const steps = originals.map((step) => {
    const barred = step.barred?.filter((id) => isHere('users', id)) ?? [];
    leftOut.bars += (step.barred?.length ?? 0) - barred.length;
    const copy = withField(copyOf(step), 'barred', unlessEmpty(barred));
    if (step.pinned === undefined || isHere('users', step.pinned)) return copy;
    leftOut.pins++;
    return withField(copy, 'pinned', undefined);
  });

  const decisions = originalDecisions.map((decision) => ({
    ...withField(copyOf(decision), 'after', unlessEmpty(renamed(decision.after))),
    outcomes: decision.outcomes.map((outcome) =>
      withField(outcome, 'next', unlessEmpty(renamed(outcome.next))),
    ),
  }));

  const flows = source.flows
    .filter(({ from, to }) => newIds.has(from) && newIds.has(to))
    .map((flow) => ({ ...flow, from: newIds.get(flow.from)!, to: newIds.get(flow.to)! }));

  const strangersIn = (rule: Constraint) => new Set(peopleNamedBy(rule).filter((id) => !isHere('users', id)));
  // A rule that tells people apart would say something else without one of them.
  const fits = (rule: Constraint) =>
    traitsOf(rule.type).tellsPeopleApart
      ? strangersIn(rule).size === 0
      : levelOf(rule) === undefined || isHere('levels', levelOf(rule)!);
  const among = source.constraints.filter((rule) => rule.steps.every((id) => newIds.has(id)));
  const ruleIds = new IdMaker(workflow.constraints);
  const rules = among
    .filter(fits)
    .map((rule) => withoutPeople(rule, strangersIn(rule)))
    .map((rule) => ({ ...shifted(rule), id: ruleIds.numbered('c'), steps: renamed(rule.steps) }));
  assertCount('constraints', workflow.constraints.length + rules.length);
  leftOut.rules = among.length - rules.length;

  const withGrants = <List extends 'users' | 'roles'>(list: List) => {
    const gained = new Map<string, string[]>();
    for (const holder of source[list]) {
      const granted = renamed(holder.steps);
      if (granted.length > 0 && isHere(list, holder.id)) gained.set(holder.id, granted);
      else leftOut.grants += granted.length;
    }
    return mapChanged<Workflow[List][number]>(workflow[list], (holder) =>
      gained.has(holder.id)
        ? { ...holder, steps: [...(holder.steps ?? []), ...gained.get(holder.id)!] }
        : holder,
    );
  };

  return {
    workflow: {
      ...withDecisions(workflow, [...decisionsOf(workflow), ...decisions]),
      steps: [...workflow.steps, ...steps],
      flows: [...workflow.flows, ...flows],
      constraints: [...workflow.constraints, ...rules],
      users: withGrants('users'),
      roles: withGrants('roles'),
    },
    steps: steps.map(({ id }) => id),
    decisions: decisions.map(({ id }) => id),
    rules: rules.map(({ id }) => id),
    leftOut,
  };
}

const unlessEmpty = <Item>(items: Item[] | undefined) => (items?.length ? items : undefined);

/** The name itself if it is free, else "Approve copy", "Approve copy 2" and so on. */
function takeName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/ copy( \d+)?$/, '');
  let name = wanted;
  for (let n = 1; taken.has(name); n++) name = n === 1 ? `${stem} copy` : `${stem} copy ${n}`;
  taken.add(name);
  return name;
}
