// Finds the flow nodes of a BPMN file: its activities, gateways and events, at any depth.
import { InputError, quote } from '../../model/input-error.ts';
import { ACTIVITY_KINDS } from './model.ts';
import { childrenNamed, idOf, nameOf, type XmlElement } from './xml.ts';

export interface FlowNode {
  /** Unique in the file, even where the file's own ids are not. */
  id: string;
  kind: string;
  element: XmlElement;
  process: Process;
  /** The sub-process around it. */
  parent?: FlowNode;
  children: FlowNode[];
}

export interface Process {
  element: XmlElement;
  /** Its outermost nodes. */
  children: FlowNode[];
  /** Its nodes at any depth, by the ids that the file gives them. */
  nodes: Map<string, FlowNode>;
  sequenceFlows: XmlElement[];
  associations: XmlElement[];
}

const CONTAINERS = ['subProcess', 'adHocSubProcess', 'transaction'];

export function findNodes(definitions: XmlElement): { processes: Process[]; nodes: FlowNode[] } {
  const nodes: FlowNode[] = [];
  const taken = new Set<string>();

  const visit = (container: XmlElement, process: Process, parent?: FlowNode) => {
    for (const element of container.children) {
      const kind = kindOf(element);
      if (kind === 'sequenceFlow') process.sequenceFlows.push(element);
      if (kind === 'association') process.associations.push(element);
      // Any vendor's own kind of node still passes the order on.
      if (!/(task|event|gateway|activity|subProcess|transaction)$/i.test(kind)) continue;
      const ownId = idOf(element);
      const twin = process.nodes.get(ownId ?? '');
      // A gateway or event that is written twice has no bearing on who does what.
      if (twin && !isActivity(twin) && !isActivityKind(kind)) continue;
      if (twin) {
        const reason = `the id ${quote(ownId!)} is already used on line ${twin.element.line}`;
        throw new InputError(`line ${element.line}`, reason);
      }
      let id = ownId ?? kind;
      while (taken.has(id)) id = `${id}-${nodes.length + 1}`;
      taken.add(id);
      const node: FlowNode = { id, kind, element, process, parent, children: [] };
      nodes.push(node);
      (parent ?? process).children.push(node);
      if (ownId) process.nodes.set(ownId, node);
      if (CONTAINERS.includes(kind)) visit(element, process, node);
    }
  };

  const processes = definitions.children
    .filter((element) => kindOf(element) === 'process')
    .map((element): Process => ({
      element,
      children: [],
      nodes: new Map(),
      sequenceFlows: [],
      associations: [],
    }));
  for (const process of processes) visit(process.element, process);
  return { processes, nodes };
}

/** The schema also allows `<flowElement xsi:type="tUserTask">` for `<userTask>`, and Eclipse writes `UserTask`. */
function kindOf({ name, attributes }: XmlElement): string {
  const type = /^(flow|root)Elements?$/.test(name) && /\bt?([A-Z])(\w*)$/.exec(attributes.get(':type') ?? '');
  return type ? type[1].toLowerCase() + type[2] : name;
}

const isActivityKind = (kind: string) => kind !== 'startEvent' && Object.hasOwn(ACTIVITY_KINDS, kind);

export const isActivity = (node: FlowNode): boolean => isActivityKind(node.kind);

/** The node, then the sub-processes around it from the inside out. */
export const withAncestors = (node: FlowNode): FlowNode[] => [
  node,
  ...(node.parent ? withAncestors(node.parent) : []),
];

export const has = (node: FlowNode, ...names: string[]): boolean =>
  childrenNamed(node.element, ...names).length > 0;

export const isTrue = (node: FlowNode, attribute: string): boolean =>
  /^(true|1)$/.test(node.element.attributes.get(attribute) ?? '');

export const labelOfNode = ({ element, id }: FlowNode): string => nameOf(element) ?? id;
