// The one description of the workflow file's shape. Types, validation, the JSON Schema
// and the order of keys in an export all come from it.
import * as z from 'zod/mini';
import { LIMITS } from './limits.ts';

export const FORMAT = 'wsp-workflow';
/** Every version of the file that has been released, oldest first. */
export const VERSIONS = [1, 2] as const;

const id = z.string().check(z.minLength(1));
const ids = z.array(id);
const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const atLeast = (least: number) => z.int().check(z.minimum(least));

export const positionSchema = z.strictObject({ x: z.number(), y: z.number() });
const position = z.optional(positionSchema);

const item = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.strictObject({ id, name: text, ...shape, note: text });

export const stepSchema = item({ pinned: z.optional(id), barred: z.optional(ids), start: flag, position });
export const flowSchema = z.strictObject({ from: id, to: id, note: text });
export const outcomeSchema = item({ next: z.optional(ids) });
export const decisionSchema = item({
  after: z.optional(ids),
  start: flag,
  many: flag,
  outcomes: z.array(outcomeSchema).check(z.minLength(2), z.maxLength(LIMITS.outcomes)),
  position,
});
export const levelSchema = item({});
export const unitSchema = item({ level: id, parent: z.optional(id) });
export const roleSchema = item({ steps: z.optional(ids), inherits: z.optional(ids) });
export const userSchema = item({
  unit: z.optional(id),
  manager: z.optional(id),
  roles: z.optional(ids),
  steps: z.optional(ids),
});

export const acceptanceSchema = z.strictObject({ user: id, note: z.string() });

const rule = <Type extends string, Shape extends z.core.$ZodLooseShape>(
  type: Type,
  leastSteps: number,
  shape: Shape,
) =>
  item({
    type: z.literal(type),
    ...shape,
    steps: ids.check(z.minLength(leastSteps)),
    enabled: flag,
    position,
  });

const level = z.optional(id);

export const constraintSchemas = {
  different: rule('different', 2, { level, static: flag, accepted: z.optional(z.array(acceptanceSchema)) }),
  same: rule('same', 2, { level }),
  'at-most': rule('at-most', 1, { level, count: atLeast(1) }),
  'at-least': rule('at-least', 1, { level, count: atLeast(1) }),
  'steps-each': rule('steps-each', 1, { level, min: z.optional(atLeast(0)), max: z.optional(atLeast(1)) }),
  'one-team': rule('one-team', 1, { teams: z.array(ids) }),
};

type AnyConstraintSchema = (typeof constraintSchemas)[keyof typeof constraintSchemas];
export const constraintSchema = z.discriminatedUnion(
  'type',
  Object.values(constraintSchemas) as [AnyConstraintSchema, ...AnyConstraintSchema[]],
);

export const workflowSchema = z.strictObject({
  $schema: text,
  format: z.literal(FORMAT),
  version: z.literal(VERSIONS),
  name: text,
  note: text,
  steps: z.array(stepSchema).check(z.maxLength(LIMITS.steps)),
  flows: z.optional(z.array(flowSchema)),
  decisions: z.optional(z.array(decisionSchema).check(z.maxLength(LIMITS.decisions))),
  levels: z.optional(z.array(levelSchema).check(z.maxLength(LIMITS.levels))),
  units: z.optional(z.array(unitSchema)),
  roles: z.optional(z.array(roleSchema)),
  users: z.array(userSchema).check(z.maxLength(LIMITS.users)),
  constraints: z.optional(z.array(constraintSchema).check(z.maxLength(LIMITS.constraints))),
});

/** Keys that other tools may add anywhere. They are kept and never read. */
export const isExtensionKey = (key: string): boolean => key.startsWith('x-') || key === '$schema';
