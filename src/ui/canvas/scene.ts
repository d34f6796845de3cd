// React Flow's nodes and edges, derived from the workflow. One that has not changed keeps its
// identity from scene to scene, which is what spares it a render.
import type { Edge, Node } from '@xyflow/react';
import type { Box } from '../../diagram/boxes.ts';
import type { Geometry } from '../../diagram/geometry.ts';
import { cardBox, hubBox, isHub } from '../../diagram/sizes.ts';
import { flowKey } from '../../model/edits/flows.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { ruleChip, ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, levelOf, type Constraint, type Workflow } from '../../model/workflow.ts';
import type { Selection, Spotlight } from '../../state/view/view.ts';
import type { Emphasis, Tone } from './emphasis.ts';

export type RuleLook = { id: string; label: string; sentence: string; isOn: boolean; tone: Tone };

export type StepNode = Node<
  { id: string; name: string; pinned?: string; tone: Tone; pinTone?: Spotlight['kind'] },
  'step'
>;
export type HubNode = Node<RuleLook, 'hub'>;
export type DiagramNode = StepNode | HubNode;

export type FlowEdge = Edge<{ id: string; path: string; arrowhead: string }, 'flow'>;
export type RuleEdge = Edge<RuleLook & Partial<Box> & { path: string; isOfUnits: boolean }, 'rule'>;
export type DiagramEdge = FlowEdge | RuleEdge;

/** React Flow writes node ids into selectors, so all but the plainest characters are spelt out. */
export const nodeId = (type: DiagramNode['type'], id: string): string =>
  `${type}-${id.replace(/[^\w-]/g, (character) => `~${character.charCodeAt(0)}~`)}`;

interface View {
  emphasis: Emphasis;
  selection: Selection;
  selectedFlow: string | undefined;
}

/** Above other cards and above lit chips. */
const IN_FRONT = 2;
const MOST_STEPS_NAMED = 6;

function lookOf(workflow: Workflow, rule: Constraint, { emphasis }: View): RuleLook {
  const [isOn, tone] = [isEnabled(rule), emphasis.rule(rule.id)];
  const remark = !isOn ? ' (switched off)' : tone === 'conflict' ? ' (in conflict)' : '';
  const sentence = ruleSentence(workflow, rule, MOST_STEPS_NAMED) + remark;
  return { id: rule.id, label: ruleChip(workflow, rule), sentence, isOn, tone };
}

const framed = ({ x, y, width, height }: Box) => ({
  position: { x, y },
  width,
  height,
  measured: { width, height },
});

export function nodesOf(workflow: Workflow, view: View): DiagramNode[] {
  const { emphasis, selection } = view;
  const cards = workflow.steps.map((step): StepNode => {
    const { id, pinned } = step;
    return {
      type: 'step',
      id: nodeId('step', id),
      ...framed(cardBox(step)),
      selected: selection.steps.has(id),
      zIndex: selection.steps.has(id) ? IN_FRONT : 0,
      ariaLabel: labelOf(step),
      data: { id, name: labelOf(step), pinned, tone: emphasis.step(id), pinTone: emphasis.pin(id) },
    };
  });
  const hubs = workflow.constraints.filter(isHub).map((rule): HubNode => {
    const data = lookOf(workflow, rule, view);
    const selected = selection.rules.has(rule.id);
    const frame = framed(hubBox(workflow, rule));
    return { type: 'hub', id: nodeId('hub', rule.id), ...frame, selected, ariaLabel: data.sentence, data };
  });
  return [...cards, ...hubs];
}

const UNSPOKEN = { 'aria-hidden': true };

export function edgesOf({ workflow, links, routes }: Geometry, view: View): DiagramEdge[] {
  return links.map((link): DiagramEdge => {
    const { path, arrowhead = '', chip } = routes.get(link.key)!;
    if (link.kind === 'flow') {
      const { from, to } = link.flow;
      const id = flowKey(link.flow);
      return {
        type: 'flow',
        id: link.key,
        source: nodeId('step', from),
        target: nodeId('step', to),
        selected: id === view.selectedFlow,
        selectable: false,
        ariaLabel: `${labelIn(workflow.steps, from)}, then ${labelIn(workflow.steps, to)}`,
        data: { id, path, arrowhead },
      };
    }
    const { rule } = link;
    return {
      type: 'rule',
      id: link.key,
      source: link.kind === 'spoke' ? nodeId('hub', rule.id) : nodeId('step', rule.steps[0]),
      target: nodeId('step', link.kind === 'spoke' ? link.step : rule.steps[1]),
      selected: view.selection.rules.has(rule.id),
      // Selected by a click of our own: a marquee would take every edge that leaves it, too.
      selectable: false,
      // The chip or the hub speaks for the rule.
      domAttributes: UNSPOKEN,
      data: { ...lookOf(workflow, rule, view), ...chip, path, isOfUnits: levelOf(rule) !== undefined },
    };
  });
}

/** Equal, or plain objects with equal fields. Several times quicker than zustand's `shallow`. */
function isAlike<Value>(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  for (const key in a) if (a[key] !== b[key]) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

/** `next`, with each item that has not changed, or failing that its `data`, taken from `before`. */
export function reusing<Item extends Node | Edge>(before: readonly Item[], next: readonly Item[]): Item[] {
  const known = new Map(before.map((item) => [item.id, item]));
  return next.map((item) => {
    const old = known.get(item.id);
    if (!old || !isAlike(old.data, item.data)) return item;
    const isSame = (Object.keys(item) as (keyof Item)[]).every(
      (key) => key === 'data' || isAlike(old[key], item[key]),
    );
    return isSame ? old : { ...item, data: old.data };
  });
}
