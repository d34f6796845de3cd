import type * as z from 'zod/mini';
import type { positionSchema } from './schema/fields.ts';
import type * as schema from './schema/schema.ts';

export type Position = z.infer<typeof positionSchema>;
export type Step = z.infer<typeof schema.stepSchema>;
export type Flow = z.infer<typeof schema.flowSchema>;
export type Decision = z.infer<typeof schema.decisionSchema>;
export type DecisionOutcome = z.infer<typeof schema.outcomeSchema>;
export type Level = z.infer<typeof schema.levelSchema>;
export type Unit = z.infer<typeof schema.unitSchema>;
export type Role = z.infer<typeof schema.roleSchema>;
export type User = z.infer<typeof schema.userSchema>;
export type Constraint = z.infer<typeof schema.constraintSchema>;
export type ConstraintType = Constraint['type'];

/**
 * A valid workflow with every list of version 1 present. It is never changed in place: an edit copies what it
 * touches and shares the rest, so caches, undo and the worker can compare by identity.
 * Items may also carry `x-` keys, which an edit keeps by spreading the item.
 */
export interface Workflow {
  $schema?: string;
  format: 'wsp-workflow';
  /** Edits leave this alone: `withLowestVersion` sets it before a workflow is written or validated. */
  version: 1 | 2;
  name?: string;
  note?: string;
  steps: readonly Step[];
  flows: readonly Flow[];
  /** Absent when there are none, so that a version 1 workflow stays valid as one. Read `decisionsOf`. */
  decisions?: readonly Decision[];
  levels: readonly Level[];
  units: readonly Unit[];
  roles: readonly Role[];
  users: readonly User[];
  constraints: readonly Constraint[];
}

export const LISTS = [
  'steps',
  'flows',
  'decisions',
  'levels',
  'units',
  'roles',
  'users',
  'constraints',
] as const;
export type ListName = (typeof LISTS)[number];

const NONE: readonly never[] = [];

export const decisionsOf = (workflow: Pick<Workflow, 'decisions'>): readonly Decision[] =>
  workflow.decisions ?? NONE;

export const hasDecisions = (workflow: Pick<Workflow, 'decisions'>): boolean =>
  decisionsOf(workflow).length > 0;

export const listOf = <Name extends ListName>(workflow: Workflow, name: Name): NonNullable<Workflow[Name]> =>
  workflow[name] ?? NONE;

/** Step id to user id. A Map, because any string is an id, `__proto__` included. */
export type Plan = ReadonlyMap<string, string>;

/** Decision id to the ids of the outcomes that it takes. One that is not reached has none, or is left out. */
export type Route = ReadonlyMap<string, readonly string[]>;

/** Someone other than the usual person takes a step, if each decision in `when` took exactly those outcomes. */
export interface Exception {
  step: string;
  user: string;
  when: Route;
}

/** People for every route: the usual person for each step, unless an exception applies. The first that does wins. */
export interface Staffing {
  plan: Plan;
  /** Absent when one plan serves every route. */
  exceptions?: readonly Exception[];
}

export function emptyWorkflow(name?: string): Workflow {
  return {
    format: 'wsp-workflow',
    version: 1,
    ...(name !== undefined && { name }),
    steps: [],
    flows: [],
    levels: [],
    units: [],
    roles: [],
    users: [],
    constraints: [],
  };
}

export const labelOf = (item: { id: string; name?: string }): string => item.name || item.id;

export const isEnabled = (constraint: Constraint): boolean => constraint.enabled !== false;

/** The id of the level a constraint speaks of; undefined when it speaks of persons. */
export const levelOf = (constraint: Constraint): string | undefined =>
  'level' in constraint ? constraint.level : undefined;
