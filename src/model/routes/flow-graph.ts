// Steps and decisions as one graph: where a case starts, what leads where, and which parts loop.
import { byId } from '../queries/lookup.ts';
import { decisionsOf, type Decision, type DecisionOutcome, type Workflow } from '../workflow.ts';

export type Flowchart = Pick<Workflow, 'steps' | 'flows' | 'decisions'>;

const graphs = new WeakMap<Flowchart['steps'], { source: Flowchart; graph: FlowGraph }>();

/** The same graph comes back for as long as steps, flows and decisions are unchanged. */
export function flowGraph({ steps, flows, decisions }: Flowchart): FlowGraph {
  const known = graphs.get(steps);
  if (known?.source.flows === flows && known.source.decisions === decisions) return known.graph;
  const source = { steps, flows, decisions };
  const graph = new FlowGraph(source);
  graphs.set(steps, { source, graph });
  return graph;
}

interface Node {
  id: string;
  always: string[];
  successors: string[];
  part?: string[];
  later?: Set<string>;
}

/** A node is a step or a decision, known by its id. */
export class FlowGraph {
  readonly decisions: readonly Decision[];
  readonly starts: readonly string[];
  /**
   * The strongly connected parts: each is a loop or a single node. None leads to an earlier one, and
   * a branch is listed whole before the next begins. Within a loop, only ways back lead to earlier nodes.
   */
  readonly parts: readonly (readonly string[])[];
  private readonly nodes = new Map<string, Node>();

  constructor(flowchart: Flowchart) {
    const decisions = (this.decisions = decisionsOf(flowchart));
    const items = [...flowchart.steps, ...decisions];
    for (const { id } of items) this.nodes.set(id, { id, always: [], successors: [] });
    for (const { from, to } of flowchart.flows) this.node(from).always.push(to);
    for (const { id, after = [] } of decisions) for (const step of after) this.node(step).always.push(id);
    for (const node of this.nodes.values()) node.successors = node.always;
    for (const { id, outcomes } of decisions)
      this.node(id).successors = outcomes.flatMap(({ next = [] }) => next);

    const ids = items.map(({ id }) => id);
    this.findParts(ids);
    const entered = new Set<readonly string[] | undefined>();
    for (const { id, start } of items) {
      const { part, successors } = this.node(id);
      if (start) entered.add(part);
      for (const next of successors) if (this.node(next).part !== part) entered.add(this.node(next).part);
    }
    const isFirstOfUnentered = (id: string) => entered.size < entered.add(this.node(id).part).size;
    this.starts = items.filter(({ id, start }) => start || isFirstOfUnentered(id)).map(({ id }) => id);
    // Only a walk from the starts enters each loop where a case does.
    this.parts = this.findParts(this.starts);
  }

  decision(id: string): Decision | undefined {
    return byId(this.decisions).get(id);
  }

  /** What follows a step whatever is decided. Nothing does for a decision. */
  alwaysAfter(id: string): readonly string[] {
    return this.node(id).always;
  }

  /** What may follow directly, through any arrow or outcome. */
  successors(id: string): readonly string[] {
    return this.node(id).successors;
  }

  /** Through one arrow or more, so a node leads to itself only on a loop. */
  leadsTo(from: string, to: string): boolean {
    const node = this.node(from);
    if (!node.later) {
      node.later = new Set(node.successors);
      for (const id of node.later) for (const next of this.successors(id)) node.later.add(next);
    }
    return node.later.has(to);
  }

  /** The nodes of the loop that this one is on. The list is the same object for each of them. */
  loopOf(id: string): readonly string[] | undefined {
    const { part, successors } = this.node(id);
    return part!.length > 1 || successors.includes(id) ? part : undefined;
  }

  /** Whether a case can come to this node again: only a decision starts another round of a loop. */
  comesRound(id: string): boolean {
    return this.loopOf(id)?.some((member) => this.decision(member)) ?? false;
  }

  /** Whether the decision is on a loop, and the outcome does not lead back into it. */
  leavesLoop(decision: Decision, { next = [] }: DecisionOutcome): boolean {
    const loop = this.loopOf(decision.id);
    return loop !== undefined && !next.some((id) => this.node(id).part === loop);
  }

  /** Whether a route may take several of the decision's outcomes: at once, or in different rounds. */
  takesSeveral(decision: Decision): boolean {
    return decision.many === true || this.loopOf(decision.id) !== undefined;
  }

  /** Whether the decision's outcome is final by the time the step is staffed. */
  isSettled(decision: string, step: string): boolean {
    return this.node(decision).part !== this.node(step).part && this.leadsTo(decision, step);
  }

  settledFor(step: string): Decision[] {
    return this.decisions.filter(({ id }) => this.isSettled(id, step));
  }

  private node(id: string): Node {
    return this.nodes.get(id)!;
  }

  /** Tarjan's algorithm. Walking backwards through each list leaves the result in the order drawn. */
  private findParts(roots: readonly string[]): string[][] {
    const parts: string[][] = [];
    const depths = new Map<Node, number>();
    const finished: Node[] = [];
    const visit = (node: Node): number => {
      const [depth, before] = [depths.size, finished.length];
      depths.set(node, depth);
      let lowest = depth;
      for (let i = node.successors.length - 1; i >= 0; i--) {
        const next = this.node(node.successors[i]);
        lowest = Math.min(lowest, depths.get(next) ?? visit(next));
      }
      finished.push(node);
      if (lowest < depth) return lowest;
      const members = finished.splice(before).reverse();
      const part = members.map(({ id }) => id);
      for (const member of members) {
        member.part = part;
        depths.set(member, Infinity);
      }
      parts.push(part);
      return Infinity;
    };
    for (const id of roots.toReversed()) if (!depths.has(this.node(id))) visit(this.node(id));
    return parts.reverse();
  }
}
