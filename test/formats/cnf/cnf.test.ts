import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { encode } from '../../../src/formats/cnf/encode.ts';
import { writeCnf } from '../../../src/formats/cnf/write.ts';
import { checkPlan } from '../../../src/model/checker/check-plan.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { refusalOf } from '../../support/refusal.ts';
import { canStaff } from '../../support/routes.ts';

/** The true literals of a model, by plain backtracking. */
function search(clauses, chosen = []) {
  if (clauses.length === 0) return chosen;
  const shortest = clauses.reduce((a, b) => (b.length < a.length ? b : a));
  for (const literal of shortest.length > 1 ? [shortest[0], -shortest[0]] : shortest) {
    const rest = clauses.filter((clause) => !clause.includes(literal));
    const found = search(
      rest.map((clause) => clause.filter((other) => other !== -literal)),
      [...chosen, literal],
    );
    if (found) return found;
  }
}

/** Reads the text as a solver and its user would. */
function planFrom(text) {
  const lines = text.trimEnd().split('\n');
  const [header, ...body] = lines.filter((line) => !line.startsWith('c'));
  const clauses = body.map((line) => line.split(' ').slice(0, -1).map(Number));
  const [variables, count] = header.split(' ').slice(2).map(Number);
  expect([clauses.length, clauses.flat().every((literal) => Math.abs(literal) <= variables)]).toEqual([
    count,
    true,
  ]);
  const model = search(clauses);
  const plan = new Map();
  let step;
  for (const line of model ? lines : []) {
    const [, what, id] = /^c +(step|\d+) ("(?:[^"\\]|\\.)*")/.exec(line) ?? [];
    if (what === 'step') step = JSON.parse(id);
    else if (model.includes(Number(what))) plan.set(step, JSON.parse(id));
  }
  return model && plan;
}

test('the formula has a model exactly if there is a plan, and its comments give one', () =>
  forTinyWorkflows(80, (workflow, plans) => {
    const plan = planFrom(writeCnf(workflow));
    expect(plan !== undefined).toBe(plans.length > 0);
    if (plan) expect(checkPlan(workflow, plan)).toEqual([]);
  }));

test('with decisions, it has one exactly if there is a staffing', () =>
  forBranchingWorkflows(60, (workflow) => {
    // Plain backtracking would take long over more.
    if (encode(workflow).performances.length > 10) return;
    expect(planFrom(writeCnf(workflow)) !== undefined).toBe(Boolean(canStaff(workflow)));
  }));

test('any id stays on its comment line, in ASCII', () => {
  const id = 'é\np cnf 0 0';
  const text = writeCnf({ ...emptyWorkflow(), steps: [{ id }], users: [{ id, steps: [id] }] });
  expect([planFrom(text), /^[ -~\n]*$/.test(text)]).toEqual([new Map([[id, id]]), true]);
});

test('a refusal names the limit', () => {
  const outcomes = [{ id: 'yes' }, { id: 'no' }];
  const withDecisions = (length) => ({
    ...emptyWorkflow(),
    decisions: Array.from({ length }, (_, i) => ({ id: `d${i}`, outcomes })),
  });
  expect(refusalOf(() => writeCnf(withDecisions(12)))).toBeUndefined();
  expect(refusalOf(() => writeCnf(withDecisions(13)))).toContain('at most 4,096 routes');
  const busy = {
    ...emptyWorkflow(),
    steps: [{ id: 's' }],
    users: [...'abc'].map((id) => ({ id, steps: ['s'] })),
  };
  const within = (limits) => refusalOf(() => encode(busy, limits).cnf.toDimacs());
  expect(within({ literals: 10, choices: 3 })).toContain('past the limit of 10 literals');
  expect(within({ literals: 99, choices: 2 })).toContain('past the limit of 2 possible assignments');
});

test('it imports nothing that works out grants, routes or rules for the solver', () => {
  const folder = new URL('../../../src/formats/cnf/', import.meta.url);
  const imports = readdirSync(folder).flatMap((file) =>
    [
      ...readFileSync(new URL(file, folder), 'utf8').matchAll(
        /^import (?!type)[^;]*from '\.\.\/\.\.\/(.*)'/gm,
      ),
    ].map(([, path]) => path),
  );
  expect(new Set(imports)).toEqual(
    new Set(['model/group-by.ts', 'model/input-error.ts', 'model/text/sentences.ts', 'model/workflow.ts']),
  );
});
