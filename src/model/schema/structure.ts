// Holds data against the schema, and words the first fault for the person who wrote the file.
import * as z from 'zod/mini';
import { formatPath, InputError, quote } from '../input-error.ts';
import { LIMITS } from './limits.ts';
import { outcomeSchema, workflowSchema } from './schema.ts';
import { LISTS } from '../workflow.ts';
import { acceptanceSchema } from './fields.ts';
import { RULE_TYPES } from '../rules/index.ts';
import { isExtensionKey } from '../extensions.ts';

type Issue = z.core.$ZodIssue;

export function assertStructure(data: object): void {
  const fields = data as Record<string, unknown>;
  const lists = LISTS.filter((list) => Array.isArray(fields[list]));
  assertMatches(workflowSchema, { ...data, ...Object.fromEntries(lists.map((list) => [list, []])) }, []);
  // Item by item, so that a huge faulty file stops at its first fault rather than listing millions.
  for (const list of lists) {
    const field = workflowSchema.shape[list];
    const itemSchema = ('innerType' in field.def ? field.def.innerType.def : field.def).element;
    (fields[list] as unknown[]).forEach((item, i) => {
      if (list === 'decisions') item = withObjectsCut(item, 'outcomes', outcomeSchema, LIMITS.outcomes);
      if (list === 'constraints') item = withObjectsCut(item, 'accepted', acceptanceSchema);
      assertMatches(itemSchema, withListsCut(item), [list, i]);
    });
  }
}

/** The item with each list of ids ended at its first fault, for the same reason. */
function withListsCut(item: unknown): unknown {
  for (const key of ['steps', 'roles', 'inherits', 'teams', 'barred', 'after', 'next']) {
    const list = (item as Record<string, unknown> | null)?.[key];
    const kept = upToFault(list, key === 'teams' ? 2 : 1);
    if (kept !== list) item = { ...(item as object), [key]: kept };
  }
  return item;
}

/** The item with a nested list of objects ended just past its limit, or at its first fault. */
function withObjectsCut(item: unknown, key: string, schema: z.ZodMiniType, most = Infinity): unknown {
  const list = (item as Record<string, unknown> | null)?.[key];
  if (!Array.isArray(list)) return item;
  const kept = (list as unknown[]).slice(0, most + 1).map(withListsCut);
  const isFaulty = (each: unknown) => schema.safeParse(each).error?.issues.some(isFault);
  const at = kept.findIndex(isFaulty);
  return { ...(item as object), [key]: at < 0 ? kept : kept.slice(0, Math.max(at + 1, 2)) };
}

const isFault = (issue: Issue) => issue.code !== 'unrecognized_keys' || !issue.keys.every(isExtensionKey);

function upToFault(list: unknown, depth: number): unknown {
  if (depth === 0 || !Array.isArray(list)) return list;
  const at = list.findIndex((each) => !isIds(each, depth - 1));
  return at < 0 ? list : [...(list.slice(0, at) as unknown[]), upToFault(list[at], depth - 1)];
}

function isIds(value: unknown, depth: number): boolean {
  if (depth === 0) return typeof value === 'string' && value !== '';
  return Array.isArray(value) && value.every((each) => isIds(each, depth - 1));
}

function assertMatches(schema: z.ZodMiniType, value: unknown, path: PropertyKey[]): void {
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues;
  if (!issues) return;
  // A mistyped key also shows as a missing one, and the typo is the more useful of the two.
  for (const issue of issues) {
    const key = issue.code === 'unrecognized_keys' ? issue.keys.find((k) => !isExtensionKey(k)) : undefined;
    if (key !== undefined) {
      throw new InputError(formatPath([...path, ...issue.path]), `unknown key ${quote(key)}`);
    }
  }
  const issue = issues.find(({ code }) => code !== 'unrecognized_keys');
  if (issue) throw new InputError(formatPath([...path, ...issue.path]), describe(issue));
}

const typeNames: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function describe(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      return expected(typeNames[issue.expected] ?? issue.expected, issue.input);
    case 'invalid_value':
      return expected(issue.values.map((value) => JSON.stringify(value)).join(' or '), issue.input);
    case 'invalid_union': {
      const { type } = issue.input as { type?: unknown };
      const types = RULE_TYPES.join(', ');
      return typeof type === 'string'
        ? `unknown constraint type ${quote(type)}; the types are ${types}`
        : expected(`one of ${types}`, type);
    }
    case 'too_small':
      if (issue.origin === 'string') return 'an id cannot be empty';
      if (issue.path.at(-1) === 'outcomes') return 'a decision needs 2 or more outcomes';
      if (issue.origin === 'array') return `this kind of rule needs ${issue.minimum} or more steps`;
      return expected(`${issue.minimum} or more`, issue.input);
    case 'too_big':
      if (issue.path.at(-1) === 'outcomes') return `a decision is limited to ${issue.maximum} outcomes`;
      if (issue.path.at(-1) === 'steps') return `this kind of rule takes no more than ${issue.maximum} steps`;
      return expected(`at most ${issue.maximum}`, issue.input);
    default:
      return issue.message;
  }
}

function expected(wanted: string, found: unknown): string {
  if (found === undefined) return `missing; expected ${wanted}`;
  if (typeof found === 'string') return `expected ${wanted}, found the text ${quote(found)}`;
  if (typeof found === 'number' || typeof found === 'boolean' || found === null) {
    return `expected ${wanted}, found ${found}`;
  }
  return `expected ${wanted}, found ${Array.isArray(found) ? 'a list' : 'an object'}`;
}
