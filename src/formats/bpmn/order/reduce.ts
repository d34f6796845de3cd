// Reduces the token graph to the chosen steps and the choices that make a difference to them.
import { LIMITS } from '../../../model/schema/limits.ts';
import type { Choice, Order } from '../model.ts';

/** Steps and decisions are known by their vertices. */
export interface Outline {
  starts: number[];
  /** What always follows each step. */
  next: Map<number, number[]>;
  decisions: Map<number, Way[]>;
  /** The choices past the limits on decisions, of which every way is taken. */
  surplus: Choice[];
}

/** The outcomes of a choice that lead to the same steps and decisions. */
export interface Way {
  /** Their places among the choice's outcomes. */
  outcomes: number[];
  to: number[];
}

/** How far to look for a knot of choices with a single way out. */
const LARGEST_KNOT = 30;

export function outline(order: Order, steps: ReadonlySet<number>): Outline {
  const next = [...order.next];
  const open = new Set(finishingOrder(order).filter((vertex) => order.choices.has(vertex)));

  /** The first steps and open choices from these vertices on. */
  function firstFrom(vertices: readonly number[]): number[] {
    const seen = new Set(vertices);
    const isStop = (vertex: number) => steps.has(vertex) || open.has(vertex);
    for (const vertex of seen) if (!isStop(vertex)) for (const target of next[vertex]) seen.add(target);
    return [...seen].filter(isStop);
  }

  function waysOf(choice: number): Way[] {
    const ways = new Map<string, Way>();
    next[choice].forEach((outcome, place) => {
      const to = firstFrom([outcome]);
      // Coming straight back, as when a service is tried again, decides nothing.
      if (to.length === 1 && to[0] === choice) return;
      if (!ways.has(keyOf(to))) ways.set(keyOf(to), { outcomes: [], to });
      ways.get(keyOf(to))!.outcomes.push(place);
    });
    return [...ways.values()];
  }

  const largestKnot = () => (open.size > 10 * LIMITS.decisions ? 1 : LARGEST_KNOT);

  /** The ways out of the choices that lead to each other with no step between. */
  function waysOutOfKnot(choice: number): number[][] {
    const choiceAt = (to: number[]) => (to.length === 1 && open.has(to[0]) ? to[0] : -1);
    const ahead = new Map([[choice, waysOf(choice).map(({ to }) => to)]]);
    for (const ways of ahead.values()) {
      for (const other of ways.map(choiceAt)) {
        if (other < 0 || ahead.has(other) || ahead.size >= largestKnot()) continue;
        ahead.set(
          other,
          waysOf(other).map(({ to }) => to),
        );
      }
    }
    const knot = new Set([choice]);
    for (const member of knot) {
      for (const [other, ways] of ahead) if (ways.some((to) => choiceAt(to) === member)) knot.add(other);
    }
    return [...knot].flatMap((member) => ahead.get(member)!.filter((to) => !knot.has(choiceAt(to))));
  }

  function close(choice: number, to: number[]): void {
    open.delete(choice);
    next[choice] = to;
  }

  // Long runs of events and gateways are walked once, here.
  for (const vertex of finishingOrder(order)) {
    const [only, ...others] = next[vertex];
    const isPassage = only !== undefined && !steps.has(only) && !open.has(only) && next[only].length === 1;
    if (isPassage && others.length === 0 && !open.has(vertex)) next[vertex] = next[only];
  }
  const useful = leadingTo(order, steps);
  for (const choice of open) if (!useful.has(choice)) close(choice, []);
  for (let before = Infinity; open.size < before;) {
    before = open.size;
    for (const choice of open) {
      const ways = waysOutOfKnot(choice);
      if (new Set(ways.map(keyOf)).size <= 1) close(choice, ways[0] ?? []);
      else if (waysOf(choice).length === 1) close(choice, waysOf(choice)[0].to);
    }
  }

  const inOrder = [...open].reverse();
  const surplus = inOrder.filter(
    (choice, i) => i >= LIMITS.decisions || waysOf(choice).length > LIMITS.outcomes,
  );
  for (const choice of surplus) close(choice, next[choice]);
  // Without those, others may be left with one way.
  for (let single; (single = [...open].find((choice) => waysOf(choice).length < 2)) !== undefined;)
    close(single, next[single]);
  return {
    starts: firstFrom([order.start]),
    next: new Map([...steps].map((step) => [step, firstFrom(next[step])])),
    decisions: new Map([...open].reverse().map((choice) => [choice, waysOf(choice)])),
    surplus: surplus.map((choice) => order.choices.get(choice)!),
  };
}

const keyOf = (vertices: number[]) => vertices.toSorted((a, b) => a - b).join();

function leadingTo({ next }: Order, targets: ReadonlySet<number>): Set<number> {
  const previous = next.map((): number[] => []);
  next.forEach((following, vertex) => following.forEach((target) => previous[target].push(vertex)));
  const found = new Set(targets);
  for (const vertex of found) for (const earlier of previous[vertex]) found.add(earlier);
  return found;
}

/** Each vertex after those that it leads to, loops aside. Reversed, this is the order of work. */
export function finishingOrder({ next, start }: Order): number[] {
  const seen = new Set<number>();
  const finished: number[] = [];
  for (const root of [start, ...next.keys()]) {
    if (seen.has(root)) continue;
    seen.add(root);
    for (const path = [{ vertex: root, waiting: [...next[root]] }]; path.length > 0;) {
      const target = path.at(-1)!.waiting.pop();
      if (target === undefined) finished.push(path.pop()!.vertex);
      else if (seen.size < seen.add(target).size) path.push({ vertex: target, waiting: [...next[target]] });
    }
  }
  return finished;
}
