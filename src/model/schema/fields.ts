// The parts that the file's items are made of.
import * as z from 'zod/mini';

export const id = z.string().check(z.minLength(1));
export const ids = z.array(id);
export const text = z.optional(z.string());
export const flag = z.optional(z.boolean());
const wholeFrom = (least: number) => z.int().check(z.minimum(least));

export const positionSchema = z.strictObject({ x: z.number(), y: z.number() });
export const position = z.optional(positionSchema);

export const item = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.strictObject({ id, name: text, ...shape, note: text });

export const acceptanceSchema = z.strictObject({ user: id, note: z.string() });

/** Handed to each kind of rule for its fields, so that the kinds can be loaded without the validation library. */
export const RULE_PARTS = {
  optional: z.optional,
  array: z.array,
  level: z.optional(id),
  acceptance: acceptanceSchema,
  flag,
  ids,
  wholeFrom,
};

export const ruleSchema = <Type extends string, Shape extends z.core.$ZodLooseShape>(
  type: Type,
  shape: Shape,
  { leastSteps, mostSteps }: { leastSteps: number; mostSteps: number },
) =>
  item({
    type: z.literal(type),
    ...shape,
    steps: ids.check(z.minLength(leastSteps), ...(mostSteps < Infinity ? [z.maxLength(mostSteps)] : [])),
    enabled: flag,
    position,
  });
