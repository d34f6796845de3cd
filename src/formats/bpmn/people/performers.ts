// Who may perform each activity, from the narrowest thing that the model says about it.
import { groupBy } from '../../../model/group-by.ts';
import type { Calls } from '../calls.ts';
import type { DrawnBox, Marking, Performers, RoleName } from '../model.ts';
import type { FlowNode, Process } from '../nodes.ts';
import { childrenNamed, idOf, nameOf, type XmlElement } from '../xml.ts';
import { readAssignment, type Assignment } from './assignments.ts';
import { laneFinder, laneNames, type Lane } from './lanes.ts';
import { findSamePerson } from './same-person.ts';

interface Sources {
  definitions: XmlElement;
  processes: Process[];
  nodes: FlowNode[];
  activities: FlowNode[];
  calls: Calls;
  pools: ReadonlyMap<Process, string>;
  shapes: ReadonlyMap<string, DrawnBox>;
  isJbpm: boolean;
}

export function readPerformers(sources: Sources): {
  performers: Map<FlowNode, Performers>;
  bindings: Marking[];
} {
  const { definitions, processes, nodes, activities, calls, pools, shapes, isJbpm } = sources;
  const resources = new Map(
    childrenNamed(definitions, 'resource').map((each) => [idOf(each) ?? '', nameOf(each) ?? '']),
  );
  const assignmentOf = (node: FlowNode) => {
    const fallback = node.kind === 'startEvent' ? node.process.element : calls.globalTaskCalledBy(node);
    const own = readAssignment(node.element, { resources, isJbpm });
    return fallback && isBlank(own) ? readAssignment(fallback, { resources, isJbpm }) : own;
  };
  const assignments = new Map(activities.map((node) => [node, assignmentOf(node)]));

  const lanesOf = laneFinder(processes, nodes, shapes, resources);
  const callersLanes = inheritedFromCallers(calls, (node) => lanesOf(node).slice(0, 1));
  const callersPools = inheritedFromCallers(calls, ({ process }) => [pools.get(process) ?? []].flat());
  const grantingLanes = (node: FlowNode): Lane[] =>
    lanesOf(node).length > 0 ? lanesOf(node).slice(0, 1) : callersLanes(node.process);
  const names = laneNames(new Set(activities.flatMap(grantingLanes)), pools);

  const performersOf = (node: FlowNode): Performers => {
    const { groups, people, assignee, excluded, expressions } = assignments.get(node)!;
    const rest = { people, excluded, expressions, otherLanes: [] };
    const named = (name: string): RoleName => ({ name });
    if (assignee) return { ...rest, roleSource: 'assignment', roles: [], people: [assignee], assignee };
    if (groups.length + people.length > 0)
      return { ...rest, roleSource: 'assignment', roles: groups.map(named) };
    const lanes = grantingLanes(node).map((lane) => names.get(lane)!);
    const otherLanes = lanesOf(node)
      .slice(1)
      .map(({ path }) => path.at(-1)!);
    if (lanes.length > 0) {
      const roles = [...groupBy(lanes, (role) => JSON.stringify(role)).values()].map(([role]) => role);
      return { ...rest, roleSource: 'lane', roles, otherLanes };
    }
    const roles = (pools.has(node.process) ? [pools.get(node.process)!] : callersPools(node.process)).map(
      named,
    );
    return { ...rest, ...(roles.length > 0 && { roleSource: 'pool' }), roles };
  };
  const performers = new Map(activities.map((node) => [node, performersOf(node)]));

  const bound = findSamePerson(assignments);
  for (const { nodes } of bound) {
    // Whoever does one of them does all, so one that names nobody goes by one that does.
    const { roles, people, roleSource } =
      nodes.map((node) => performers.get(node)!).find((p) => p.roleSource) ?? {};
    for (const node of nodes.filter((each) => roleSource && !performers.get(each)!.roleSource))
      Object.assign(performers.get(node)!, { roles, people, roleSource });
  }
  const bindings = bound.map(({ nodes, note }): Marking => ({
    type: 'same',
    activities: nodes.map(({ id }) => id),
    note,
  }));
  return { performers, bindings };
}

const isBlank = ({ groups, people, expressions }: Assignment) =>
  groups.length + people.length + expressions.length === 0;

/** For a process, what its callers have, or theirs where they have nothing. */
function inheritedFromCallers<Item>(
  calls: Calls,
  ownOf: (node: FlowNode) => Item[],
): (process: Process) => Item[] {
  const known = new Map<Process, Item[]>();
  return (process) => {
    if (known.has(process)) return known.get(process)!;
    const [found, asked] = [new Set<Item>(), new Set([process])];
    for (const callee of asked) {
      for (const caller of calls.callersOf(callee)) {
        const items = ownOf(caller).length > 0 ? ownOf(caller) : known.get(caller.process);
        if (items) items.forEach((item) => found.add(item));
        else asked.add(caller.process);
      }
    }
    known.set(process, [...found]);
    return known.get(process)!;
  };
}
