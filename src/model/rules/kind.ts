// What the model must know of a kind of rule. `index.ts` has the table of them.
import type * as z from 'zod/mini';
import { InputError } from '../input-error.ts';
import type { RULE_PARTS, ruleSchema } from '../schema/fields.ts';
import type { counted, Noun } from '../text/sentences.ts';

export interface Traits {
  /** The version of the file that brought it. */
  since: number;
  leastSteps: number;
  mostSteps: number;
  /** Whether the order of its steps matters. */
  ordered: boolean;
  /** Whether it cares who the people are, and not just which steps share a person or unit. If so it has no level. */
  tellsPeopleApart: boolean;
  /** A `line` is for two steps. Over more, every kind is a hub. */
  drawn: 'line' | 'hub';
}

/** The makings of a rule's sentence. */
export interface Words {
  /** The names of its steps, in order. */
  names: string[];
  /** "A, B and C". */
  steps: string;
  /** "A, B and C must be done by", or "… in" for units. */
  done: string;
  noun: Noun;
  counted: typeof counted;
}

type OwnFields<Rule> = Omit<
  Rule,
  'id' | 'name' | 'type' | 'level' | 'steps' | 'enabled' | 'position' | 'note'
>;

export interface Behaviour<Rule> {
  /** Without its full stop. */
  sentence(rule: Rule, words: Words): string;
  /** The short text on its line or hub, such as "≠ person". */
  chip(rule: Rule, words: Pick<Words, 'noun' | 'counted'>): string;
  /** Its own fields after an edit, from those given. `isNew`: the rule was not of this kind before. */
  fields(
    given: Partial<OwnFields<Rule>> & { level?: string; steps: readonly string[] },
    isNew: boolean,
  ): OwnFields<Rule>;
  /** For a kind that names people. */
  people?: {
    /** Each list of ids, with the place in the rule of its `i`th. */
    named(rule: Rule): { ids: string[]; placeOf(i: number): PropertyKey[] }[];
    without(rule: Rule, gone: ReadonlySet<string>): Rule;
  };
  /** What the schema cannot see to be wrong with it. */
  fault?(rule: Rule): { place: PropertyKey[]; reason: string } | undefined;
}

/** Ties the parts of a kind together. `shapeOf` gives the schemas of its own fields, which type `behaviour`. */
export function defineKind<Shape extends z.core.$ZodLooseShape, const Own extends Traits>(
  traits: Own,
  shapeOf: (parts: typeof RULE_PARTS) => Shape,
  behaviour: NoInfer<Behaviour<z.infer<ReturnType<typeof ruleSchema<string, Shape>>>>>,
) {
  return { traits, shapeOf, ...behaviour };
}

export function whole(count: number, least: number): number {
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new InputError('', `expected a whole number, ${least} or more, found ${count}`);
}

/** Unless told otherwise, an upper limit starts at the mildest value that still says something. */
export const mildestLimit = (steps: readonly string[]): number => Math.max(steps.length - 1, 1);
