// Where a case stands: which steps and decisions are due after what has happened, and whether it is over.
// Each event hands the case on to what follows it. What has been handed the case is *reached*, and is
// due once nothing else that is reached could still lead to it. That makes a join wait for exactly the
// branches that were taken.
import { InputError, quote } from '../../model/input-error.ts';
import { byId } from '../../model/queries/lookup.ts';
import { flowGraph, type Flowchart, type FlowGraph } from '../../model/routes/flow-graph.ts';
import type { Act } from './ruling.ts';

/** What a decision took in one round. */
export interface Decided {
  decision: string;
  outcomes: readonly string[];
}

export type CaseEvent = Act | Decided;

export const isAct = (event: CaseEvent): event is Act => !('decision' in event);

/** The lists hold ids, in the order of the flow. */
export interface Due {
  steps: string[];
  decisions: string[];
  isOver: boolean;
}

/** `waitsFor` holds the due steps and decisions that lead to the step. With none, the case has passed it by. */
export interface NotDue {
  reason: 'not-due';
  waitsFor: string[];
}

type Loop = readonly string[];

export class CaseOrder {
  private readonly graph: FlowGraph;
  private readonly reached: Set<string>;
  private readonly happened = new Set<string>();
  /** For each loop, the steps done since one of its decisions last sent the case on inside it. */
  private readonly doneThisRound = new Map<Loop, Set<string>>();
  private readonly leftLoops = new Set<Loop>();
  private ahead?: Set<string>;

  /** An event out of order counts as it stands. One that names nothing in the workflow throws. */
  constructor(
    private readonly flowchart: Flowchart,
    done: readonly CaseEvent[],
  ) {
    this.graph = flowGraph(flowchart);
    this.reached = new Set(this.graph.starts);
    done.forEach((event, i) =>
      isAct(event) ? this.perform(event.step, `done[${i}]`) : this.decide(event, `done[${i}]`),
    );
  }

  get due(): Due {
    const due = this.dueNodes();
    return {
      steps: due.filter((id) => !this.graph.decision(id)),
      decisions: due.filter((id) => this.graph.decision(id)),
      isOver: due.length === 0,
    };
  }

  /** Whether the step or decision is due, or may still become so. */
  mayCome(id: string): boolean {
    const unfinishedAfter = (node: string) =>
      this.graph.successors(node).filter((next) => !this.isFinished(next));
    this.ahead ??= spread(this.reached, unfinishedAfter);
    return this.ahead.has(id);
  }

  /** Why the step cannot be done now, whoever asks; undefined if it is due. */
  denial(step: string): NotDue | { reason: 'already-done' } | undefined {
    this.requireStep(step, 'step');
    const due = this.dueNodes();
    if (due.includes(step)) return undefined;
    if (this.mayCome(step))
      return { reason: 'not-due', waitsFor: due.filter((id) => this.graph.leadsTo(id, step)) };
    return this.happened.has(step) ? { reason: 'already-done' } : { reason: 'not-due', waitsFor: [] };
  }

  private perform(step: string, place: string): void {
    this.requireStep(step, place);
    this.reached.delete(step);
    this.happened.add(step);
    const loop = this.graph.loopOf(step);
    const round = loop && (this.doneThisRound.get(loop) ?? new Set<string>()).add(step);
    if (round) this.doneThisRound.set(loop, round);
    // Only a decision starts another round; arrows alone would go round for ever.
    for (const next of this.graph.alwaysAfter(step))
      if (!(round?.has(next) && this.closesPlainCircle(step, next))) this.reach(next);
  }

  private decide({ decision: id, outcomes }: Decided, place: string): void {
    const decision = this.graph.decision(id);
    if (!decision) throw new InputError(place, `no decision has the id ${quote(id)}`);
    this.reached.delete(id);
    this.happened.add(id);
    const loop = this.graph.loopOf(id);
    for (const outcomeId of outcomes) {
      const outcome = byId(decision.outcomes).get(outcomeId);
      if (!outcome) throw new InputError(place, `${quote(id)} has no outcome ${quote(outcomeId)}`);
      if (loop && !this.graph.leavesLoop(decision, outcome)) this.doneThisRound.delete(loop);
      else if (loop && !decision.many) this.leave(loop);
      for (const next of outcome.next ?? []) this.reach(next);
    }
  }

  /** A case leaves a loop once, so a parallel branch finishes its steps but decides nothing more. */
  private leave(loop: Loop): void {
    this.leftLoops.add(loop);
    for (const id of loop) if (this.isFinished(id)) this.reached.delete(id);
  }

  private reach(id: string): void {
    if (!this.isFinished(id)) this.reached.add(id);
  }

  private isFinished(id: string): boolean {
    const loop = this.graph.loopOf(id);
    const decision = this.graph.decision(id);
    if (loop && decision) return !decision.many && this.leftLoops.has(loop);
    return this.happened.has(id) && !this.graph.comesRound(id);
  }

  private closesPlainCircle(from: string, to: string): boolean {
    const loop = this.graph.loopOf(from)!;
    const isWayBack = loop.indexOf(to) <= loop.indexOf(from);
    return isWayBack && spread([to], (id) => this.graph.alwaysAfter(id)).has(from);
  }

  private dueNodes(): string[] {
    const due: string[] = [];
    const behindEarlierPart = new Set<string>();
    for (const part of this.graph.parts) {
      const waits = part.some((id) => behindEarlierPart.has(id));
      // Inside a loop, a way back makes nothing wait: its target has been passed by then.
      const behindInPart = new Set<string>();
      for (const id of waits ? [] : part) {
        if (this.reached.has(id) && !behindInPart.has(id)) due.push(id);
        if (this.reached.has(id) || behindInPart.has(id))
          for (const next of this.graph.successors(id)) behindInPart.add(next);
      }
      if (waits || behindInPart.size > 0)
        for (const id of part) for (const next of this.graph.successors(id)) behindEarlierPart.add(next);
    }
    return due;
  }

  private requireStep(id: string, place: string): void {
    if (!byId(this.flowchart.steps).has(id)) throw new InputError(place, `no step has the id ${quote(id)}`);
  }
}

/** These nodes, and all that moves from them can get to. */
function spread(from: Iterable<string>, movesFrom: (id: string) => readonly string[]): Set<string> {
  const found = new Set(from);
  for (const id of found) for (const next of movesFrom(id)) found.add(next);
  return found;
}
