// Plays BPMN's token game on a model given as plain data, and writes the same model as XML.
// A node is { id, kind, out: [{ to, condition?, isDefault? }], parent?, host?, loops?, interrupts? }.
import { process } from './build.ts';

const TAGS = {
  task: 'userTask',
  service: 'serviceTask',
  xor: 'exclusiveGateway',
  and: 'parallelGateway',
  or: 'inclusiveGateway',
  sub: 'subProcess',
  start: 'startEvent',
  end: 'endEvent',
  fail: 'endEvent',
  timer: 'boundaryEvent',
  catch: 'boundaryEvent',
};
const CONTENT = {
  fail: '<errorEventDefinition/>',
  catch: '<errorEventDefinition/>',
  timer: '<timerEventDefinition><timeDuration>P1D</timeDuration></timerEventDefinition>',
};

export function toXml(nodes) {
  const flowsOf = ({ id, out }) =>
    out.map(({ to, condition }, i) => {
      const content = condition ? '<conditionExpression>c</conditionExpression>' : '';
      return `<sequenceFlow id="${id}.${i}" sourceRef="${id}" targetRef="${to}">${content}</sequenceFlow>`;
    });
  const element = (node) => {
    const { id, kind, host, out, loops, interrupts } = node;
    const attached = host ? ` attachedToRef="${host}" cancelActivity="${interrupts !== false}"` : '';
    const marker = loops ? `<standardLoopCharacteristics testBefore="${loops === 'before'}"/>` : '';
    const opening = `<${TAGS[kind]} id="${id}" default="${id}.${out.findIndex((flow) => flow.isDefault)}"${attached}>`;
    return `${opening}${marker}${CONTENT[kind] ?? ''}${within(id)}</${TAGS[kind]}>${flowsOf(node).join('')}`;
  };
  const within = (parent) =>
    nodes
      .filter((node) => node.parent === parent)
      .map(element)
      .join('');
  return process(within(undefined));
}

const subsets = (items) => items.reduce((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);

/** The sets of user tasks of every case that comes to a stop, or undefined if the model has too many states. */
export function playedRoutes(nodes, mostStates = 3000) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const flows = nodes.flatMap(({ id, out }) =>
    out.map((flow, i) => ({ ...flow, from: id, id: `${id}.${i}` })),
  );
  const leaving = (node) => flows.filter(({ from }) => from === node.id);
  const entering = (node) => flows.filter(({ to }) => to === node.id).map(({ id }) => id);
  const eventsOn = (node) => nodes.filter(({ host }) => host === node.id);
  // A token is on a flow, or is "in x" while x is under way.
  const places = new Map([
    ...flows.map(({ id, to }) => [id, byId.get(to)]),
    ...nodes.map((node) => [`in ${node.id}`, node]),
  ]);
  const nodeAt = (token) => places.get(token);
  const isIn = (node, sub) =>
    node.parent !== undefined && (node.parent === sub.id || isIn(byId.get(node.parent), sub));
  const outside = (tokens, sub) => tokens.filter((token) => !isIn(nodeAt(token), sub));
  const without = (tokens, ...used) =>
    used.reduce((left, token) => left.toSpliced(left.indexOf(token), 1), tokens);

  function waysOut(node) {
    const ids = (list) => list.map(({ id }) => id);
    const all = leaving(node);
    if (node.kind === 'and' || all.length < 2) return [ids(all)];
    if (node.kind === 'xor') return all.map(({ id }) => [id]);
    const optional = all.filter((flow) => !flow.isDefault && (flow.condition || node.kind === 'or'));
    const always = all.filter((flow) => !flow.isDefault && !optional.includes(flow));
    return subsets(optional)
      .map((some) => ids([...always, ...(some.length > 0 ? some : all.filter(({ isDefault }) => isDefault))]))
      .filter(({ length }) => length > 0);
  }

  /** The ways into a join that a token can come to, without passing the join. */
  function inputsAhead(token, join) {
    const ahead = new Set([token]);
    for (const each of ahead) {
      const node = nodeAt(each);
      if (node !== join) for (const { id } of [node, ...eventsOn(node)].flatMap(leaving)) ahead.add(id);
    }
    return entering(join).filter((id) => ahead.has(id));
  }

  const begin = (node, tokens) => {
    const starts = nodes.filter(({ parent, kind }) => parent === node?.id && kind === 'start');
    return starts.length > 0 ? starts.map(({ id }) => [...tokens, `in ${id}`]) : [tokens];
  };
  const leave = (node, tokens) => waysOut(node).map((out) => [...tokens, ...out]);
  const enter = (node, tokens) => {
    const reminders = subsets(eventsOn(node).filter(({ interrupts }) => interrupts === false));
    return reminders.flatMap((some) =>
      begin(node, [...tokens, `in ${node.id}`, ...some.map(({ id }) => `in ${id}`)]),
    );
  };

  function moves(token, tokens) {
    const [node, rest] = [nodeAt(token), without(tokens, token)];
    if (!token.startsWith('in ')) {
      const marked = entering(node).filter((id) => tokens.includes(id));
      if (node.kind === 'and')
        return marked.length === entering(node).length ? leave(node, without(tokens, ...marked)) : [];
      if (node.kind !== 'or')
        return [...enter(node, rest), ...(node.loops === 'before' ? leave(node, rest) : [])];
      const isAwaited = (ahead) => ahead.length > 0 && !ahead.some((id) => marked.includes(id));
      return tokens.some((other) => isAwaited(inputsAhead(other, node)))
        ? []
        : leave(node, without(tokens, ...marked));
    }
    if (node.kind === 'fail') {
      let sub = byId.get(node.parent);
      while (sub && !eventsOn(sub).some(({ kind }) => kind === 'catch')) sub = byId.get(sub.parent);
      if (!sub) return [[]];
      const left = outside(rest, sub).filter((other) => other !== `in ${sub.id}`);
      return leave(
        eventsOn(sub).find(({ kind }) => kind === 'catch'),
        left,
      );
    }
    const interrupted = eventsOn(node)
      .filter(({ kind, interrupts }) => kind === 'timer' && interrupts !== false)
      .flatMap((event) => leave(event, outside(rest, node)));
    if (outside(rest, node).length < rest.length) return interrupted;
    return [...interrupted, ...leave(node, rest), ...(node.loops ? enter(node, rest) : [])];
  }

  const states = new Map();
  const visit = (tokens, before) => {
    const begun = tokens.filter((token) => token.startsWith('in ') && nodeAt(token).kind === 'task');
    const done = [...new Set([...before, ...begun.map((token) => token.slice(3))])].sort();
    states.set(`${tokens.toSorted()} ${done}`, { tokens, done });
  };
  const routes = new Set();
  for (const tokens of begin(undefined, [])) visit(tokens, []);
  for (const { tokens, done } of states.values()) {
    const runsTwice = (token) =>
      nodeAt(token).kind === 'sub' && token.startsWith('in ') && without(tokens, token).includes(token);
    if (states.size > mostStates || tokens.length > 12 || tokens.some(runsTwice)) return undefined;
    const next = tokens.flatMap((token) => moves(token, tokens));
    if (next.length === 0) routes.add(done.join(' '));
    for (const after of next) visit(after, done);
  }
  return routes;
}
