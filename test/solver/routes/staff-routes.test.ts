import { expect, test } from 'vitest';
import { checkStaffing } from '../../../src/model/checker/check-staffing.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { compile } from '../../../src/solver/compile.ts';
import { ALWAYS } from '../../../src/solver/routes/bdd.ts';
import { toStaffing } from '../../../src/solver/routes/exceptions.ts';
import { routeSpace } from '../../../src/solver/routes/route-space.ts';
import { staffRoutes } from '../../../src/solver/routes/staff-routes.ts';
import { solve } from '../../../src/solver/solve.ts';
import { runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { canStaff, isValidStaffing } from '../../support/routes.ts';

test('the route space holds exactly the routes of the format', () => {
  forBranchingWorkflows(200, (workflow, routes) => {
    const space = routeSpace(flowGraph(workflow));
    const found = [];
    for (
      let left = ALWAYS, route;
      (route = space.pick(left));
      left = space.bdd.without(left, space.exactly(route))
    ) {
      const taken = space.toRoute(route);
      const steps = workflow.steps.map(({ id }) => id).filter((id) => space.bdd.holds(space.runs(id), route));
      found.push(JSON.stringify([workflow.decisions.map(({ id }) => taken.get(id) ?? []), steps]));
    }
    expect(found.sort()).toEqual(
      routes.map(({ route, steps }) => JSON.stringify([[...route.values()], steps])).sort(),
    );
  });
});

test('the verdict is that of brute force, in each of the four cases', () => {
  const cases = { onePlan: 0, exceptions: 0, foresight: 0, route: 0 };
  forBranchingWorkflows(600, (workflow, routes) => {
    const outcome = solve(workflow);
    expect(outcome.verdict).toBe(canStaff(workflow, routes) ? 'satisfiable' : 'unsatisfiable');
    if (outcome.verdict === 'unsatisfiable') {
      cases[routes.every((route) => canStaff(workflow, [route])) ? 'foresight' : 'route']++;
      return;
    }
    expect(isValidStaffing(workflow, routes, outcome)).toBe(true);
    const knowingNothing = routes.map((route) => ({ ...route, knowledge: (step) => step }));
    expect(outcome.exceptions === undefined).toBe(canStaff(workflow, knowingNothing));
    cases[outcome.exceptions ? 'exceptions' : 'onePlan']++;
  });
  for (const count of Object.values(cases)) expect(count).toBeGreaterThan(5);
});

test('merging a rule’s instances changes no verdict', () => {
  forBranchingWorkflows(400, (workflow, routes) => {
    const problem = compile(workflow);
    const answer = runToEnd(staffRoutes(problem, routeSpace(problem.flow), { mostListed: 1 }));
    expect(!answer.refutation).toBe(canStaff(workflow, routes));
    if (answer.refutation) return;
    expect(isValidStaffing(workflow, routes, toStaffing(answer.unfolding, answer.assignment))).toBe(true);
  });
});

test('the checker passes exactly the valid staffings', () => {
  const passed = { true: 0, false: 0 };
  forBranchingWorkflows(300, (workflow, routes, random) => {
    const valid = solve(workflow);
    const anyone = () => random.pick(workflow.users).id;
    for (let trial = 0; trial < 6; trial++) {
      const plan = new Map(valid.plan ?? workflow.steps.map(({ id }) => [id, anyone()]));
      const exceptions = [...(valid.exceptions ?? [])];
      const step = random.pick(workflow.steps).id;
      const when = new Map(random.sample([...random.pick(routes).route], random.between(1, 2)));
      if (trial % 2)
        exceptions.splice(random.between(0, exceptions.length), 0, { step, user: anyone(), when });
      else plan.set(step, anyone());
      const isValid = isValidStaffing(workflow, routes, { plan, exceptions });
      expect(!runToEnd(checkStaffing(workflow, { plan, exceptions }))).toBe(isValid);
      passed[isValid]++;
    }
  });
  expect(Math.min(passed.true, passed.false)).toBeGreaterThan(100);
});

test('the checker applies the first exception that fits, however many overlap', () => {
  const passed = { true: 0, false: 0 };
  forBranchingWorkflows(200, (branching, routes, random) => {
    const { steps, users } = branching;
    const graph = flowGraph(branching);
    const everyone = users.map((user) => ({ ...user, steps: steps.map(({ id }) => id) }));
    const anyone = () => random.pick(users.slice(0, 3)).id;
    const plan = new Map(steps.map(({ id }) => [id, anyone()]));
    const exceptions = Array.from({ length: 12 }, () => {
      const [step, { route }] = [random.pick(steps).id, random.pick(routes)];
      const asked = branching.decisions.filter(
        ({ id }) => graph.isSettled(id, step) && random.fraction() < 0.7,
      );
      return { step, user: anyone(), when: new Map(asked.map(({ id }) => [id, route.get(id) ?? []])) };
    });
    for (const rule of branching.constraints) {
      const workflow = {
        ...branching,
        steps: steps.map(({ id, start }) => ({ id, start })),
        users: everyone,
        constraints: [rule],
      };
      const isValid = isValidStaffing(workflow, routes, { plan, exceptions });
      expect(!runToEnd(checkStaffing(workflow, { plan, exceptions }))).toBe(isValid);
      passed[isValid]++;
    }
  });
  expect(Math.min(passed.true, passed.false)).toBeGreaterThan(100);
});
