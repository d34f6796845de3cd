import { withoutLoneSource } from '../../model/grant-sources.ts';
import { InputError } from '../../model/input-error.ts';
import { LIMITS } from '../../model/schema/limits.ts';
import * as schema from '../../model/schema/schema.ts';
import { validateWorkflow } from '../../model/schema/validate.ts';
import { withLowestVersion } from '../../model/schema/versions.ts';
import { listOf, LISTS, type Constraint, type ListName, type Workflow } from '../../model/workflow.ts';
import { spellControls } from '../shared/controls.ts';
import { parseStrictJson } from './strict-json.ts';
import { acceptanceSchema, positionSchema } from '../../model/schema/fields.ts';

export function readWorkflowJson(text: string): Workflow {
  return validateWorkflow(parseStrictJson(text));
}

const itemShapes = {
  steps: schema.stepSchema.shape,
  flows: schema.flowSchema.shape,
  decisions: schema.decisionSchema.shape,
  levels: schema.levelSchema.shape,
  units: schema.unitSchema.shape,
  roles: schema.roleSchema.shape,
  users: schema.userSchema.shape,
};

/** The keys whose value is an object, or a list of objects. */
const nestedShapes = new Map<string, object>([
  ['position', positionSchema.shape],
  ['outcomes', schema.outcomeSchema.shape],
  ['accepted', acceptanceSchema.shape],
]);

const OWN_LISTS = new Set(['x-doubts', 'x-leavers', 'x-sources']);

/**
 * One item a line and keys in a fixed order, so that equal workflows give equal bytes and diffs stay
 * small. Invisible controls are spelt out, so that a reviewer of the file sees what it holds.
 */
export function writeWorkflowJson(source: Workflow): string {
  const workflow = withLowestVersion(withoutLoneSource(source));
  assertWritable(workflow);
  const fields = orderedKeys(workflow, schema.workflowSchema.shape).map((key) => {
    const value = workflow[key as keyof Workflow];
    const list = LISTS.find((name) => name === key);
    if (list) return `  "${list}": ${writeList(list, listOf(workflow, list))}`;
    if (OWN_LISTS.has(key) && Array.isArray(value) && value.length > 0)
      return `  "${key}": [\n${value.map((item) => `    ${spellControls(JSON.stringify(item))}`).join(',\n')}\n  ]`;
    return spellControls(`  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}

/** People can share one list of steps in memory, which written out in full would exhaust it. */
function assertWritable({ users }: Workflow): void {
  const grants = users.reduce((sum, { steps }) => sum + (steps?.length ?? 0), 0);
  if (grants * '"s",'.length <= LIMITS.bytes) return;
  throw new InputError(
    '',
    `${grants.toLocaleString('en')} direct grants would take the file past the limit of 64 MB`,
  );
}

function writeList(list: ListName, items: readonly object[]): string {
  const lines = items.map((item) => {
    const shape =
      list === 'constraints' ? schema.constraintSchemas[(item as Constraint).type].shape : itemShapes[list];
    return `    ${spellControls(writeObject(item, shape))}`;
  });
  return lines.length > 0 ? `[\n${lines.join(',\n')}\n  ]` : '[]';
}

function writeObject(item: object, shape: object): string {
  let text = '';
  for (const key of orderedKeys(item, shape)) {
    const value = writeValue((item as Record<string, unknown>)[key], nestedShapes.get(key));
    text += `${text && ', '}${Object.hasOwn(shape, key) ? `"${key}"` : JSON.stringify(key)}: ${value}`;
  }
  return `{ ${text} }`;
}

function writeValue(value: unknown, shape?: object): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((each) => writeValue(each, shape)).join(', ')}]`;
  return shape ? writeObject(value as object, shape) : JSON.stringify(value);
}

/** The schema's keys in its order, then the extension keys in theirs. */
function orderedKeys(item: object, shape: object): string[] {
  const has = (key: string) => (item as Record<string, unknown>)[key] !== undefined;
  const keys = Object.keys(shape).filter(has);
  for (const key of Object.keys(item)) if (!Object.hasOwn(shape, key) && has(key)) keys.push(key);
  return keys;
}
