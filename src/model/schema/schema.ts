// The one description of the workflow file's shape. Types, validation, the JSON Schema
// and the order of keys in an export all come from it.
import * as z from 'zod/mini';
import { RULE_KINDS } from '../rules/index.ts';
import { flag, id, ids, item, position, RULE_PARTS, ruleSchema, text } from './fields.ts';
import { LIMITS } from './limits.ts';

export const FORMAT = 'wsp-workflow';
/** Every version of the file that has been released, oldest first. */
const VERSIONS = [1, 2] as const;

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

type Kinds = typeof RULE_KINDS;

export const constraintSchemas = Object.fromEntries(
  Object.entries(RULE_KINDS).map(([type, { shapeOf, traits }]) => [
    type,
    ruleSchema(type, shapeOf(RULE_PARTS), traits),
  ]),
) as unknown as {
  [Type in keyof Kinds]: ReturnType<typeof ruleSchema<Type, ReturnType<Kinds[Type]['shapeOf']>>>;
};

type AnyConstraintSchema = (typeof constraintSchemas)[keyof Kinds];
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
