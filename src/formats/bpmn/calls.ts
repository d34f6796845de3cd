// What each call activity calls.
import { groupBy } from '../../model/group-by.ts';
import { LIMITS } from '../../model/schema/limits.ts';
import type { FlowNode, Process } from './nodes.ts';
import { along, idOf, lookUp, type XmlElement } from './xml.ts';

export class Calls {
  private readonly processes: Map<string, Process>;
  private readonly globalTasks: Map<string, XmlElement>;
  private readonly callers: Map<Process | undefined, FlowNode[]>;
  private readonly owners = new Map<Process, FlowNode>();

  constructor(definitions: XmlElement, processes: Process[], nodes: FlowNode[]) {
    this.processes = new Map(processes.map((process) => [idOf(process.element) ?? '', process]));
    const globalTasks = definitions.children.filter(({ name }) => /^global\w*Task$/.test(name));
    this.globalTasks = new Map(globalTasks.map((task) => [idOf(task) ?? '', task]));
    this.callers = groupBy(nodes, (node) => this.processCalledBy(node));
    for (const process of processes) {
      const [caller, ...others] = this.callersOf(process);
      if (caller && others.length === 0) this.owners.set(process, caller);
    }
    // Calls that go round in a circle have no end, and so pass any limit too.
    for (const process of processes) {
      let outer: Process | undefined = process;
      for (let depth = 0; outer && depth < LIMITS.depth; depth++) outer = this.owners.get(outer)?.process;
      if (outer) this.owners.delete(outer);
    }
  }

  processCalledBy(node: FlowNode): Process | undefined {
    return lookUp(this.processes, calledId(node));
  }

  globalTaskCalledBy(node: FlowNode): XmlElement | undefined {
    return lookUp(this.globalTasks, calledId(node));
  }

  /** The id of what the node calls, if that is not in the file. */
  missingCallee(node: FlowNode): string | undefined {
    return this.processCalledBy(node) || this.globalTaskCalledBy(node) ? undefined : calledId(node);
  }

  callersOf(process: Process): FlowNode[] {
    return this.callers.get(process) ?? [];
  }

  /** The only caller of a process that does not call itself. The process is then as good as its sub-process. */
  ownerOf(process: Process): FlowNode | undefined {
    return this.owners.get(process);
  }

  /** The sub-process or call activity directly around a node. */
  containerOf(node: FlowNode): FlowNode | undefined {
    return node.parent ?? this.ownerOf(node.process);
  }

  contentsOf(node: FlowNode): FlowNode[] {
    const called = this.processCalledBy(node);
    return called && this.ownerOf(called) ? called.children : node.children;
  }
}

function calledId({ kind, element }: FlowNode): string | undefined {
  if (kind !== 'callActivity') return undefined;
  const [zeebe] = along(element, 'extensionElements', 'calledElement');
  return (element.attributes.get('calledElement') ?? zeebe?.attributes.get('processId'))?.trim() || undefined;
}
