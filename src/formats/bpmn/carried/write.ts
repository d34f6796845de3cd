// Writes a workflow's rules into the BPMN model that it came from.
import { InputError } from '../../../model/input-error.ts';
import { assertFileSize } from '../../../model/schema/limits.ts';
import { isExtensionKey } from '../../../model/extensions.ts';
import { ruleSentence } from '../../../model/text/sentences.ts';
import { isEnabled, levelOf, type Constraint, type Workflow } from '../../../model/workflow.ts';
import { asciiJson } from '../../shared/ascii-json.ts';
import { noticeOf, type Notice } from '../../shared/imported.ts';
import { Identities } from '../merge/identities.ts';
import { modelOf, parseBpmn } from '../read.ts';
import { childrenNamed, type XmlElement } from '../xml.ts';
import {
  DOCUMENTATION_ID,
  isOurDocumentation,
  isOurExtension,
  NAMESPACE,
  type StepReference,
} from './format.ts';
import { spliced, type Splice } from './splice.ts';

const MOST_STEPS_NAMED = 12;

/** The file as it was, but for the rules in its tasks. Those from an earlier export are replaced. */
export function writeBpmn(
  workflow: Workflow,
  original: Uint8Array,
): { content: Uint8Array<ArrayBuffer>; notices: Notice[] } {
  const file = parseBpmn(original);
  const model = modelOf(file);
  const identities = new Identities(workflow, model);
  const stepsOf = new Map(
    model.activities.map((activity) => [activity.id, identities.existingSteps(activity)]),
  );
  const references = new Map(
    [...stepsOf].flatMap(([task, steps]) =>
      steps.map((step, i): [string, StepReference] => [step, i === 0 ? task : { task, instance: i + 1 }]),
    ),
  );
  if (references.size === 0) throw new InputError('', 'no task of this model is a step of the workflow');

  const splices = file.nodes.flatMap(({ id, element }, place) => {
    const own = stepsOf.get(id);
    if (!own) return [];
    const rules = workflow.constraints.filter(({ steps }) => own.some((step) => steps.includes(step)));
    const carried = rules.length > 0 && {
      words: inWords(workflow, rules),
      elements: elementsFor(workflow, rules, references),
    };
    return splicesFor(file.text, element, `${DOCUMENTATION_ID}${place + 1}`, carried);
  });
  const content = spliced(original, file.text, splices);
  assertFileSize(content.length, 'with its rules, the model');

  const sentencesOf = (holds: (inModel: boolean[]) => boolean) =>
    workflow.constraints
      .filter(({ steps }) => holds(steps.map((step) => references.has(step))))
      .map((rule) => ruleSentence(workflow, rule, 6));
  return {
    content,
    notices: [
      ...noticeOf(
        'warning',
        'These rules name no task of the model, and are left out.',
        sentencesOf((inModel) => !inModel.includes(true)),
      ),
      ...noticeOf(
        'warning',
        'These rules also name steps that the model lacks, and come back only in a workflow that has them.',
        sentencesOf((inModel) => inModel.includes(true) && inModel.includes(false)),
      ),
    ],
  };
}

/** Empty if none of them is in force. */
function inWords(workflow: Workflow, rules: Constraint[]): string {
  const lines = rules.filter(isEnabled).map((rule) => {
    const holding = rule.type === 'different' && rule.static ? ' Nobody may even hold both.' : '';
    const remark = [rule.name, rule.note].filter(Boolean).join(': ');
    return `- ${ruleSentence(workflow, rule, MOST_STEPS_NAMED)}.${holding}${remark && ` (${remark})`}`;
  });
  return lines.length > 0 ? ['Rules for this task, from Foureyes:', ...lines].join('\n') : '';
}

function elementsFor(
  { levels }: Workflow,
  rules: Constraint[],
  references: ReadonlyMap<string, StepReference>,
): string[] {
  const element = (name: string, value: unknown) =>
    `<foureyes:${name}>${escaped(asciiJson(value))}</foureyes:${name}>`;
  const portable = (rule: Constraint) => ({
    ...Object.fromEntries(Object.entries(rule).filter(([key]) => key !== 'position' && !isExtensionKey(key))),
    steps: rule.steps.map((step) => references.get(step) ?? { step }),
  });
  return [
    ...(rules.some(levelOf)
      ? [
          element(
            'levels',
            levels.map(({ id, name }) => ({ id, name })),
          ),
        ]
      : []),
    ...rules.map((rule) => element('rule', portable(rule))),
  ];
}

/** What XML cannot hold becomes a space. */
const escaped = (text: string) =>
  text.replace(/[&<>]|[^\n -~]/gu, (sign) =>
    /[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(sign) ? ' ' : `&#${sign.codePointAt(0)};`,
  );

/** The schema wants documentation first, then the extension elements, then all else. */
function splicesFor(
  text: string,
  task: XmlElement,
  id: string,
  carried: false | { words: string; elements: string[] },
): Splice[] {
  const [extensions] = childrenNamed(task, 'extensionElements');
  const earlier = extensions?.children.filter(isOurExtension) ?? [];
  const isAllOurs = earlier.length > 0 && earlier.length === extensions.children.length;
  const removals = [...task.children.filter(isOurDocumentation), ...(isAllOurs ? [extensions] : earlier)].map(
    (element) => ({ from: text.lastIndexOf('>', startOf(text, element)) + 1, to: element.closed, text: '' }),
  );
  if (!carried) return removals;

  // New lines follow the file's own line ends and indentation, if it has any.
  const margin =
    /\r?\n[ \t]*$/.exec(text.slice(Math.max(0, startOf(text, task) - 200), startOf(text, task)))?.[0] ?? '';
  const line = (depth: number) => margin && margin + (margin.endsWith('\t') ? '\t' : '  ').repeat(depth);
  const tag = (name: string) => (task.prefix ? `${task.prefix}:${name}` : name);
  const rules = `${line(2)}<foureyes:rules xmlns:foureyes="${NAMESPACE}">${carried.elements.map((each) => line(3) + each).join('')}${line(2)}</foureyes:rules>`;
  const documentation =
    carried.words &&
    `${line(1)}<${tag('documentation')} id="${id}">${escaped(carried.words)}</${tag('documentation')}>`;
  const insert = (parent: XmlElement, at: number, content: string, depth: number): Splice => {
    if (parent.opened < parent.closed) return { from: at, to: at, text: content };
    const name = parent.prefix ? `${parent.prefix}:${parent.name}` : parent.name;
    return { from: at - 2, to: at, text: `>${content}${line(depth)}</${name}>` };
  };
  const afterDocumentation =
    childrenNamed(task, 'documentation').findLast((each) => !isOurDocumentation(each))?.closed ?? task.opened;
  if (extensions && !isAllOurs)
    return [
      ...removals,
      insert(task, afterDocumentation, documentation, 0),
      insert(extensions, extensions.opened, rules, 1),
    ];
  const wrapped = `${line(1)}<${tag('extensionElements')}>${rules}${line(1)}</${tag('extensionElements')}>`;
  return [...removals, insert(task, afterDocumentation, documentation + wrapped, 0)];
}

/** An attribute cannot hold a `<`, so the last one before the end of a tag begins it. */
const startOf = (text: string, { opened }: XmlElement) => text.lastIndexOf('<', opened - 1);
