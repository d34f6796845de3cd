// The routes of a workflow as a machine that runs one step, or weighs one outcome, at a time.
// Cases that have the same future share a state, so a row of decisions gives a row of states.
// It reads the format's definitions straight off the workflow, and shares nothing with the solver.
import { TooManyRoutes } from '../routes/too-many-routes.ts';
import type { Decision, Route, Workflow } from '../workflow.ts';

/** What is known of a case. A route agrees with it if it runs these steps and takes at least these outcomes. */
export interface History {
  ran: readonly string[];
  took: Route;
  /** The decisions that take no more outcomes than those. */
  final: readonly string[];
}

export interface Taking {
  decision: string;
  outcome: string;
  /** The decision takes no outcome after this one. */
  isLast: boolean;
}

/** A move runs a step, takes an outcome, or passes an outcome over. */
export interface Move {
  step?: string;
  taking?: Taking;
  to: State;
}

/** Each way from the first state to an end is one route. */
export interface State {
  isEnd: boolean;
  moves: Move[];
  /** The nodes that the pending ones lead to, and those themselves. */
  ahead: bigint;
}

/** A step, or one outcome of a decision. A decision is entered at its first outcome. Sets of nodes are bit masks. */
interface Node {
  id: string;
  decision?: Decision;
  index: number;
  isMarkedStart: boolean;
  next: Node[];
  nextOutcome?: Node;
  bit: bigint;
  later: bigint;
}

/** What is known of a case, less what can no longer matter. */
interface Progress {
  pending: bigint;
  done: bigint;
  /** The outcomes to weigh whose decision has already taken one. */
  hasTaken: bigint;
  /** The loops, each known by its first node, that were entered, left, and left by a decision that is not `many`. */
  entered: bigint;
  left: bigint;
  leftForGood: bigint;
  /** The steps and outcomes of the history that are still to come. */
  owed: bigint;
}

const MOST_STATES = 100_000;

const lowestBit = (mask: bigint) => mask & -mask;
const bitsOf = (nodes: readonly Node[]) => nodes.reduce((mask, { bit }) => mask | bit, 0n);
const followers = ({ next, nextOutcome }: Node) => (nextOutcome ? [...next, nextOutcome] : next);
const leads = (from: Node, to: Node) => (from.later & to.bit) !== 0n;

export class RouteMachine {
  private readonly byId = new Map<string, Node>();
  private readonly byBit = new Map<bigint, Node>();
  private readonly starts: Node[];
  /** For each decision on a loop, the loop's first node, if the loop has a way out. */
  private readonly loopOf = new Map<Decision, Node>();
  private built?: { start: State; steps: Set<string | undefined> };

  constructor(
    { steps, flows, decisions = [] }: Pick<Workflow, 'steps' | 'flows' | 'decisions'>,
    private readonly history: History = { ran: [], took: new Map(), final: [] },
  ) {
    const nodeOf = (id: string, start = false, decision?: Decision, index = 0): Node => {
      return { id, decision, index, isMarkedStart: start, next: [], bit: 0n, later: 0n };
    };
    const at = (id: string) => this.byId.get(id)!;
    for (const { id, start } of steps) this.byId.set(id, nodeOf(id, start));
    for (const decision of decisions)
      this.byId.set(decision.id, nodeOf(decision.id, decision.start, decision));
    for (const { from, to } of flows) at(from).next.push(at(to));
    for (const decision of decisions) {
      for (const step of decision.after ?? []) at(step).next.push(at(decision.id));
      let node = at(decision.id);
      decision.outcomes.forEach(({ next = [] }, index) => {
        if (index > 0) node = node.nextOutcome = nodeOf(decision.id, false, decision, index);
        node.next = next.map(at);
      });
    }

    const listed = [...this.byId.values()];
    this.number(listed, followers);
    this.putShortBranchesFirst();
    const hasWayIn = (node: Node, i: number) =>
      listed.some(
        (other, j) =>
          other !== node && leads(other, node) && (!leads(node, other) || other.isMarkedStart || j < i),
      );
    this.starts = listed.filter((node, i) => node.isMarkedStart || !hasWayIn(node, i));
    for (const decision of decisions) {
      const node = at(decision.id);
      const loop = leads(node, node)
        ? listed.filter((other) => leads(node, other) && leads(other, node))
        : [];
      const hasExit = loop.some((other) =>
        other.decision?.outcomes.some((_, i) => this.isExit(other.decision!, i)),
      );
      if (hasExit) this.loopOf.set(decision, loop[0]);
    }
  }

  isSettled(decisionId: string, stepId: string): boolean {
    const [decision, step] = [this.byId.get(decisionId), this.byId.get(stepId)!];
    return decision?.decision !== undefined && leads(decision, step) && !leads(step, decision);
  }

  get start(): State {
    return (this.built ??= this.build()).start;
  }

  mayRun(step: string): boolean {
    return (this.built ??= this.build()).steps.has(step);
  }

  /** False only if no way on from the state runs the step. */
  mayStillRun({ ahead }: State, step: string): boolean {
    return (ahead & this.byId.get(step)!.bit) !== 0n;
  }

  /** Numbers the nodes so that each branch comes whole, in the order of `branchesOf`, and finds what each leads to. */
  private number(listed: readonly Node[], branchesOf: (node: Node) => Node[]): void {
    const finished: Node[] = [];
    const seen = new Set<Node>();
    const entered = new Set(listed.flatMap(({ next }) => next));
    for (const root of [...listed.filter((node) => !entered.has(node)), ...listed]) {
      const path = seen.size < seen.add(root).size ? [root] : [];
      while (path.length > 0) {
        const next = branchesOf(path.at(-1)!).findLast((node) => !seen.has(node));
        if (!next) finished.push(path.pop()!);
        else if (seen.add(next)) path.push(next);
      }
    }
    for (const node of finished) node.later = 0n;
    finished.forEach((node, i) => this.byBit.set((node.bit = 1n << BigInt(finished.length - 1 - i)), node));
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      for (const node of finished) {
        const later = followers(node).reduce((mask, next) => mask | next.bit | next.later, 0n);
        hasGrown ||= later !== node.later;
        node.later = later;
      }
    }
  }

  private isExit(decision: Decision, index: number): boolean {
    const entry = this.byId.get(decision.id)!;
    const targets = (decision.outcomes[index].next ?? []).map((id) => this.byId.get(id)!);
    return !targets.some((target) => target === entry || leads(target, entry));
  }

  /** A short side branch goes first. Left pending while a long one runs, each would double the states. */
  private putShortBranchesFirst(): void {
    const nodes = [...this.byBit.values()];
    const isFork = ({ next, nextOutcome, decision }: Node) =>
      next.length > 1 || (nextOutcome && decision!.many);
    if (!nodes.some(isFork)) return;
    const length = new Map(nodes.map((node) => [node, node.later.toString(2).replaceAll('0', '').length]));
    this.number([...this.byId.values()], (node) =>
      followers(node).toSorted((a, b) => length.get(a)! - length.get(b)!),
    );
  }

  private build() {
    const states = new Map<string, State>();
    const open: [State, Progress][] = [];
    const stateOf = (progress: Progress) => {
      const { pending, done, hasTaken, entered, left, leftForGood, owed } = progress;
      const rest = [done, hasTaken, entered, left, leftForGood, owed];
      const key = [pending, ...(rest.some(Boolean) ? rest : [])].map((mask) => mask.toString(32)).join();
      if (!states.has(key)) {
        if (states.size === MOST_STATES) throw new TooManyRoutes();
        states.set(key, { isEnd: progress.pending === 0n, moves: [], ahead: this.aheadOf(pending) });
        open.push([states.get(key)!, progress]);
      }
      return states.get(key)!;
    };
    const pending = bitsOf(this.starts);
    const { ran, took } = this.history;
    const owed = bitsOf(
      [...this.byBit.values()].filter(({ id, decision, index }) =>
        decision ? took.get(id)?.includes(decision.outcomes[index].id) : ran.includes(id),
      ),
    );
    const start = stateOf({ pending, done: 0n, hasTaken: 0n, entered: 0n, left: 0n, leftForGood: 0n, owed });
    const waysIn = new Map<State, State[]>();
    const canEnd = new Set<State>();
    for (const [state, progress] of open) {
      if (state.isEnd) canEnd.add(state);
      for (const [move, after] of this.movesFrom(progress)) {
        const tidy = this.forget(after);
        if (!tidy) continue;
        const to = stateOf(tidy);
        state.moves.push({ ...move, to });
        (waysIn.get(to) ?? waysIn.set(to, []).get(to)!).push(state);
      }
    }
    for (const state of canEnd) for (const earlier of waysIn.get(state) ?? []) canEnd.add(earlier);
    for (const state of states.values()) state.moves = state.moves.filter(({ to }) => canEnd.has(to));
    return { start, steps: new Set([...canEnd].flatMap(({ moves }) => moves.map(({ step }) => step))) };
  }

  private movesFrom(before: Progress): [Omit<Move, 'to'>, Progress][] {
    const node = this.byBit.get(lowestBit(before.pending));
    if (!node) return [];
    const { decision, index, nextOutcome } = node;
    const loop = (decision && this.loopOf.get(decision)?.bit) ?? 0n;
    const done = before.done | node.bit;
    const goingOn = (to: bigint, taken = 0n): Progress => ({
      ...before,
      pending: (before.pending | to) & ~done,
      done,
      hasTaken: (before.hasTaken & ~node.bit) | taken,
      entered: before.entered | loop,
      owed: before.owed & ~node.bit,
    });
    if (!decision) return [[{ step: node.id }, goingOn(bitsOf(node.next))]];

    const moves: [Omit<Move, 'to'>, Progress][] = [];
    const entry = this.byId.get(decision.id)!;
    const rest = nextOutcome?.bit ?? 0n;
    const exit = loop !== 0n && this.isExit(decision, index) ? loop : 0n;
    const finalExit = decision.many ? 0n : exit;
    const isOwed = (before.owed & node.bit) !== 0n;
    if ((before.leftForGood & finalExit) === 0n && (isOwed || !this.history.final.includes(decision.id))) {
      const more = decision.many || leads(entry, entry) ? rest : 0n;
      const after = goingOn(bitsOf(node.next) | more, more);
      moves.push([
        { taking: { decision: decision.id, outcome: decision.outcomes[index].id, isLast: more === 0n } },
        { ...after, left: after.left | exit, leftForGood: after.leftForGood | finalExit },
      ]);
    }
    const hasTaken = (before.hasTaken & node.bit) !== 0n;
    if (!isOwed && (hasTaken || nextOutcome)) moves.push([{}, goingOn(rest, hasTaken ? rest : 0n)]);
    return moves;
  }

  /** Drops what cannot affect the rest of the case. Gives nothing if it can no longer be a route that agrees. */
  private forget(progress: Progress): Progress | undefined {
    if (progress.owed && progress.owed & ~this.aheadOf(progress.pending)) return undefined;
    const pending = this.nodesIn(progress.pending);
    // Only the finished nodes that an arrow could still run into matter.
    let done = 0n;
    if (pending.some(({ later }) => later & progress.done)) {
      const ahead = new Set(pending);
      for (const node of ahead) {
        for (const next of followers(node)) {
          if (next.bit & progress.done) done |= next.bit;
          else ahead.add(next);
        }
      }
    }
    let over = 0n;
    for (const loop of this.nodesIn(progress.entered)) {
      const mayGoOn = (node: Node) => leads(node.decision ? this.byId.get(node.id)! : node, loop);
      if (!pending.some(mayGoOn)) over |= loop.bit;
    }
    if (over & ~progress.left) return undefined;
    const { entered, left, leftForGood } = progress;
    return {
      ...progress,
      done,
      entered: entered & ~over,
      left: left & ~over,
      leftForGood: leftForGood & ~over,
    };
  }

  private aheadOf(pending: bigint): bigint {
    return this.nodesIn(pending).reduce((mask, { later }) => mask | later, pending);
  }

  private nodesIn(mask: bigint): Node[] {
    const nodes: Node[] = [];
    for (let rest = mask; rest !== 0n; rest &= rest - 1n) nodes.push(this.byBit.get(lowestBit(rest))!);
    return nodes;
  }
}
