// Binary decision diagrams. A workflow's routes can number in the millions, but they are made of
// independent choices, so a set of them is a small graph. Nothing here recurses: a diagram can be
// as deep as a workflow has outcomes.
import { TooManyRoutes } from '../../model/routes/too-many-routes.ts';
import { TripleTable } from './triple-table.ts';

/** A Boolean function of the variables. Equal functions are the same number. */
export type Condition = number;

export const NEVER: Condition = 0;
export const ALWAYS: Condition = 1;

/** A value for each variable. */
export type Valuation = Uint8Array;

const MOST_NODES = 1 << 20;
const MOST_REMEMBERED = 1 << 20;

const keyOf = (a: number, b: number) => a * MOST_NODES + b;

/** For each value of an operator's two arguments, its result: bit `2a + b`. */
const [AND, OR, AND_NOT, SAME] = [0b1000, 0b1110, 0b0100, 0b1001];

export class Bdd {
  private readonly variables: number[];
  private readonly lows: Condition[] = [NEVER, ALWAYS];
  private readonly highs: Condition[] = [NEVER, ALWAYS];
  private readonly unique = new TripleTable();
  private results = new TripleTable();

  constructor(readonly variableCount: number) {
    this.variables = [variableCount, variableCount];
  }

  get isCrowded(): boolean {
    return this.variables.length > MOST_NODES / 2;
  }

  is(variable: number, value = true): Condition {
    return value ? this.node(variable, NEVER, ALWAYS) : this.node(variable, ALWAYS, NEVER);
  }

  and(a: Condition, b: Condition): Condition {
    return this.apply(AND, a, b);
  }

  or(a: Condition, b: Condition): Condition {
    return this.apply(OR, a, b);
  }

  without(a: Condition, b: Condition): Condition {
    return this.apply(AND_NOT, a, b);
  }

  same(a: Condition, b: Condition): Condition {
    return this.apply(SAME, a, b);
  }

  not(a: Condition): Condition {
    return this.without(ALWAYS, a);
  }

  /** Joined from the last, which is cheapest when they come in the order of their variables. */
  all(conditions: readonly Condition[]): Condition {
    return conditions.reduceRight((rest, each) => this.and(each, rest), ALWAYS);
  }

  any(conditions: readonly Condition[]): Condition {
    return conditions.reduceRight((rest, each) => this.or(each, rest), NEVER);
  }

  atMostOne(variables: readonly number[]): Condition {
    let [none, one] = [ALWAYS, ALWAYS];
    for (const variable of variables.toSorted((a, b) => b - a)) {
      [none, one] = [this.node(variable, none, NEVER), this.node(variable, one, none)];
    }
    return one;
  }

  holds(condition: Condition, values: Valuation): boolean {
    while (condition > ALWAYS)
      condition = (values[this.variables[condition]] ? this.highs : this.lows)[condition];
    return condition === ALWAYS;
  }

  /** The variables that a condition depends on. Some may come more than once. */
  variablesIn(condition: Condition): number[] {
    return this.nodesIn(condition).map((node) => this.variables[node]);
  }

  /** The condition with some variables set as in `values`. It no longer depends on them. */
  given(condition: Condition, variables: readonly number[], values: Valuation): Condition {
    const fixed = new Set(variables);
    const results = new Map([NEVER, ALWAYS].map((end) => [end, end]));
    // A node is always made after its children.
    for (const node of this.nodesIn(condition).sort((a, b) => a - b)) {
      const [variable, low, high] = [
        this.variables[node],
        results.get(this.lows[node])!,
        results.get(this.highs[node])!,
      ];
      results.set(
        node,
        fixed.has(variable) ? (values[variable] ? high : low) : this.node(variable, low, high),
      );
    }
    return results.get(condition)!;
  }

  /** Values that meet both conditions, and follow `preferred` for as long as they can. Makes no nodes. */
  satisfy(a: Condition, b: Condition, preferred: Valuation): Valuation | undefined {
    const path = [{ a, b, variable: -1, value: 0, tried: 0 }];
    const visited = new Set<number>();
    while (path.length > 0) {
      const top = path[path.length - 1];
      if (top.a === ALWAYS && top.b === ALWAYS) {
        const values = preferred.slice();
        for (let i = 0; i < path.length - 1; i++) values[path[i].variable] = path[i].value;
        return values;
      }
      if (top.a === NEVER || top.b === NEVER || top.tried === 2) {
        path.pop();
        continue;
      }
      const variable = (top.variable = Math.min(this.variables[top.a], this.variables[top.b]));
      const value = (top.value = preferred[variable] ^ top.tried++);
      const nextA = this.branch(top.a, variable, value);
      const nextB = this.branch(top.b, variable, value);
      if (nextA === NEVER || nextB === NEVER) continue;
      if (visited.size < visited.add(keyOf(nextA, nextB)).size) {
        path.push({ a: nextA, b: nextB, variable: -1, value: 0, tried: 0 });
      }
    }
    return undefined;
  }

  private nodesIn(condition: Condition): Condition[] {
    const below = new Set([condition]);
    for (const node of below) below.add(this.lows[node]).add(this.highs[node]);
    return [...below].filter((node) => node > ALWAYS);
  }

  private branch(node: Condition, variable: number, value: number): Condition {
    return this.variables[node] !== variable ? node : value ? this.highs[node] : this.lows[node];
  }

  private apply(operator: number, a: Condition, b: Condition): Condition {
    const known = this.known(operator, a, b);
    if (known >= 0) return known;
    if (this.results.size > MOST_REMEMBERED) this.results = new TripleTable();
    const stack = [a, b];
    for (let result = NEVER; ;) {
      if (stack.length === 0) return result;
      const x = stack[stack.length - 2];
      const y = stack[stack.length - 1];
      const variable = Math.min(this.variables[x], this.variables[y]);
      const low = this.known(operator, this.branch(x, variable, 0), this.branch(y, variable, 0));
      const high = this.known(operator, this.branch(x, variable, 1), this.branch(y, variable, 1));
      if (low < 0 || high < 0) {
        const value = low < 0 ? 0 : 1;
        stack.push(this.branch(x, variable, value), this.branch(y, variable, value));
        continue;
      }
      result = this.node(variable, low, high);
      this.results.set(x, y, operator, result);
      if (this.results.size >= 4 * MOST_REMEMBERED) throw new TooManyRoutes();
      stack.pop();
      stack.pop();
    }
  }

  /** The result if it takes no work, or else -1. */
  private known(operator: number, a: Condition, b: Condition): Condition {
    if (a <= ALWAYS || b <= ALWAYS || a === b) {
      // One function is left, and the result is a constant, that function, or its opposite.
      const other = Math.max(a, b);
      const whenFalse = (operator >> (2 * (a > ALWAYS ? 0 : a) + (b > ALWAYS ? 0 : b))) & 1;
      const whenTrue = (operator >> (2 * Math.min(a, 1) + Math.min(b, 1))) & 1;
      if (whenFalse === whenTrue) return whenTrue;
      if (whenTrue) return other;
    }
    return this.results.get(a, b, operator);
  }

  private node(variable: number, low: Condition, high: Condition): Condition {
    if (low === high) return low;
    const known = this.unique.get(low, high, variable);
    if (known >= 0) return known;
    if (this.variables.length === MOST_NODES) throw new TooManyRoutes();
    this.unique.set(low, high, variable, this.variables.length);
    this.lows.push(low);
    this.highs.push(high);
    return this.variables.push(variable) - 1;
  }
}
