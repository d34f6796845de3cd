// Turns the nodes of a BPMN file into a token graph.
import { groupBy } from '../../../model/group-by.ts';
import type { Calls } from '../calls.ts';
import type { Choice, DrawnBox } from '../model.ts';
import { has, isTrue, labelOfNode, type FlowNode, type Process } from '../nodes.ts';
import { childrenNamed, nameOf } from '../xml.ts';
import { hostOf, isLink, type Events, type Handler, type Throw } from './events.ts';
import { splitOf, type Exit } from './exits.ts';
import { Labels } from './labels.ts';
import { TokenGraph, type Branch } from './token-graph.ts';

/** A node's vertices, in the order in which a token passes them. A plain task has one for all four. */
export interface Ports {
  arrive: number;
  /** The node itself. */
  body: number;
  /** After its contents. */
  done: number;
  /** After its last round, if no event has interrupted it. */
  leave: number;
}

export interface Sources {
  processes: Process[];
  nodes: FlowNode[];
  /** The nodes that can become steps. They get the first vertices. */
  activities: FlowNode[];
  exits: Exit[];
  calls: Calls;
  events: Events;
  shapes: ReadonlyMap<string, DrawnBox>;
}

export class Wiring {
  readonly graph = new TokenGraph();
  readonly start: number;
  /** The vertices at which an interrupting throw is caught, with the sub-process that it ends. */
  readonly catches: { thrower: number; vertex: number; scope: number }[] = [];
  /** The choices between start events. */
  readonly startChoices: number[] = [];
  private readonly ports = new Map<FlowNode, Ports>();
  private readonly exitsFrom: Map<FlowNode, Exit[]>;
  private readonly labels: Labels;
  private readonly entered: Set<FlowNode>;
  private readonly processStarts = new Map<Process, number>();

  constructor(private readonly sources: Sources) {
    const { processes, nodes, activities, exits, calls } = sources;
    this.exitsFrom = groupBy(exits, ({ from }) => from);
    this.labels = new Labels(this.exitsFrom, sources.events);
    this.entered = new Set(exits.map(({ to }) => to));
    for (const node of new Set([...activities, ...nodes])) {
      const body = this.graph.add({ waitsFor: joinOf(node) });
      this.ports.set(node, { arrive: body, body, done: body, leave: body });
    }
    for (const node of nodes) this.addPorts(node);
    const separate = processes.filter((process) => !calls.ownerOf(process));
    for (const process of separate) this.processStarts.set(process, this.graph.add({}));
    for (const node of nodes) {
      this.wireInside(node);
      this.wireRounds(node);
      this.wireExits(node);
    }
    for (const [process, start] of this.processStarts) this.wireStarts(start, process.children, process);
    this.start = this.graph.add({});
    this.startProcesses(separate);
  }

  portsOf(node: FlowNode): Ports {
    return this.ports.get(node)!;
  }

  private scopeOf(node: FlowNode): number | undefined {
    const container = this.sources.calls.containerOf(node);
    return container && this.portsOf(container).body;
  }

  private addPorts(node: FlowNode): void {
    const [ports, scope] = [this.portsOf(node), this.scopeOf(node)];
    this.graph.vertices[ports.body].scope = scope;
    if (this.sources.calls.contentsOf(node).length > 0)
      ports.done = this.graph.add({ scope, ends: ports.body });
    const isVaried = loopOf(node) || this.sources.events.spontaneousOn(node).length > 0;
    ports.leave = isVaried ? this.graph.add({ scope }) : ports.done;
    if (isTestedFirst(node)) ports.arrive = this.graph.add({ scope });
  }

  /** Each pool takes part in every case. A called process waits for its callers, unless none is ever reached. */
  private startProcesses(processes: Process[]): void {
    const isCalled = (process: Process) => this.sources.calls.callersOf(process).length > 0;
    const reached = new Set<number>();
    for (const process of processes.toSorted((a, b) => Number(isCalled(a)) - Number(isCalled(b)))) {
      const start = this.processStarts.get(process)!;
      if (reached.has(start)) continue;
      this.graph.connect(this.start, start);
      for (const vertex of this.graph.reach([start], 'next')) reached.add(vertex);
    }
  }

  private wireInside(node: FlowNode): void {
    const { body, done } = this.portsOf(node);
    // Coming back from a process with several callers would join their paths.
    const shared = this.processStarts.get(this.sources.calls.processCalledBy(node)!);
    if (shared !== undefined) this.graph.connect(body, shared);
    if (done === body) return;
    const inside = this.graph.add({ scope: body, repeats: has(node, 'multiInstanceLoopCharacteristics') });
    this.graph.connect(body, inside);
    if (!this.wireStarts(inside, this.sources.calls.contentsOf(node), node)) this.graph.connect(inside, done);
  }

  /** Says whether the contents have a flow of their own. */
  private wireStarts(from: number, contents: FlowNode[], owner: FlowNode | Process): boolean {
    const { events } = this.sources;
    const inFlow = contents.filter((node) => !isOutOfFlow(node));
    const firsts = inFlow.filter((node) => !this.entered.has(node) && !(isLink(node) && inFlow.length > 1));
    const isAdHoc = 'kind' in owner && owner.kind === 'adHocSubProcess';
    const alternatives = firsts.filter((node) => isAdHoc || node.kind === 'startEvent');
    const isChoice = alternatives.length > 1;
    const always = isChoice ? firsts.filter((node) => !isAdHoc && node.kind !== 'startEvent') : firsts;
    for (const node of firsts.length > 0 ? always : inFlow.slice(0, 1))
      this.graph.connect(from, this.portsOf(node).arrive);
    if (isChoice) {
      const branches = alternatives.map((node) =>
        this.branchTo(node, events.nameOf(node) ?? this.labels.ahead(node)),
      );
      const name = isAdHoc ? `What is done in ${labelOfNode(owner)}?` : 'How does it start?';
      const choice = { id: `${alternatives[0].id}-or-other`, name, many: isAdHoc };
      const vertex = this.choose(
        from,
        { ...choice, shape: this.sources.shapes.get(alternatives[0].id) },
        branches,
      );
      if (!isAdHoc) this.startChoices.push(vertex);
    }
    for (const handler of events.spontaneousAmong(contents)) this.wireOptional(from, handler);
    for (const node of contents) {
      const isLoose = node.kind === 'boundaryEvent' ? !hostOf(node) : isTrue(node, 'isForCompensation');
      if (isLoose && !this.entered.has(node))
        this.wireOptional(from, { node, event: node, interrupts: true });
    }
    return inFlow.length > 0;
  }

  /** From the end of an activity to its exits, by way of its loop marker and boundary events. */
  private wireRounds(node: FlowNode): void {
    const { arrive, body, done, leave } = this.portsOf(node);
    if (leave === done) return;
    let completed = leave;
    if (loopOf(node)) {
      const isFirst = arrive !== body;
      const name = `${labelOfNode(node)}${isFirst ? '' : ' again'}?`;
      completed = isFirst ? arrive : this.graph.add({ scope: this.scopeOf(node) });
      this.choose(
        completed,
        { id: `${node.id}-again`, name, many: false, shape: this.beside(node, isFirst ? -1 : 1) },
        [
          { id: 'again', name: isFirst ? 'Yes' : 'Again', to: [body] },
          { id: 'done', name: 'Done', to: [leave] },
        ],
      );
    }
    this.wireInterruptions(done, node, { id: 'completed', name: 'Completed', to: [completed] });
    for (const handler of this.sources.events.spontaneousOn(node)) {
      if (!handler.interrupts) this.wireOptional(body, handler);
    }
  }

  /** Work that an event cuts short was handed to somebody all the same, so the choice comes after it. */
  private wireInterruptions(from: number, host: FlowNode, otherwise: Branch): void {
    const { events, shapes } = this.sources;
    const handlers = events.spontaneousOn(host).filter(({ interrupts }) => interrupts);
    if (handlers.length === 0) return otherwise.to.forEach((to) => this.graph.connect(from, to));
    const choice = { id: `${host.id}-ends`, name: `How does ${labelOfNode(host)} end?`, many: false };
    this.choose(from, { ...choice, shape: shapes.get(handlers[0].node.id) }, [
      otherwise,
      ...handlers.map(({ node }) => this.branchTo(node, events.nameOf(node) ?? 'Interrupted')),
    ]);
  }

  private wireOptional(from: number, { node, event, interrupts }: Handler): void {
    const { events, shapes } = this.sources;
    const name = `${events.nameOf(event) ?? labelOfNode(node)}?`;
    this.choose(from, { id: `${node.id}-occurs`, name, many: false, shape: shapes.get(event.id) }, [
      {
        id: 'yes',
        name: 'Yes',
        to: [this.portsOf(node).arrive],
        repeats: !interrupts && events.recurs(event),
      },
      { id: 'no', name: 'No', to: [] },
    ]);
  }

  private wireExits(node: FlowNode): void {
    const { leave } = this.portsOf(node);
    const thrown = this.sources.events.throws.get(node);
    if (thrown && this.wireThrow(node, thrown)) return;
    const exits = this.exitsFrom.get(node) ?? [];
    const container = this.sources.calls.containerOf(node);
    if (exits.length === 0 && container && !isTrue(node, 'isForCompensation'))
      this.graph.connect(leave, this.portsOf(container).done);

    const { always, conditional, many, otherwise } = splitOf(node, exits);
    const certain = always.map(({ to }) => this.portsOf(to).arrive);
    if (conditional.length === 0) return certain.forEach((to) => this.graph.connect(leave, to));
    const isGateway = /gateway$/i.test(node.kind);
    const choice = {
      id: isGateway ? node.id : `${node.id}-next`,
      name: isGateway ? nameOf(node.element) : `After ${labelOfNode(node)}`,
      many,
      shape: isGateway ? this.sources.shapes.get(node.id) : this.beside(node, 1),
    };
    let branches = conditional.map((exit) => this.branchAlong(exit));
    if (!otherwise && always.length === 0) return void this.choose(leave, choice, branches);
    // One decision cannot say that the default excludes the others, while they go together.
    if (many) {
      const shape = this.beside(node, isGateway ? 1 : 2);
      const which = this.graph.addChoice(
        this.scopeOf(node),
        { ...choice, id: `${choice.id}-which`, name: 'Which apply?', shape },
        branches,
      );
      branches = [{ id: 'conditions', name: 'A condition holds', to: [which] }];
    }
    branches.push(otherwise ? this.branchAlong(otherwise) : { id: 'otherwise', name: 'Otherwise', to: [] });
    this.choose(
      leave,
      { ...choice, many: false },
      branches.map((branch) => ({ ...branch, to: [...branch.to, ...certain] })),
    );
  }

  /** Says whether the token goes no other way. */
  private wireThrow(node: FlowNode, { handler, leaves }: Throw): boolean {
    const { events } = this.sources;
    const thrower = this.portsOf(node).leave;
    const caught = handler ? [this.portsOf(handler.node).arrive] : [];
    const interrupts = handler ? handler.interrupts : events.typeOf(node) !== 'escalation';
    if (!interrupts || node.kind !== 'endEvent') {
      caught.forEach((to) => this.graph.connect(thrower, to));
      return false;
    }
    let from = thrower;
    for (const container of leaves) {
      const [left, past] = [0, 1].map(() => this.graph.add({ scope: this.scopeOf(container) }));
      const input = this.graph.add({ scope: this.portsOf(container).body });
      this.graph.connect(from, input);
      this.graph.connect(input, left);
      this.catches.push({ thrower, vertex: left, scope: this.portsOf(container).body });
      // Another event may still come first.
      this.wireInterruptions(left, container, { id: node.id, name: events.nameOf(node)!, to: [past] });
      from = past;
    }
    caught.forEach((to) => this.graph.connect(from, to));
    return true;
  }

  private choose(from: number, choice: Omit<Choice, 'outcomes'>, branches: Branch[]): number {
    const vertex = this.graph.addChoice(this.graph.vertices[from].scope, choice, branches);
    this.graph.connect(from, vertex);
    return vertex;
  }

  private branchTo(node: FlowNode, name: string): Branch {
    return { id: node.id, name, to: [this.portsOf(node).arrive] };
  }

  private branchAlong(exit: Exit): Branch {
    return { ...this.branchTo(exit.to, this.labels.ofExit(exit)), id: exit.id ?? exit.to.id };
  }

  private beside(node: FlowNode, widths: number): DrawnBox | undefined {
    const shape = this.sources.shapes.get(node.id);
    return shape && { ...shape, x: shape.x + widths * (shape.width / 2 + 20) };
  }
}

function joinOf({ kind }: FlowNode): 'all' | 'some' | undefined {
  return kind === 'parallelGateway' ? 'all' : kind === 'inclusiveGateway' ? 'some' : undefined;
}

const loopOf = (node: FlowNode) => childrenNamed(node.element, 'standardLoopCharacteristics').at(0);

const isTestedFirst = (node: FlowNode) => /^(true|1)$/.test(loopOf(node)?.attributes.get('testBefore') ?? '');

/** Started by an event or by compensation, not by the flow around it. */
const isOutOfFlow = (node: FlowNode) =>
  node.kind === 'boundaryEvent' || isTrue(node, 'triggeredByEvent') || isTrue(node, 'isForCompensation');
