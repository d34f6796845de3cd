// A workflow in indices and bitsets. Steps keep the workflow's order; people are renumbered.
import type { FlowGraph } from '../model/routes/flow-graph.ts';
import type { ConstraintType, Plan } from '../model/workflow.ts';
import type { Bitset } from './bitset.ts';
import type { RuleOf } from './kinds/index.ts';
import type { ReportingLine } from './reporting/line.ts';

/**
 * One way to divide the people into classes: the units of a level, or the persons themselves.
 * People are numbered so that each class is a run. Those with no unit at the level form a
 * stand-in class under their parent, which `placed` leaves out.
 */
export interface Partition {
  classCount: number;
  classOf: Int32Array;
  /** Class `c` holds the people from `firstUser[c]` up to but not including `firstUser[c + 1]`. */
  firstUser: Int32Array;
  /** The people who have a unit at this level. */
  placed: Bitset;
  everyonePlaced: boolean;
}

/** The people and what they may do: the part of a problem that is costly to compile. */
export interface Staff {
  userIds: readonly string[];
  /** The workflow's levels, widest first, and last the persons. */
  partitions: readonly Partition[];
  /** For each step, who is granted it and not barred. Pins and unknown units are not applied. */
  authorised: readonly Bitset[];
  /** Worked out when it is first needed. */
  line: () => ReportingLine;
  /** Holds rules only to what is true of every reporting line. "Unsatisfiable" then stands for all, and a plan means nothing. */
  hasAnyLine?: boolean;
  /** Where the steps are copies, how many steps they stand for. */
  stepsCopied?: number;
  /** -1 for an unknown id. */
  userIndex: (id: string) => number;
}

/** An enabled constraint. */
export type Rule = RuleOf<ConstraintType>;

/** A copy with changes. Node gives each spread that adds keys a shape of its own, which slows all that reads it. */
export const restated = <Base extends Rule, Changes extends object>(rule: Base, changes: Changes) =>
  Object.assign({}, rule, changes);

export interface Problem extends Staff {
  stepIds: readonly string[];
  /** For each step, the user it is pinned to, or -1. */
  pins: Int32Array;
  rules: readonly Rule[];
  /** Present if there are decisions. Such a problem is for `findSolution`: the engines staff all steps together. */
  flow?: FlowGraph;
}

/** For each step, its user, or -1 where it has none. */
export type Assignment = Int32Array;

export const personLevel = (staff: Staff): number => staff.partitions.length - 1;

/** How many of some steps compete for classes. Copies of a step are for different routes, so they do not. */
export const competingSteps = (staff: Staff, stepCount: number): number =>
  Math.min(stepCount, staff.stepsCopied ?? Infinity);

export function toPlan(problem: Problem, assignment: Assignment): Plan {
  const plan = new Map<string, string>();
  assignment.forEach((user, step) => {
    if (user >= 0) plan.set(problem.stepIds[step], problem.userIds[user]);
  });
  return plan;
}

export function toAssignment(problem: Problem, plan: Plan): Assignment {
  return Int32Array.from(problem.stepIds, (id) => {
    const user = plan.get(id);
    return user === undefined ? -1 : problem.userIndex(user);
  });
}
