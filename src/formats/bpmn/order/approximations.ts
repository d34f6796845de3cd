// Where the token graph runs more than BPMN would. It never runs less.
import { quote } from '../../../model/input-error.ts';
import type { Approximation } from '../model.ts';
import { has, isTrue, labelOfNode, type FlowNode } from '../nodes.ts';
import type { Concurrency } from './concurrency.ts';
import { hostOf } from './events.ts';
import type { Sources, Wiring } from './wiring.ts';

/** Each takes a search of the whole graph. */
const MOST_NAMED = 100;

export function findApproximations(
  { nodes, activities, calls, events }: Sources,
  wiring: Wiring,
  concurrency: Concurrency,
  joinedStarts: number[],
): Approximation[] {
  const { graph } = wiring;
  const everything = [...activities.keys()];
  const after = (...from: number[]) =>
    [...graph.reach(from, 'next')].filter((each) => each < activities.length);
  const inside = (scope: number | undefined, vertices: Iterable<number> = everything) =>
    [...vertices].filter((vertex) => scope === undefined || graph.isInside(vertex, scope));

  const scopeEndedBy = (handler: FlowNode) =>
    hostOf(handler)
      ? wiring.portsOf(hostOf(handler)!).body
      : graph.vertices[wiring.portsOf(handler).body].scope;

  function* of(node: FlowNode): Generator<[string, number[]]> {
    const { body } = wiring.portsOf(node);
    const { scope } = graph.vertices[body];
    const [name, type] = [quote(labelOfNode(node)), events.typeOf(node)];
    if (node.kind === 'parallelGateway' && mayWaitForEver(wiring, concurrency, body)) {
      yield [
        `The gateway ${name} waits for a branch that may not come. What follows it runs if any does.`,
        after(body),
      ];
    }
    if (node.kind === 'complexGateway' && graph.vertices[body].next.some((next) => graph.choices.has(next))) {
      yield [`The complex gateway ${name} may take any of its ways out.`, after(body)];
    }
    const thrown = events.throws.get(node);
    if (type === 'terminate' || (thrown && (thrown.handler?.interrupts ?? type !== 'escalation'))) {
      const catcher = thrown?.handler?.node;
      const ended = !thrown ? scope : catcher && scopeEndedBy(catcher);
      const rivals = inside(ended, concurrency.with(body));
      const goesOn = node.kind === 'endEvent' ? [] : [body];
      const stopped = thrown ? after(...rivals, ...goesOn) : inside(ended, after(...rivals));
      yield [
        `The event ${name} stops other work that is under way. That work still counts, with what follows it.`,
        stopped.filter((each) => scope !== undefined || activities[each].process === node.process),
      ];
    }
    for (const { node: event, interrupts } of calls.contentsOf(node).length > 0
      ? events.spontaneousOn(node)
      : []) {
      const text = `The event ${quote(labelOfNode(event))} can stop ${name} midway. It counts as if all of that had run.`;
      if (interrupts) yield [text, inside(body)];
    }
    for (const { interrupts } of events.spontaneousAmong([node])) {
      const text = `The event sub-process ${name} stops the work around it. It counts as if all of that had run.`;
      if (interrupts) yield [text, inside(scope)];
    }
    if (isTrue(node, 'isForCompensation')) {
      yield [
        `The compensation ${name} may or may not run, whatever else is decided.`,
        [body, ...inside(body)],
      ];
    }
    if (has(node, 'multiInstanceLoopCharacteristics') && calls.contentsOf(node).length > 0) {
      yield [`${name} runs several times. Each step in it is staffed once, for all instances.`, inside(body)];
    }
    const called = calls.processCalledBy(node);
    if (called && !calls.ownerOf(called) && calls.callersOf(called)[0] === node) {
      yield [
        `The process that ${name} calls is called more than once. Each of its steps is staffed once, and no arrow leads back to the callers.`,
        everything.filter((each) => activities[each].process === called),
      ];
    }
  }

  const found: Approximation[] = joinedStarts.map((choice) => ({
    text: 'A parallel gateway joins what different start events begin. Any of them may start a case, alone or together.',
    activities: after(choice),
  }));
  for (const node of nodes) {
    if (found.length >= MOST_NAMED) {
      return [...found, { text: 'The model may have more such places.', activities: everything }];
    }
    for (const [text, activities] of of(node)) if (activities.length > 0) found.push({ text, activities });
  }
  if (!concurrency.gaveUp) return found;
  const text =
    'Too many branches run side by side to tell which exclude each other. Each decision may go several ways.';
  return [...found, { text, activities: graph.choices.size > 0 ? everything : [] }];
}

/** Whether one way into the join can go without a token, while another gets one. */
function mayWaitForEver({ graph, start }: Wiring, concurrency: Concurrency, join: number): boolean {
  const inputs = graph.vertices[join].previous;
  if (inputs.length < 2 || concurrency.gaveUp) return false;
  return inputs.some((input) => {
    const feeding = concurrency.leadingTo(input);
    if (!feeding.has(start)) return true;
    const feedsOther = (vertex: number) =>
      inputs.some(
        (other) =>
          other !== input &&
          (concurrency.leadingTo(other).has(vertex) || concurrency.with(vertex).has(other)),
      );
    return [...feeding].some(
      (vertex) =>
        graph.choices.has(vertex) &&
        graph.vertices[vertex].next.some((outcome) => !feeding.has(outcome) && feedsOther(outcome)),
    );
  });
}
