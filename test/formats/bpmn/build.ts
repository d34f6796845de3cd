// Shorthand for small BPMN files.
import { readFileSync } from 'node:fs';
import { defaultBpmnChoices, mergeBpmn } from '../../../src/formats/bpmn/merge.ts';
import { readBpmn } from '../../../src/formats/bpmn/read.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { utf8 } from '../../support/refusal.ts';

export const EXPENSES = readFileSync(new URL('fixtures/expenses.bpmn', import.meta.url), 'utf8');

export const definitions = (content) =>
  `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:v="urn:vendor">${content}</definitions>`;

export const process = (content, beside = '') => definitions(`<process id="p">${content}</process>${beside}`);

export const tasks = (ids) =>
  ids
    .split(' ')
    .map((id) => `<task id="${id}"/>`)
    .join('');

/** `flows('a>b>c a>d')` */
export const flows = (chains) =>
  chains
    .split(' ')
    .map((chain) => chain.split('>'))
    .flatMap((ids) => ids.slice(1).map((id, i) => `<sequenceFlow sourceRef="${ids[i]}" targetRef="${id}"/>`))
    .join('');

export const diagram = (boxes) =>
  `<BPMNDiagram><BPMNPlane>${Object.entries(boxes)
    .map(
      ([id, [x, y, width = 100, height = 80]]) =>
        `<BPMNShape bpmnElement="${id}"><Bounds x="${x}" y="${y}" width="${width}" height="${height}"/></BPMNShape>`,
    )
    .join('')}</BPMNPlane></BPMNDiagram>`;

/** Imports as the page does, through a structured clone, and holds the result to be valid. */
export function imported(file, into = emptyWorkflow(), choices = {}) {
  const model = structuredClone(readBpmn(typeof file === 'string' ? utf8(file) : file));
  const { workflow, notices } = mergeBpmn(into, model, { ...defaultBpmnChoices(into, model), ...choices });
  validateWorkflow(workflow);
  const said = (wanted) =>
    notices
      .flatMap(({ severity, text, details = [] }) => (severity === wanted ? [text, ...details] : []))
      .join('\n');
  return {
    workflow,
    notices,
    ids: workflow.steps.map(({ id }) => id),
    order: workflow.flows
      .map(({ from, to }) => `${from}>${to}`)
      .sort()
      .join(' '),
    // `a Enough? Yes>b|No>`, with + between the outcomes of a decision that may take several
    decisions: (workflow.decisions ?? []).map(({ after = [], name, many, outcomes }) =>
      [...after, name, outcomes.map(({ name, next = [] }) => `${name}>${next}`).join(many ? '+' : '|')].join(
        ' ',
      ),
    ),
    rules: workflow.constraints.map(({ type, steps }) => `${type} ${steps}`),
    doubts: notices
      .flatMap(({ isDoubt, text, details = [] }) => (isDoubt ? [text, ...details] : []))
      .join('\n'),
    roles: Object.fromEntries(workflow.roles.map(({ name, steps = [] }) => [name, steps.join(' ')])),
    warnings: said('warning'),
    notes: said('info'),
  };
}
