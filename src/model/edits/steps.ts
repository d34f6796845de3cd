import { assertCount } from '../schema/limits.ts';
import { IdMaker } from '../ids.ts';
import { decisionsOf, type Position, type Step, type Workflow } from '../workflow.ts';
import { withDecisions } from './decisions.ts';
import { changeItems, withField, withMembers } from './membership.ts';
import { assertExist } from './organisation.ts';

/** Adds a step that nobody may perform yet. Without a name it is called "Step 4" or the like. It is listed last, or after `previous`. */
export function addStep(
  workflow: Workflow,
  { name, position }: Pick<Step, 'name' | 'position'> = {},
  previous?: string,
): { workflow: Workflow; id: string } {
  assertCount('steps', workflow.steps.length + 1);
  const id = new IdMaker(workflow.steps, decisionsOf(workflow)).numbered('s');
  const step = {
    id,
    name: name ?? `Step ${Number(id.slice(1)) - decisionsOf(workflow).length}`,
    ...(position && { position }),
  };
  const index = workflow.steps.findIndex((other) => other.id === previous) + 1 || workflow.steps.length;
  return { workflow: { ...workflow, steps: workflow.steps.toSpliced(index, 0, step) }, id };
}

/** Pins a step to a person, or releases it. */
export function pinStep(workflow: Workflow, id: string, user: string | undefined): Workflow {
  assertExist(workflow, 'users', [user]);
  const steps = changeItems(workflow.steps, [id], (step) => withField(step, 'pinned', user));
  return withField(workflow, 'steps', steps);
}

/** Bars people from a step, whatever their roles, or lifts the bar. */
export function barPeople(
  workflow: Workflow,
  id: string,
  users: readonly string[],
  isBarred: boolean,
): Workflow {
  assertExist(workflow, 'users', users);
  const steps = changeItems(workflow.steps, [id], (step) =>
    withField(step, 'barred', withMembers(step.barred, new Set(users), isBarred)),
  );
  return withField(workflow, 'steps', steps);
}

/** New positions for steps, decisions and the hubs of rules, by id. */
export interface NewPositions {
  steps?: ReadonlyMap<string, Position>;
  decisions?: ReadonlyMap<string, Position>;
  rules?: ReadonlyMap<string, Position>;
}

export function moveItems(workflow: Workflow, { steps, decisions, rules }: NewPositions): Workflow {
  const withSteps = withField(workflow, 'steps', moved(workflow.steps, steps));
  const withRules = withField(withSteps, 'constraints', moved(workflow.constraints, rules));
  return withDecisions(withRules, moved(decisionsOf(workflow), decisions));
}

function moved<Item extends { id: string; position?: Position }>(
  items: readonly Item[],
  positions: ReadonlyMap<string, Position> = new Map(),
): readonly Item[] {
  return changeItems(items, positions.keys(), (item) => {
    const { x, y } = positions.get(item.id)!;
    return item.position?.x === x && item.position.y === y
      ? item
      : { ...item, position: { ...item.position, x, y } };
  });
}
