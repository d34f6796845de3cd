// The ways out of each node: its sequence flows, and the jumps that BPMN draws without one.
import { groupBy } from '../../../model/group-by.ts';
import { isTrue, type FlowNode, type Process } from '../nodes.ts';
import { childrenNamed, childText, folded, idOf, lookUp, nameOf, type XmlElement } from '../xml.ts';
import { isLink } from './events.ts';

export interface Exit {
  from: FlowNode;
  to: FlowNode;
  id?: string;
  name?: string;
  /** Empty where the flow is marked as conditional and says no more. */
  condition?: string;
  isDefault?: boolean;
}

/** `dangling` has the sequence flows with an end that is not in the file. */
export function readExits(
  processes: Process[],
  nodes: FlowNode[],
): { exits: Exit[]; dangling: XmlElement[] } {
  const exits: Exit[] = [];
  const dangling: XmlElement[] = [];
  for (const process of processes) {
    const endsOf = ({ attributes }: XmlElement) =>
      ['sourceRef', 'targetRef'].map((end) => lookUp(process.nodes, attributes.get(end)));
    for (const flow of process.sequenceFlows) {
      const [from, to] = endsOf(flow);
      if (from && to) exits.push(exitAlong(flow, from, to));
      else dangling.push(flow);
    }
    for (const [from, to] of process.associations.map(endsOf)) {
      if (from?.kind === 'boundaryEvent' && to && isTrue(to, 'isForCompensation')) exits.push({ from, to });
    }
  }
  return { exits: [...exits, ...linkJumps(nodes)], dangling };
}

function exitAlong(flow: XmlElement, from: FlowNode, to: FlowNode): Exit {
  const [id, name, text] = [idOf(flow), nameOf(flow), childText(flow, 'conditionExpression')];
  const isDefault = id !== undefined && from.element.attributes.get('default')?.trim() === id;
  const condition = text === undefined ? undefined : folded(text);
  return { from, to, id, name, isDefault, condition: condition === 'true' ? undefined : condition };
}

/** A throwing link event goes on at the catching one of the same name beside it. */
function linkJumps(nodes: FlowNode[]): Exit[] {
  const linkName = ({ element }: FlowNode) =>
    nameOf(childrenNamed(element, 'linkEventDefinition')[0]) ?? nameOf(element);
  const isCatch = ({ kind }: FlowNode) => kind === 'intermediateCatchEvent';
  return [...groupBy(nodes.filter(isLink), (node) => node.parent ?? node.process).values()]
    .flatMap((siblings) => [...groupBy(siblings, linkName).values()])
    .flatMap((events) => {
      const to = events.find(isCatch);
      return to ? events.filter((event) => !isCatch(event)).map((from) => ({ from, to })) : [];
    });
}

/** How a node chooses among its exits. */
export interface Split {
  always: Exit[];
  conditional: Exit[];
  /** Whether several of `conditional` can be taken at once. */
  many: boolean;
  /** Taken if, and only if, none of `conditional` is. */
  otherwise?: Exit;
}

export function splitOf({ kind, element }: FlowNode, exits: Exit[]): Split {
  const isParallel = kind === 'parallelGateway' || element.attributes.get('eventGatewayType') === 'Parallel';
  if (exits.length < 2 || isParallel) return { always: exits, conditional: [], many: false };
  if (kind === 'exclusiveGateway' || kind === 'eventBasedGateway')
    return { always: [], conditional: exits, many: false };
  const otherwise = exits.find(({ isDefault }) => isDefault);
  const others = exits.filter((exit) => exit !== otherwise);
  // Drawings leave a gateway's conditions out, so there a flow without one is not taken for granted.
  const isConditional = (exit: Exit) => /gateway$/i.test(kind) || exit.condition !== undefined;
  const conditional = others.filter(isConditional);
  if (conditional.length === 0 && otherwise)
    return { always: [], conditional: others, many: others.length > 1, otherwise };
  const always = others.filter((exit) => !isConditional(exit));
  return { always, conditional, many: conditional.length > 1, otherwise };
}
