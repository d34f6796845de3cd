import type * as z from 'zod/mini';
import type * as schema from './schema/schema.ts';

export type Position = z.infer<typeof schema.positionSchema>;
export type Step = z.infer<typeof schema.stepSchema>;
export type Flow = z.infer<typeof schema.flowSchema>;
export type Level = z.infer<typeof schema.levelSchema>;
export type Unit = z.infer<typeof schema.unitSchema>;
export type Role = z.infer<typeof schema.roleSchema>;
export type User = z.infer<typeof schema.userSchema>;
export type Constraint = z.infer<typeof schema.constraintSchema>;
export type ConstraintType = Constraint['type'];

/**
 * A valid workflow with every list present. It is never changed in place: an edit copies what it
 * touches and shares the rest, so caches, undo and the worker can compare by identity.
 * Items may also carry `x-` keys, which an edit keeps by spreading the item.
 */
export interface Workflow {
  $schema?: string;
  format: 'wsp-workflow';
  version: 1;
  name?: string;
  note?: string;
  steps: readonly Step[];
  flows: readonly Flow[];
  levels: readonly Level[];
  units: readonly Unit[];
  roles: readonly Role[];
  users: readonly User[];
  constraints: readonly Constraint[];
}

export const LISTS = ['steps', 'flows', 'levels', 'units', 'roles', 'users', 'constraints'] as const;
export type ListName = (typeof LISTS)[number];

/** Step id to user id. A Map, because any string is an id, `__proto__` included. */
export type Plan = ReadonlyMap<string, string>;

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
  constraint.type === 'one-team' ? undefined : constraint.level;
