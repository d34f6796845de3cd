// The parts that the file's items are made of.
import * as z from 'zod/mini';

export const id = z.string().check(z.minLength(1));
export const ids = z.array(id);
export const text = z.optional(z.string());
export const flag = z.optional(z.boolean());
export const wholeFrom = (least: number) => z.int().check(z.minimum(least));

export const positionSchema = z.strictObject({ x: z.number(), y: z.number() });
export const position = z.optional(positionSchema);

export const item = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.strictObject({ id, name: text, ...shape, note: text });
