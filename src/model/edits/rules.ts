import { InputError } from '../input-error.ts';
import { assertCount } from '../schema/limits.ts';
import { IdMaker } from '../ids.ts';
import { counted } from '../text/sentences.ts';
import { levelOf, type Constraint, type ConstraintType, type Workflow } from '../workflow.ts';
import { changeItems, withField } from './membership.ts';
import { assertExist } from './organisation.ts';

/** What a rule says. A field that its kind has no use for is ignored. */
export interface RuleTerms {
  type: ConstraintType;
  steps: readonly string[];
  level?: string;
  count?: number;
  min?: number;
  max?: number;
  teams?: string[][];
}

export const fewestSteps = (type: ConstraintType): number =>
  type === 'different' || type === 'same' ? 2 : 1;

export function addRule(workflow: Workflow, terms: RuleTerms): { workflow: Workflow; id: string } {
  assertCount('constraints', workflow.constraints.length + 1);
  const id = new IdMaker(workflow.constraints).numbered('c');
  const rule = ruleOf(workflow, id, terms);
  return { workflow: { ...workflow, constraints: [...workflow.constraints, rule] }, id };
}

/** Changes some of a rule's terms. `level: undefined` makes it speak of people. */
export function changeRule(workflow: Workflow, id: string, change: Partial<RuleTerms>): Workflow {
  const constraints = changeItems(workflow.constraints, [id], (rule) => {
    const { type, steps, level, count, min, max, teams, ...rest }: RuleTerms = rule;
    const before = { type, steps, level, count, min, max, teams };
    const isSame = (Object.keys(change) as (keyof RuleTerms)[]).every((key) => change[key] === before[key]);
    return isSame ? rule : { ...rest, ...ruleOf(workflow, id, { ...before, ...change }) };
  });
  return withField(workflow, 'constraints', constraints);
}

export function enableRules(workflow: Workflow, ids: Iterable<string>, enabled: boolean): Workflow {
  const constraints = changeItems(workflow.constraints, ids, (rule) =>
    withField(rule, 'enabled', enabled ? undefined : false),
  );
  return withField(workflow, 'constraints', constraints);
}

/** The rule, if there is one, that already compares exactly these steps in this way. */
export function findComparison(
  workflow: Workflow,
  { type, level, steps }: RuleTerms,
): Constraint | undefined {
  if (type !== 'different' && type !== 'same') return undefined;
  return workflow.constraints.find(
    (rule) =>
      rule.type === type &&
      levelOf(rule) === level &&
      rule.steps.length === steps.length &&
      steps.every((step) => rule.steps.includes(step)),
  );
}

function ruleOf(workflow: Workflow, id: string, terms: RuleTerms): Constraint {
  const { type, teams = [[]] } = terms;
  const steps = [...new Set(terms.steps)];
  if (steps.length < fewestSteps(type)) {
    throw new InputError('', `this kind of rule needs at least ${counted(fewestSteps(type), 'step')}`);
  }
  assertExist(workflow, 'steps', steps);
  assertExist(workflow, 'levels', [terms.level]);
  const level = terms.level !== undefined && { level: terms.level };
  // Unless told otherwise, a count starts at the mildest value that still says something.
  const allButOne = Math.max(steps.length - 1, 1);
  switch (type) {
    case 'different':
    case 'same':
      return { id, type, ...level, steps };
    case 'at-most':
      return { id, type, ...level, count: whole(terms.count ?? allButOne, 1), steps };
    case 'at-least':
      return { id, type, ...level, count: whole(terms.count ?? Math.min(2, steps.length), 1), steps };
    case 'steps-each': {
      const { min, max = min === undefined ? allButOne : undefined } = terms;
      const bounds = {
        ...(min !== undefined && { min: whole(min, 0) }),
        ...(max !== undefined && { max: whole(max, 1) }),
      };
      return { id, type, ...level, ...bounds, steps };
    }
    case 'one-team':
      assertExist(workflow, 'users', teams.flat());
      return { id, type, teams, steps };
  }
}

function whole(count: number, least: number): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new InputError('', `expected a whole number, ${least} or more, found ${count}`);
}
