// Which lane and pool a node is in.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/text/sentences.ts';
import type { DrawnBox } from './model.ts';
import { withAncestors, type FlowNode, type Process } from './nodes.ts';
import { liesIn } from './drawn-boxes.ts';
import { along, childrenNamed, idOf, lookUp, nameOf, type XmlElement } from './xml.ts';

const MOST_LANES = 2000;

interface Lane {
  /** Its own, or else that of the nearest lane around it. */
  name: string;
  depth: number;
  shape?: DrawnBox;
}

/** Gives the name of the innermost lane that holds a node or, failing that, a sub-process around it. */
export function laneFinder(
  processes: Process[],
  nodes: FlowNode[],
  shapes: ReadonlyMap<string, DrawnBox>,
  resources: ReadonlyMap<string, string>,
): (node: FlowNode) => string | undefined {
  const listed = new Map<FlowNode, Lane>();
  const lanes: Lane[] = [];

  const visit = (laneSet: XmlElement, process: Process, outer?: Lane) => {
    for (const element of childrenNamed(laneSet, 'lane')) {
      const name = nameOf(element) ?? lookUp(resources, element.attributes.get('partitionElementRef'));
      const lane = {
        name: name ?? outer?.name ?? '',
        depth: (outer?.depth ?? 0) + 1,
        shape: shapes.get(idOf(element) ?? ''),
      };
      if (lanes.push(lane) > MOST_LANES) {
        throw new InputError(`line ${element.line}`, `past the limit of ${counted(MOST_LANES, 'lane')}`);
      }
      for (const { text } of childrenNamed(element, 'flowNodeRef')) {
        const node = lookUp(process.nodes, text);
        if (node && lane.depth > (listed.get(node)?.depth ?? 0)) listed.set(node, lane);
      }
      for (const inner of childrenNamed(element, 'childLaneSet')) visit(inner, process, lane);
    }
  };
  const owners = [...processes.map((process) => ({ ...process, process })), ...nodes];
  for (const { element, process } of owners) {
    for (const laneSet of childrenNamed(element, 'laneSet')) visit(laneSet, process);
  }

  // Some tools list no nodes in their lanes, or only in the outer ones, and leave it to the drawing.
  const innermostFirst = lanes.toSorted((a, b) => b.depth - a.depth);
  const laneOf = (node: FlowNode) => {
    const [stated, shape] = [listed.get(node), shapes.get(node.id)];
    const drawn = shape && innermostFirst.find((lane) => lane.shape && liesIn(shape, lane.shape));
    return drawn && drawn.depth > (stated?.depth ?? 0) ? drawn : stated;
  };
  const known = new Map<FlowNode, string>();
  const nameFor = (node: FlowNode) => {
    if (!known.has(node)) known.set(node, laneOf(node)?.name ?? '');
    return known.get(node);
  };
  return (node) => withAncestors(node).map(nameFor).find(Boolean);
}

export function poolNames(definitions: XmlElement, processes: Process[]): Map<Process, string> {
  const known = new Map(processes.map((process) => [idOf(process.element) ?? '', process]));
  const names = new Map<Process, string>();
  for (const participant of along(definitions, 'collaboration', 'participant')) {
    const process = lookUp(known, participant.attributes.get('processRef'));
    const name = nameOf(participant);
    if (process && name && !names.has(process)) names.set(process, name);
  }
  return names;
}
