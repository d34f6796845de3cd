// Which lane and pool a node is in.
import { groupBy } from '../../../model/group-by.ts';
import { InputError } from '../../../model/input-error.ts';
import { counted } from '../../../model/text/sentences.ts';
import type { DrawnBox, RoleName } from '../model.ts';
import { withAncestors, type FlowNode, type Process } from '../nodes.ts';
import { liesIn } from '../drawn-boxes.ts';
import { along, childrenNamed, idOf, lookUp, nameOf, type XmlElement } from '../xml.ts';

const MOST_LANES = 2000;

export interface Lane {
  /** The names of the lanes around it, then its own if it has one. */
  path: string[];
  depth: number;
  /** The outermost lane set that holds it. */
  set: XmlElement;
  process: Process;
  shape?: DrawnBox;
}

/**
 * Gives the innermost named lane of each lane set that holds a node or, failing that, a sub-process
 * around it.
 */
export function laneFinder(
  processes: Process[],
  nodes: FlowNode[],
  shapes: ReadonlyMap<string, DrawnBox>,
  resources: ReadonlyMap<string, string>,
): (node: FlowNode) => Lane[] {
  const listed = new Map<FlowNode, Set<Lane>>();
  const lanes: Lane[] = [];

  const visit = (laneSet: XmlElement, process: Process, outer?: Lane) => {
    for (const element of childrenNamed(laneSet, 'lane')) {
      const name = nameOf(element) ?? lookUp(resources, element.attributes.get('partitionElementRef'));
      const lane = {
        path: [...(outer?.path ?? []), ...(name ? [name] : [])],
        depth: (outer?.depth ?? 0) + 1,
        set: outer?.set ?? laneSet,
        process,
        shape: shapes.get(idOf(element) ?? ''),
      };
      if (lanes.push(lane) > MOST_LANES) {
        throw new InputError(`line ${element.line}`, `past the limit of ${counted(MOST_LANES, 'lane')}`);
      }
      for (const { text } of childrenNamed(element, 'flowNodeRef')) {
        const node = lookUp(process.nodes, text);
        if (node) listed.set(node, (listed.get(node) ?? new Set<Lane>()).add(lane));
      }
      for (const inner of childrenNamed(element, 'childLaneSet')) visit(inner, process, lane);
    }
  };
  const owners = [...processes.map((process) => ({ ...process, process })), ...nodes];
  for (const { element, process } of owners) {
    for (const laneSet of childrenNamed(element, 'laneSet')) visit(laneSet, process);
  }

  // Some tools list no nodes in their lanes, or only in the outer ones, and leave it to the drawing.
  const lanesOf = (node: FlowNode) => {
    const [stated, shape] = [listed.get(node), shapes.get(node.id)];
    const holding = lanes.filter(
      (lane) => stated?.has(lane) || (shape && lane.shape && liesIn(shape, lane.shape)),
    );
    const rank = (lane: Lane) => 2 * lane.depth + Number(stated?.has(lane) ?? false);
    const innermost = (set: Lane[]) => set.reduce((a, b) => (rank(b) > rank(a) ? b : a));
    const isOwn = ({ process }: Lane) =>
      process === node.process || !holding.some((lane) => lane.process === node.process);
    return [...groupBy(holding.filter(isOwn), ({ set }) => set).values()]
      .map(innermost)
      .filter(({ path }) => path.length > 0);
  };
  const known = new Map<FlowNode, Lane[]>();
  const cached = (node: FlowNode) => known.get(node) ?? known.set(node, lanesOf(node)).get(node)!;
  return (node) =>
    withAncestors(node)
      .map(cached)
      .find(({ length }) => length > 0) ?? [];
}

/** A role's name for each lane. Lanes of one name under different lanes or pools are told apart. */
export function laneNames(lanes: Iterable<Lane>, pools: ReadonlyMap<Process, string>): Map<Lane, RoleName> {
  const around = ({ path, process }: Lane) => [pools.get(process) ?? [], path.slice(0, -1)].flat();
  const names = new Map<Lane, RoleName>();
  for (const namesakes of groupBy(lanes, ({ path }) => path.at(-1)!.toLowerCase()).values()) {
    const placed = namesakes.filter((lane) => around(lane).length > 0);
    const count = (place: (lane: Lane) => string) =>
      new Set(placed.map((lane) => place(lane).toLowerCase())).size;
    const whole = (lane: Lane) => around(lane).join(', ');
    const nearest = (lane: Lane) => around(lane).at(-1) ?? '';
    const [isShared, place] = [count(whole) > 1, count(nearest) === count(whole) ? nearest : whole];
    for (const lane of namesakes)
      names.set(lane, { name: lane.path.at(-1)!, ...(isShared && place(lane) && { within: place(lane) }) });
  }
  return names;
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
