// All the routes of a workflow, without listing them. There is one variable for each outcome, true
// if the route takes it, and any set of routes is a condition on those.
import type { Ending } from '../../model/routes/endings.ts';
import type { FlowGraph } from '../../model/routes/flow-graph.ts';
import type { Decision, Route } from '../../model/workflow.ts';
import { ALWAYS, Bdd, NEVER, type Condition, type Valuation } from './bdd.ts';
import { numberOutcomes } from './outcome-order.ts';

const spaces = new WeakMap<FlowGraph, RouteSpace>();

export function routeSpace(graph: FlowGraph): RouteSpace {
  const known = spaces.get(graph);
  const space = known && !known.bdd.isCrowded ? known : new RouteSpace(graph);
  spaces.set(graph, space);
  return space;
}

export class RouteSpace {
  readonly bdd: Bdd;
  /** In the order of the flow. */
  readonly decisions: Decision[];
  /** The valuations that are routes. Other conditions leave this out, which keeps them small. */
  readonly valid: Condition;
  private readonly variables: ReadonlyMap<Decision, readonly number[]>;
  private readonly reached = new Map<string, Condition>();
  private readonly possible = new Map<Condition, boolean>();
  private readonly settled = new Map<string, number[]>();
  /** The first outcome of each choice, and no needless round of a loop. */
  private readonly plainest: Valuation;

  constructor(readonly graph: FlowGraph) {
    this.decisions = graph.parts.flat().flatMap((id) => graph.decision(id) ?? []);
    this.variables = numberOutcomes(graph);
    this.bdd = new Bdd(this.decisions.reduce((count, { outcomes }) => count + outcomes.length, 0));
    this.plainest = new Uint8Array(this.bdd.variableCount);
    for (const decision of this.decisions) {
      const first = Math.max(
        0,
        decision.outcomes.findIndex((each) => graph.leavesLoop(decision, each)),
      );
      this.plainest[this.variablesOf(decision)[first]] = 1;
    }
    for (const id of graph.starts) this.reached.set(id, ALWAYS);
    this.valid = this.bdd.all(graph.parts.flatMap((part) => this.follow(part)));
  }

  /** One for each of the decision's outcomes. */
  variablesOf(decision: Decision): readonly number[] {
    return this.variables.get(decision)!;
  }

  /** The variables whose values are known when the step is staffed, in the order of the flow. */
  settledVariables(step: string): readonly number[] {
    if (!this.settled.has(step)) {
      const decisions = this.decisions.filter(({ id }) => this.graph.isSettled(id, step));
      this.settled.set(
        step,
        decisions.flatMap((decision) => this.variablesOf(decision)),
      );
    }
    return this.settled.get(step)!;
  }

  /** The routes that reach a step or decision. */
  runs(id: string): Condition {
    const condition = this.reached.get(id)!;
    return this.isPossible(this.bdd.not(condition)) ? condition : ALWAYS;
  }

  takes(decisionId: string, outcomeId: string): Condition {
    const decision = this.graph.decision(decisionId)!;
    return this.bdd.is(this.variablesOf(decision)[decision.outcomes.findIndex(({ id }) => id === outcomeId)]);
  }

  takesExactly(decisionId: string, outcomeIds: readonly string[]): Condition {
    const decision = this.graph.decision(decisionId)!;
    const variables = this.variablesOf(decision);
    return this.bdd.all(
      decision.outcomes.map(({ id }, i) => this.bdd.is(variables[i], outcomeIds.includes(id))),
    );
  }

  endsWith(ending: Ending): Condition {
    return 'step' in ending ? this.runs(ending.step) : this.takes(ending.decision, ending.outcome);
  }

  /** Whether some route meets the condition. */
  isPossible(condition: Condition): boolean {
    if (condition <= ALWAYS) return condition === ALWAYS;
    let answer = this.possible.get(condition);
    if (answer === undefined) this.possible.set(condition, (answer = this.pick(condition) !== undefined));
    return answer;
  }

  /** Whether some of the routes meet the condition, and some do not. */
  divides(condition: Condition, routes: Condition): boolean {
    return (
      this.isPossible(this.bdd.and(routes, condition)) && this.isPossible(this.bdd.without(routes, condition))
    );
  }

  /** A route that meets the condition, and stays with `near` for as long as it can. */
  pick(condition: Condition, near = this.plainest): Valuation | undefined {
    return this.bdd.satisfy(this.valid, condition, near);
  }

  /** Narrows the routes by each wish in turn, where that leaves some. */
  preferring(routes: Condition, wishes: readonly Condition[]): Condition {
    return wishes.reduce(
      (left, wish) => (this.isPossible(this.bdd.and(left, wish)) ? this.bdd.and(left, wish) : left),
      routes,
    );
  }

  /** The condition that only these values of `variables` meet. */
  exactly(values: Valuation, variables: Iterable<number> = values.keys()): Condition {
    const ordered = [...variables].sort((a, b) => a - b);
    return this.bdd.all(ordered.map((variable) => this.bdd.is(variable, values[variable] === 1)));
  }

  /** Decisions that are not reached are left out. */
  toRoute(values: Valuation): Route {
    const taken = (decision: Decision) =>
      decision.outcomes.filter((_, i) => values[this.variablesOf(decision)[i]]).map(({ id }) => id);
    return new Map(
      this.decisions.map((each) => [each.id, taken(each)] as const).filter(([, ids]) => ids.length > 0),
    );
  }

  /** Passes on from a part to what follows it, and gives what a route must keep there. */
  private follow(part: readonly string[]): Condition[] {
    const { bdd, graph, reached } = this;
    const loop = graph.loopOf(part[0]);
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      const reach = (id: string, way: Condition) => {
        const before = reached.get(id) ?? NEVER;
        reached.set(id, bdd.or(before, way));
        hasGrown ||= loop !== undefined && graph.loopOf(id) === loop && reached.get(id) !== before;
      };
      for (const id of part) {
        const here = reached.get(id) ?? NEVER;
        for (const next of graph.alwaysAfter(id)) reach(next, here);
        const decision = graph.decision(id);
        decision?.outcomes.forEach(({ next = [] }, i) => {
          const taken = bdd.is(this.variablesOf(decision)[i]);
          // Within a loop an outcome counts only once its decision is reached, or a ring could hold itself up.
          for (const to of next) reach(to, loop && graph.loopOf(to) === loop ? bdd.and(here, taken) : taken);
        });
      }
    }

    const decisions = part.flatMap((id) => graph.decision(id) ?? []);
    const someOf = (variables: readonly number[]) => bdd.any(variables.map((variable) => bdd.is(variable)));
    const demands = decisions.flatMap((decision) => [
      bdd.same(reached.get(decision.id)!, someOf(this.variablesOf(decision))),
      graph.takesSeveral(decision) ? ALWAYS : bdd.atMostOne(this.variablesOf(decision)),
    ]);
    const exitsOf = (decision: Decision) =>
      this.variablesOf(decision).filter((_, i) => graph.leavesLoop(decision, decision.outcomes[i]));
    const exits = decisions.flatMap(exitsOf);
    if (exits.length === 0) return demands;
    const entered = bdd.any(decisions.map(({ id }) => reached.get(id)!));
    const single = decisions.filter(({ many }) => !many).flatMap(exitsOf);
    return [bdd.same(entered, someOf(exits)), bdd.atMostOne(single), ...demands];
  }
}
