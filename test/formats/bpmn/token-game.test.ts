import { expect, test } from 'vitest';
import { Random } from '../../../src/model/random.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { imported } from './build.ts';
import { playedRoutes, toXml } from './token-game.ts';

/** Nested blocks of every kind. With `jumps`, some flows then go anywhere, as they do in real models. */
function randomModel(seed, jumps) {
  const source = new Random(seed);
  const random = () => source.fraction();
  const pick = (items) => source.pick(items);
  const nodes = [];
  const add = (kind, parent, out, more = {}) => {
    const flows = out.map((flow) => (typeof flow === 'string' ? { to: flow } : flow));
    return nodes[nodes.push({ id: `n${nodes.length}`, kind, parent, out: flows, ...more }) - 1];
  };
  let size = 3 + (seed % 6);
  const block = (parent, next) => {
    const inner = (to) => block(parent, to);
    const task = (out = [next], more = {}) =>
      add(pick(['task', 'task', 'task', 'service']), parent, out, more);
    const branches = (join) =>
      [inner, pick([inner, (to) => to]), ...(random() < 0.3 ? [inner] : [])].map((branch) =>
        branch(merging(join)),
      );
    // Several flows may lead to a block, and must not wait for each other there.
    const merging = (to) => add('xor', parent, [to]).id;
    const gateway = (kind) => () => merging(add(kind, parent, branches(add(kind, parent, [next]).id)).id);
    const conditions = (first) => () => {
      const [head, ...others] = branches(add('or', parent, [next]).id);
      const out = [{ to: head, ...first }, ...others.map((to) => ({ to, condition: true }))];
      return (first.isDefault && random() < 0.5 ? add('or', parent, out) : task(out)).id;
    };
    const withEvent = (host, kind, interrupts) => {
      const to = interrupts && random() < 0.5 ? next : add('end', parent, []).id;
      add(kind, parent, [inner(to)], { host: host.id, interrupts });
      return host.id;
    };
    const sub = (loops) => {
      const node = add('sub', parent, [next], { loops });
      contents(node.id);
      return node;
    };
    const kinds = [
      () => inner(inner(next)),
      () => inner(inner(next)),
      ...['xor', 'xor', 'and', 'or'].map(gateway),
      conditions(pick([{}, { isDefault: true }, { condition: true }])),
      () => {
        const again = add('xor', parent, [next]);
        const first = inner(again.id);
        again.out.push({ to: pick([inner, (to) => to])(first) });
        return pick([first, again.id]);
      },
      () => task([next], { loops: pick(['before', 'after']) }).id,
      () => withEvent(task(), 'timer', random() < 0.6),
      () => sub(pick([undefined, undefined, 'after'])).id,
      () => withEvent(sub(), 'timer', random() < 0.5),
      () => {
        const node = add('sub', parent, [next]);
        const [good, bad] = ['end', 'fail'].map((kind) => block(node.id, add(kind, node.id, []).id));
        add('start', node.id, [block(node.id, add('xor', node.id, [good, bad]).id)]);
        return withEvent(node, 'catch', true);
      },
      ...(jumps
        ? [() => add('xor', parent, [inner(next), add(pick(['end', 'fail']), parent, []).id]).id]
        : []),
    ];
    return size-- > 0 ? pick(kinds)() : task().id;
  };
  const contents = (parent) => {
    const rest = block(parent, add('end', parent, []).id);
    add('start', parent, [block(parent, rest)]);
    if (random() < 0.2) add('start', parent, [block(parent, rest)]);
  };
  contents(undefined);
  for (let i = 0; i < jumps; i++) {
    const from = pick(nodes.filter(({ kind }) => !['end', 'fail', 'start'].includes(kind)));
    const targets = nodes.filter(
      ({ kind, parent, host }) => parent === from.parent && !host && kind !== 'start',
    );
    if (from.kind !== 'and' || random() < 0.5) from.out.push({ to: pick(targets).id });
  }
  return nodes;
}

/** The steps of each route, straight from the definition. */
function listedRoutes(workflow) {
  const graph = flowGraph(workflow);
  const leftOnce = (taken) =>
    graph.parts.every((part) => {
      const deciders = part.filter((id) => taken.has(id)).map((id) => graph.decision(id));
      const exits = (decisions, outcomesOf) =>
        decisions.flatMap((d) => outcomesOf(d).filter((o) => graph.leavesLoop(d, o)));
      const count = (decisions) => exits(decisions, ({ id }) => taken.get(id)).length;
      const all = part.flatMap((id) => graph.decision(id) ?? []);
      if (deciders.length === 0 || exits(all, ({ outcomes }) => outcomes).length === 0) return true;
      return count(deciders) > 0 && count(deciders.filter(({ many }) => !many)) < 2;
    });
  const routes = new Set();
  const extend = (taken) => {
    const reached = new Set(graph.starts);
    for (const id of reached) {
      for (const next of [
        ...graph.alwaysAfter(id),
        ...(taken.get(id) ?? []).flatMap(({ next = [] }) => next),
      ])
        reached.add(next);
    }
    const open = graph.decisions.find(({ id }) => reached.has(id) && !taken.has(id));
    if (!open)
      return (
        leftOnce(taken) &&
        routes.add(
          [...reached]
            .filter((id) => !taken.has(id))
            .sort()
            .join(' '),
        )
      );
    for (let mask = 1; mask < 2 ** open.outcomes.length; mask++) {
      const some = open.outcomes.filter((_, i) => mask & (1 << i));
      if (some.length === 1 || graph.takesSeveral(open)) extend(new Map(taken).set(open.id, some));
    }
  };
  extend(new Map());
  return routes;
}

const isWithin = (route, routes) =>
  [...routes].some((other) => route === '' || route.split(' ').every((id) => other.split(' ').includes(id)));

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);

test.for([0, 1])('with %i jumps, the routes are those of the token game, or more and a warning', (jumps) => {
  const judged = { exactly: 0, withWarning: 0 };
  for (let seed = 1; seed <= RUNS; seed++) {
    const nodes = randomModel(seed, jumps);
    const played = nodes.some(({ kind }) => kind === 'task') && playedRoutes(nodes, 600);
    if (!played) continue;
    const { workflow, warnings } = imported(toXml(nodes));
    if (workflow.decisions?.length > 7) continue;
    const routes = listedRoutes(workflow);
    const where = `seed ${seed}: ${nodes.map((n) => `${n.id} ${n.kind}${n.parent ? ` in ${n.parent}` : ''}${n.host ? ` on ${n.host}` : ''} > ${n.out.map(({ to }) => to)}`).join('; ')}`;
    expect(
      [...played].filter((route) => !isWithin(route, routes)),
      where,
    ).toEqual([]);
    const isExact = !warnings.includes('cannot be carried over exactly');
    judged[isExact ? 'exactly' : 'withWarning']++;
    if (!isExact) continue;
    expect(
      [...played].filter((route) => !routes.has(route)),
      where,
    ).toEqual([]);
    // A route through a loop may take an outcome in each round, and so be part of a longer case.
    const loops = workflow.decisions?.some(({ id }) => flowGraph(workflow).loopOf(id));
    expect(
      [...routes].filter((route) => !(loops ? isWithin(route, played) : played.has(route))),
      where,
    ).toEqual([]);
  }
  expect(judged.exactly).toBeGreaterThan(jumps ? RUNS / 8 : 4 * judged.withWarning);
});
