// The rules that an earlier export wrote into the model's tasks.
import * as z from 'zod/mini';
import { InputError } from '../../../model/input-error.ts';
import { peopleNamedBy } from '../../../model/rules/index.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { constraintSchema } from '../../../model/schema/schema.ts';
import { validateWorkflow } from '../../../model/schema/validate.ts';
import { emptyWorkflow, type Level } from '../../../model/workflow.ts';
import type { CarriedRule, CarriedRules } from '../model.ts';
import type { FlowNode } from '../nodes.ts';
import { childrenNamed, type XmlElement } from '../xml.ts';
import { isOurExtension, stepReferenceSchema } from './format.ts';

const envelopeSchema = z.looseObject({ steps: z.array(stepReferenceSchema) });

/** A rule that cannot be read is refused, as in a workflow file: left out, it could turn the verdict. */
export function readCarriedRules(activities: FlowNode[]): CarriedRules {
  const holders = activities
    .flatMap(({ element }) => childrenNamed(element, 'extensionElements'))
    .flatMap(({ children }) => children.filter(isOurExtension));
  // Each task of a rule carries it.
  const distinct = (name: string) => [
    ...new Map(
      holders.flatMap((holder) => childrenNamed(holder, name)).map((each) => [each.text, each]),
    ).values(),
  ];
  const [first] = distinct('levels');
  const levels = first ? at(first, (levels) => validateWorkflow({ ...emptyWorkflow(), levels }).levels) : [];
  const rules = distinct('rule');
  assertCount('constraints', rules.length, '');
  return { levels, rules: rules.map((element) => at(element, (data) => ruleFrom(data, levels))) };
}

function ruleFrom(data: unknown, levels: readonly Level[]): CarriedRule {
  const envelope = envelopeSchema.safeParse(data).data;
  if (!envelope) throw new InputError('', 'it does not list its steps');
  const steps = envelope.steps.map((reference) => JSON.stringify(reference));
  const given = { ...envelope, steps };
  const parsed = constraintSchema.safeParse(given).data;
  const withIds = (ids: string[]) => [...new Set(ids)].map((id) => ({ id }));
  const { constraints } = validateWorkflow({
    ...emptyWorkflow(),
    version: 2,
    levels,
    steps: withIds(steps),
    users: withIds(parsed ? peopleNamedBy(parsed) : []),
    constraints: [given],
  });
  return { rule: constraints[0], steps: envelope.steps };
}

function at<Value>({ text, line }: XmlElement, read: (data: unknown) => Value): Value {
  try {
    return read(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    const cause =
      error instanceof InputError ? error.message.replace(/^constraints\[0][.:] ?/, '') : 'it is not JSON';
    throw new InputError(`line ${line}`, `a rule that Foureyes wrote into this task is damaged (${cause})`);
  }
}
