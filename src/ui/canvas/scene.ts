// React Flow's nodes and edges, derived from the workflow. One that has not changed keeps its
// identity from scene to scene, which is what spares it a render.
import type { Edge, Node } from '@xyflow/react';
import type { TracedArrow } from '../../diagram/arrows/trace.ts';
import type { Box } from '../../diagram/boxes.ts';
import type { Geometry } from '../../diagram/geometry.ts';
import { cardBox, diamondBox, hubBox, isHub, type Caption } from '../../diagram/sizes.ts';
import { findDecision, findNode } from '../../model/queries/arrows.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { ruleChip, ruleSentence } from '../../model/text/sentences.ts';
import {
  decisionsOf,
  hasDecisions,
  isEnabled,
  labelOf,
  levelOf,
  type Constraint,
  type Decision,
  type Route,
  type Step,
  type Workflow,
} from '../../model/workflow.ts';
import type { Selection, Spotlight } from '../../state/view/view.ts';
import { strongest, type Emphasis, type Tone } from './emphasis.ts';

/** Whether the lit route passes here; undefined when none is lit. */
export type OnRoute = 'on' | 'off' | undefined;

type NodeLook = { id: string; tone: Tone; route: OnRoute; isStart: boolean };
export type RuleLook = {
  id: string;
  label: string;
  sentence: string;
  isOn: boolean;
  tone: Tone;
  route: OnRoute;
};
export type ChipLook = RuleLook & { isSelected: boolean; angle?: number };
export type ArrowLook = { arrow: TracedArrow; route: OnRoute };

export type StepNode = Node<
  NodeLook & { step: Step; pinTone?: Spotlight['kind']; hiddenRules: number },
  'step'
>;
/** `endings` are its outcomes that lead nowhere. */
export type DecisionNode = Node<
  NodeLook & { decision: Decision; caption: Caption; endings: ArrowLook[] },
  'decision'
>;
export type HubNode = Node<RuleLook, 'hub'>;
export type DiagramNode = StepNode | DecisionNode | HubNode;

export type ArrowEdge = Edge<ArrowLook, 'arrow'>;
export type RuleEdge = Edge<
  Pick<RuleLook, 'isOn' | 'tone' | 'route'> & {
    /** The first of its rules. */
    id: string;
    path: string;
    arrowheads?: string;
    isOfUnits: boolean;
    chipBox?: Box;
    chips: ChipLook[];
  },
  'rule'
>;
export type DiagramEdge = ArrowEdge | RuleEdge;

/** React Flow writes node ids into selectors, so all but the plainest characters are spelt out. */
export const nodeId = (type: DiagramNode['type'], id: string): string =>
  `${type}-${id.replace(/[^\w-]/g, (character) => `~${character.charCodeAt(0)}~`)}`;

export interface View {
  emphasis: Emphasis;
  selection: Selection;
  selectedArrow: string | undefined;
  /** The lit route, with the steps and decisions that it reaches. */
  lit: { route: Route; reached: ReadonlySet<string> } | undefined;
  /** By step, the number of its rules that are not drawn. */
  hiddenRules: ReadonlyMap<string, number>;
}

/** Above other cards and above lit chips. */
const IN_FRONT = 2;
const MOST_STEPS_NAMED = 6;

const onRoute = ({ lit }: View, passes: (lit: NonNullable<View['lit']>) => boolean): OnRoute =>
  lit && (passes(lit) ? 'on' : 'off');

function ruleLook(workflow: Workflow, rule: Constraint, view: View): RuleLook {
  const [isOn, tone] = [isEnabled(rule), view.emphasis.rule(rule.id)];
  const remark = !isOn ? ' (switched off)' : tone === 'conflict' || tone === 'aside' ? ' (in conflict)' : '';
  const sentence = ruleSentence(workflow, rule, MOST_STEPS_NAMED) + remark;
  const route = onRoute(view, ({ reached }) =>
    rule.steps[isHub(rule) ? 'some' : 'every']((id) => reached.has(id)),
  );
  return { id: rule.id, label: ruleChip(workflow, rule), sentence, isOn, tone, route };
}

function arrowLook(arrow: TracedArrow, view: View): ArrowLook {
  const { from, outcome } = arrow;
  const route = onRoute(view, ({ route, reached }) =>
    outcome === undefined ? reached.has(from) : !!route.get(from)?.includes(outcome),
  );
  return { arrow, route };
}

const framed = ({ x, y, width, height }: Box, selected: boolean) => ({
  position: { x, y },
  width,
  height,
  measured: { width, height },
  selected,
  zIndex: selected ? IN_FRONT : 0,
});

export function nodesOf({ workflow, process }: Geometry, view: View): DiagramNode[] {
  const { emphasis, selection } = view;
  // Without decisions every step is run, wherever a case starts.
  const graph = hasDecisions(workflow) ? flowGraph(workflow) : undefined;
  const look = (id: string): NodeLook => ({
    id,
    tone: emphasis.node(id),
    route: onRoute(view, ({ reached }) => reached.has(id)),
    isStart: graph?.starts.includes(id) ?? false,
  });
  const cards = workflow.steps.map((step): StepNode => ({
    type: 'step',
    id: nodeId('step', step.id),
    ...framed(cardBox(step), selection.steps.has(step.id)),
    ariaLabel: labelOf(step),
    data: {
      ...look(step.id),
      step,
      pinTone: emphasis.pin(step.id),
      hiddenRules: view.hiddenRules.get(step.id) ?? 0,
    },
  }));
  const endings = process.arrows.filter(({ to }) => to === undefined);
  const diamonds = decisionsOf(workflow).map((decision): DecisionNode => ({
    type: 'decision',
    id: nodeId('decision', decision.id),
    ...framed(diamondBox(decision), selection.decisions.has(decision.id)),
    ariaLabel: labelOf(decision),
    domAttributes: DECISION_ROLE,
    data: {
      ...look(decision.id),
      decision,
      caption: process.captions.get(decision.id)!,
      endings: endings.filter(({ from }) => from === decision.id).map((arrow) => arrowLook(arrow, view)),
    },
  }));
  const hubs = workflow.constraints.filter(isHub).map((rule): HubNode => {
    const data = ruleLook(workflow, rule, view);
    const frame = framed(hubBox(workflow, rule), selection.rules.has(rule.id));
    return { type: 'hub', id: nodeId('hub', rule.id), ...frame, ariaLabel: data.sentence, data };
  });
  if (!graph) return [...cards, ...hubs];
  // The Tab key then follows the work.
  const byNode = new Map([...cards, ...diamonds].map((node) => [node.data.id, node]));
  return [...graph.parts.flat().map((id) => byNode.get(id)!), ...hubs];
}

const UNSPOKEN = { 'aria-hidden': true };
const DECISION_ROLE = { 'aria-roledescription': 'decision' };

export function edgesOf({ workflow, process, ruleLines }: Geometry, view: View): DiagramEdge[] {
  const node = (id: string) => nodeId(findDecision(workflow, id) ? 'decision' : 'step', id);
  const name = (id: string) => labelOf(findNode(workflow, id)!);
  const arrows = process.arrows.map((arrow): ArrowEdge => {
    const { key, from, to, outcome, text, isWayBack } = arrow;
    const onward = to === undefined ? 'the path ends' : `${isWayBack ? 'back to' : 'then'} ${name(to)}`;
    return {
      type: 'arrow',
      id: `arrow:${key}`,
      source: node(from),
      target: node(to ?? from),
      selected: key === view.selectedArrow,
      selectable: false,
      ariaLabel: `${name(from)}${outcome === undefined ? '' : ` If ${text}`}, ${onward}`,
      data: arrowLook(arrow, view),
    };
  });
  const lines = ruleLines.map(({ key, rules, chips, steps, path, arrowheads, chipBox, angle }): RuleEdge => {
    const looks = rules.map((rule) => ruleLook(workflow, rule, view));
    const isSelected = ({ id }: { id: string }) => view.selection.rules.has(id);
    const inForce = rules.filter(isEnabled);
    const tone = strongest(looks.map((look) => look.tone));
    // Of a selected step's hubs, the spokes to the other steps stay in the background.
    const isFarSpoke = !chipBox && !isSelected(rules[0]) && !view.selection.steps.has(steps[0]);
    return {
      type: 'rule',
      id: key,
      source: chipBox ? nodeId('step', steps[0]) : nodeId('hub', rules[0].id),
      target: nodeId('step', steps.at(-1)!),
      selected: rules.some(isSelected),
      // Selected by a click of our own: a marquee would take every edge that leaves it, too.
      selectable: false,
      // The chip or the hub speaks for the rule.
      domAttributes: UNSPOKEN,
      data: {
        id: rules[0].id,
        isOn: inForce.length > 0,
        tone: tone === 'lit' && isFarSpoke ? 'near' : tone,
        route: onRoute(view, ({ reached }) => steps.every((id) => reached.has(id))),
        isOfUnits: inForce.every((rule) => levelOf(rule) !== undefined),
        path,
        arrowheads,
        chipBox,
        chips: chips.map(({ pointsAt }, i) => ({
          ...looks[i],
          isSelected: isSelected(looks[i]),
          angle: pointsAt && angle + (pointsAt === 'from' ? 180 : 0),
        })),
      },
    };
  });
  return [...arrows, ...lines];
}

/** Equal, or with fields that are alike to this depth. Several times quicker than zustand's `shallow`. */
function isAlike<Value>(a: Value, b: Value, depth: number): boolean {
  if (a === b) return true;
  if (depth === 0 || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  for (const key in a) if (!isAlike(a[key], b[key], depth - 1)) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

/** `next`, with each item that has not changed, or failing that its `data`, taken from `before`. */
export function reusing<Item extends Node | Edge>(before: readonly Item[], next: readonly Item[]): Item[] {
  const known = new Map(before.map((item) => [item.id, item]));
  return next.map((item) => {
    const old = known.get(item.id);
    // Deep enough for the corners of an arrow that was traced again along the same way.
    if (!old || !isAlike(old.data, item.data, 5)) return item;
    const isSame = (Object.keys(item) as (keyof Item)[]).every(
      (key) => key === 'data' || isAlike(old[key], item[key], 1),
    );
    return isSame ? old : { ...item, data: old.data };
  });
}
