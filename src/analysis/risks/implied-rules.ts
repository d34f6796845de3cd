// A rule is implied when no plan breaks it while keeping the others.
import { byId } from '../../model/queries/lookup.ts';
import { sizeOf } from '../../solver/bitset.ts';
import type { Component } from '../../solver/components.ts';
import type { Assignment, Problem, Rule } from '../../solver/problem.ts';
import type { Instance } from '../../solver/routes/instances.ts';
import { hardestRoutes, whenRunning } from '../../solver/routes/single-routes.ts';
import type { Solution } from '../../solver/solution.ts';
import { groupBy } from '../../model/group-by.ts';
import { nodesOnRoute } from '../../model/routes/on-route.ts';
import { ProblemSolver } from '../shared/problem-solver.ts';
import type { Task } from '../../solver/task.ts';
import { withIdealStaff } from '../shared/ideal-staff.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import { minimise, reasonOf, type Reason } from '../shared/minimise.ts';
import { Handovers } from '../shared/handovers.ts';
import { easiestFirst, finding, type Finding, type Report } from '../shared/scheduling.ts';

const MOST_STEPS_TRIED = 6;

export interface ImpliedRule {
  constraint: string;
  /** The rules and pins that imply it, all of them needed. Empty when the permissions alone do. */
  by: Reason;
  /** True when those rules imply it whoever is hired; false when it may rest on today's people and permissions. */
  always: boolean;
}

export function* impliedRules(
  solver: IncrementalSolver,
  first: Solution,
  report: Report<Finding<ImpliedRule[]>>,
): Task<ImpliedRule[]> {
  const { rules } = solver.problem;
  const found = new Map<Rule, ImpliedRule>();
  let inOrder: ImpliedRule[] = [];
  let done = 0;
  const handovers = new Handovers(first.problem);
  const statements = groupBy(first.problem.rules, ({ id }) => id);
  yield* easiestFirst(rules, function* (rule) {
    yield;
    const component = solver.componentOf(rule.steps[0]);
    const core = statements
      .get(rule.id)
      ?.some((each) => !(each as Instance).isMerged && isEasilyBroken(handovers, first.assignment, each))
      ? undefined
      : yield* solver.refute(component, toBreak(component, rule));
    if (core) {
      const by = reasonOf(solver, yield* minimise(solver, component, core, { broken: rule }));
      found.set(rule, { constraint: rule.id, by, always: yield* followsFromRules(solver, rule.id, by) });
      inOrder = rules.flatMap((other) => found.get(other) ?? []);
    }
    report(finding(inOrder, ++done, rules.length + 1));
  });
  return inOrder;
}

/** Whether giving one of the rule's steps, or all of them, to another person breaks it and nothing else. */
function isEasilyBroken(handovers: Handovers, plan: Assignment, rule: Rule): boolean {
  return [rule.steps, ...rule.steps.slice(0, MOST_STEPS_TRIED).map((step) => [step])].some((group) => {
    const users = handovers.authorisedFor(group);
    for (const other of handovers.demandsOn(group))
      if (other.id !== rule.id || other.pinOf !== undefined) handovers.narrow(users, other, plan, group);
    return sizeOf(users) > sizeOf(handovers.narrow(users, rule, plan, group));
  });
}

const toBreak = (component: Component, broken: Rule) => ({
  rules: component.rules.filter((rule) => rule !== broken),
  broken,
});

/** With decisions, it must follow on each route by itself. */
function* followsFromRules({ workflow, routes }: IncrementalSolver, id: string, by: Reason): Task<boolean> {
  const rules = [id, ...by.constraints].map((each) => byId(workflow.constraints).get(each)!);
  const ideal = by.pins.length === 0 && withIdealStaff(workflow, rules);
  if (!ideal) return false;
  if (!routes) return yield* cannotBreak(ideal, id);
  for (const route of hardestRoutes(ideal, routes.space, true)) {
    const running = nodesOnRoute(workflow, routes.space.toRoute(route));
    if (!(yield* cannotBreak(whenRunning(ideal, running), id))) return false;
  }
  return true;
}

function* cannotBreak(problem: Problem, id: string): Task<boolean> {
  const rule = problem.rules.find((each) => each.id === id);
  if (!rule) return true;
  const solver = new ProblemSolver(problem);
  const component = solver.componentOf(rule.steps[0]);
  return (yield* solver.ask(component, toBreak(component, rule))).core !== undefined;
}
