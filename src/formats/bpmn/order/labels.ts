// Names for outcomes. Many flows have none, so the next best words are taken from around them.
import type { FlowNode } from '../nodes.ts';
import { nameOf } from '../xml.ts';
import type { Events } from './events.ts';
import type { Exit } from './exits.ts';

const LONGEST_CONDITION = 60;
const MOST_HOPS = 5;

export class Labels {
  constructor(
    private readonly exitsFrom: ReadonlyMap<FlowNode, Exit[]>,
    private readonly events: Events,
  ) {}

  ofExit({ from, to, name, condition, isDefault }: Exit): string {
    const awaited = from.kind === 'eventBasedGateway' ? this.events.nameOf(to) : undefined;
    const stated = isDefault ? 'Otherwise' : condition && condition.length <= LONGEST_CONDITION && condition;
    return name ?? awaited ?? (stated || this.ahead(to));
  }

  /** The name of the node, or of the first named one straight after it. */
  ahead(first: FlowNode): string {
    let node = first;
    for (let hops = 0; hops < MOST_HOPS && !nameOf(node.element); hops++) {
      const exits = this.exitsFrom.get(node) ?? [];
      if (exits.length === 1) node = exits[0].to;
    }
    return nameOf(node.element) ?? (node.kind === 'endEvent' ? 'End' : first.id);
  }
}
