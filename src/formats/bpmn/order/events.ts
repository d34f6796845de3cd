// What an event waits for or throws, and which event catches a throw.
import { groupBy } from '../../../model/group-by.ts';
import type { Calls } from '../calls.ts';
import { has, isTrue, type FlowNode } from '../nodes.ts';
import { childrenNamed, idOf, lookUp, nameOf, type XmlElement } from '../xml.ts';

/** A boundary event, or an event sub-process with its start event. */
export interface Handler {
  node: FlowNode;
  event: FlowNode;
  interrupts: boolean;
}

/** An error, escalation or cancellation that the model throws. */
export interface Throw {
  handler?: Handler;
  /** The sub-processes that it leaves on its way, from the inside out. */
  leaves: FlowNode[];
}

const THROWN = ['error', 'escalation', 'cancel'];

const PROGRAMS = ['serviceTask', 'scriptTask', 'sendTask', 'businessRuleTask'];
const WHEN_UNNAMED: Record<string, string> = {
  timer: 'Time is up',
  message: 'Message',
  signal: 'Signal',
  conditional: 'Condition met',
  error: 'Error',
  escalation: 'Escalation',
  cancel: 'Cancelled',
  compensate: 'Compensation',
};

export class Events {
  readonly throws = new Map<FlowNode, Throw>();
  private readonly shared: Map<string, XmlElement>;
  private readonly attached: Map<FlowNode | undefined, FlowNode[]>;
  private readonly handlersAmong = new Map<FlowNode[], Handler[]>();
  private readonly thrownTo = new Set<FlowNode>();

  constructor(
    definitions: XmlElement,
    nodes: FlowNode[],
    private readonly calls: Calls,
  ) {
    this.shared = new Map(definitions.children.map((element) => [idOf(element) ?? '', element]));
    this.attached = groupBy(
      nodes.filter(({ kind }) => kind === 'boundaryEvent'),
      hostOf,
    );
    for (const node of nodes) {
      const canThrow = node.kind === 'endEvent' || node.kind === 'intermediateThrowEvent';
      if (!canThrow || !THROWN.includes(this.typeOf(node))) continue;
      const thrown = this.follow(node);
      this.throws.set(node, thrown);
      // A handler with several triggers can still start by itself.
      if (thrown.handler && this.triggersOf(thrown.handler.event).length === 1)
        this.thrownTo.add(thrown.handler.node);
    }
  }

  /** `timer`, `error` and so on; empty for a plain event. */
  typeOf(event: FlowNode): string {
    return typeOfTrigger(this.triggersOf(event)[0]);
  }

  nameOf(event: FlowNode): string | undefined {
    const type = this.typeOf(event);
    return nameOf(event.element) ?? (Object.hasOwn(WHEN_UNNAMED, type) ? WHEN_UNNAMED[type] : undefined);
  }

  /** Whether it can occur again while its activity or process goes on. */
  recurs(event: FlowNode): boolean {
    const once = (trigger: XmlElement) => childrenNamed(trigger, 'timeDuration', 'timeDate').length > 0;
    return this.typeOf(event) !== 'compensate' && !this.triggersOf(event).some(once);
  }

  /** The boundary events of an activity for which the model shows no cause. They may occur at any time. */
  spontaneousOn(host: FlowNode): Handler[] {
    return this.boundaryHandlers(host).filter(({ node }) => !this.thrownTo.has(node));
  }

  /** The same for the event sub-processes among these nodes. */
  spontaneousAmong(siblings: FlowNode[]): Handler[] {
    return this.eventSubProcesses(siblings).filter(({ node }) => !this.thrownTo.has(node));
  }

  /** The handlers of errors that the model throws, where a program within their reach could raise the same. */
  alsoOpenToPrograms(): FlowNode[] {
    const holdsProgram = (nodes: FlowNode[]): boolean =>
      nodes.some((node) => PROGRAMS.includes(node.kind) || holdsProgram(this.calls.contentsOf(node)));
    const handlers = new Map([...this.throws.values()].map(({ handler }) => [handler?.node, handler]));
    return [...this.thrownTo].filter((node) => {
      const host = hostOf(node);
      const guarded = host
        ? [host]
        : (node.parent ?? node.process).children.filter((other) => other !== node);
      return this.typeOf(handlers.get(node)!.event) === 'error' && holdsProgram(guarded);
    });
  }

  private boundaryHandlers(host: FlowNode): Handler[] {
    return (this.attached.get(host) ?? []).map((node) => this.handler(node, node, 'cancelActivity'));
  }

  private eventSubProcesses(siblings: FlowNode[]): Handler[] {
    if (!this.handlersAmong.has(siblings)) {
      const startOf = (node: FlowNode) => node.children.find(({ kind }) => kind === 'startEvent') ?? node;
      const found = siblings.filter((node) => isTrue(node, 'triggeredByEvent'));
      this.handlersAmong.set(
        siblings,
        found.map((node) => this.handler(node, startOf(node), 'isInterrupting')),
      );
    }
    return this.handlersAmong.get(siblings)!;
  }

  private handler(node: FlowNode, event: FlowNode, attribute: string): Handler {
    const goesOn = /^(false|0)$/.test(event.element.attributes.get(attribute) ?? '');
    const type = this.typeOf(event);
    return { node, event, interrupts: type === 'error' || (type !== 'compensate' && !goesOn) };
  }

  private follow(thrower: FlowNode): Throw {
    const leaves: FlowNode[] = [];
    for (let inner = thrower; ;) {
      const scope = this.calls.containerOf(inner);
      const siblings = (inner.parent ?? inner.process).children;
      const beside = isTrue(inner, 'triggeredByEvent') ? [] : this.eventSubProcesses(siblings);
      const inside = this.catcher(thrower, beside);
      if (inside || !scope) return { handler: inside, leaves };
      leaves.push(scope);
      const handler = this.catcher(thrower, this.boundaryHandlers(scope));
      if (handler) return { handler, leaves };
      inner = scope;
    }
  }

  /** One that names the same code, or else one that names none. */
  private catcher(thrower: FlowNode, handlers: Handler[]): Handler | undefined {
    const [thrown] = this.triggersOf(thrower);
    const withCode = (code: string | undefined) =>
      handlers.find(({ event }) =>
        this.triggersOf(event).some(
          (trigger) => trigger.name === thrown.name && this.codeOf(trigger) === code,
        ),
      );
    return withCode(this.codeOf(thrown)) ?? withCode(undefined);
  }

  private codeOf(trigger: XmlElement): string | undefined {
    const type = typeOfTrigger(trigger);
    const reference = trigger.attributes.get(`${type}Ref`)?.trim() || undefined;
    return lookUp(this.shared, reference)?.attributes.get(`${type}Code`) || reference;
  }

  private triggersOf({ element }: FlowNode): XmlElement[] {
    return element.children
      .flatMap((child) =>
        child.name === 'eventDefinitionRef' ? (lookUp(this.shared, child.text) ?? []) : child,
      )
      .filter(({ name }) => name.endsWith('EventDefinition'));
  }
}

const typeOfTrigger = (trigger?: XmlElement) => trigger?.name.replace(/EventDefinition$/, '') ?? '';

export const hostOf = ({ process, element }: FlowNode): FlowNode | undefined =>
  lookUp(process.nodes, element.attributes.get('attachedToRef'));

export const isLink = (node: FlowNode): boolean => has(node, 'linkEventDefinition');
