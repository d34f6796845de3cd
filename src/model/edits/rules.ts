import { isSeparation } from '../access/conflicts.ts';
import { InputError } from '../input-error.ts';
import { assertCount } from '../schema/limits.ts';
import { IdMaker } from '../ids.ts';
import { counted } from '../text/sentences.ts';
import { levelOf, type Constraint, type ConstraintType, type Workflow } from '../workflow.ts';
import { changeItems, withField } from './membership.ts';
import { assertExist } from './organisation.ts';
import { behaviourOf, peopleNamedBy, traitsOf } from '../rules/index.ts';
import { isExtensionKey } from '../extensions.ts';

type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;
type FieldOfAny<Union, Key extends PropertyKey> = Union extends { [K in Key]?: infer Value }
  ? Key extends keyof Union
    ? Value
    : never
  : never;

/** What a rule says: its type, its steps, and the fields of any kind. One that its kind has no use for is ignored. */
export type RuleTerms = { type: ConstraintType; steps: readonly string[] } & {
  [Key in Exclude<KeyOfAny<Constraint>, keyof Constraint>]?: FieldOfAny<Constraint, Key>;
};

const NOT_TERMS: readonly string[] = ['name', 'note', 'enabled', 'position'];

export function addRule(workflow: Workflow, terms: RuleTerms): { workflow: Workflow; id: string } {
  assertCount('constraints', workflow.constraints.length + 1);
  const id = new IdMaker(workflow.constraints).numbered('c');
  const rule = ruleOf(workflow, id, terms, true);
  return { workflow: { ...workflow, constraints: [...workflow.constraints, rule] }, id };
}

/** Changes some of a rule's terms. `level: undefined` makes it speak of people. */
export function changeRule(workflow: Workflow, id: string, change: Partial<RuleTerms>): Workflow {
  const constraints = changeItems(workflow.constraints, [id], (rule) => {
    const before: RuleTerms = rule;
    const isSame = (Object.keys(change) as (keyof RuleTerms)[]).every((key) => change[key] === before[key]);
    if (isSame) return rule;
    const kept = Object.entries(rule).filter(([key]) => NOT_TERMS.includes(key) || isExtensionKey(key));
    const terms = { ...before, ...change };
    const changed = ruleOf(workflow, id, terms, terms.type !== rule.type);
    assertKeepsHolding(rule, changed);
    return { ...Object.fromEntries(kept), ...changed };
  });
  return withField(workflow, 'constraints', constraints);
}

/** Only a rule between different people can forbid holding its steps. Dropping that unasked would hide breaches. */
function assertKeepsHolding(rule: Constraint, changed: Constraint): void {
  if (!isSeparation(rule) || isSeparation(changed)) return;
  const only = 'which only a rule between different people can';
  if (rule.static)
    throw new InputError('', `This rule forbids even holding its steps, ${only}. Switch that off first.`);
  if (rule.accepted?.length)
    throw new InputError('', `This rule has accepted people, ${only}. Withdraw them first.`);
}

export function enableRules(workflow: Workflow, ids: Iterable<string>, enabled: boolean): Workflow {
  const constraints = changeItems(workflow.constraints, ids, (rule) =>
    withField(rule, 'enabled', enabled ? undefined : false),
  );
  return withField(workflow, 'constraints', constraints);
}

/** The rule, if there is one, that already compares exactly these steps in this way. */
export function findComparison(workflow: Workflow, terms: RuleTerms): Constraint | undefined {
  const { type, level, steps } = terms;
  const { drawn, ordered } = traitsOf(type);
  if (drawn !== 'line') return undefined;
  return workflow.constraints.find(
    (rule) =>
      rule.type === type &&
      levelOf(rule) === level &&
      (rule as RuleTerms).depth === terms.depth &&
      rule.steps.length === steps.length &&
      steps.every((step, i) => (ordered ? rule.steps[i] === step : rule.steps.includes(step))),
  );
}

function ruleOf(workflow: Workflow, id: string, terms: RuleTerms, isNew: boolean): Constraint {
  const { type } = terms;
  const { leastSteps, mostSteps, tellsPeopleApart } = traitsOf(type);
  const steps = [...new Set(terms.steps)];
  if (steps.length < leastSteps) {
    throw new InputError('', `this kind of rule needs at least ${counted(leastSteps, 'step')}`);
  }
  if (steps.length > mostSteps) {
    throw new InputError('', `this kind of rule takes no more than ${counted(mostSteps, 'step')}`);
  }
  const level = tellsPeopleApart ? undefined : terms.level;
  const fields = behaviourOf(type).fields({ ...terms, level, steps }, isNew);
  const rule = { id, type, ...(level !== undefined && { level }), ...fields, steps } as Constraint;
  assertExist(workflow, 'steps', steps);
  assertExist(workflow, 'levels', [level]);
  assertExist(workflow, 'users', peopleNamedBy(rule));
  return rule;
}
