// A BPMN model as a graph that tokens move through. A vertex passes a token to all that follow it,
// unless it is a choice.
import { IdMaker } from '../../../model/ids.ts';
import type { Choice } from '../model.ts';

export interface Vertex {
  next: number[];
  previous: number[];
  /** The vertex of the sub-process or call activity around it. */
  scope?: number;
  /** A join waits for a token on each way in, or on each that can still get one. */
  waitsFor?: 'all' | 'some';
  /** Once a token is here, none is left in this scope. */
  ends?: number;
  /** One case may send several tokens through it, without going round a loop. */
  repeats?: boolean;
}

export interface Branch {
  id: string;
  name: string;
  to: number[];
  repeats?: boolean;
}

export class TokenGraph {
  readonly vertices: Vertex[] = [];
  readonly choices = new Map<number, Choice>();
  private readonly ids = new IdMaker();

  add(traits: Omit<Vertex, 'next' | 'previous'>): number {
    return this.vertices.push({ next: [], previous: [], ...traits }) - 1;
  }

  /** Each way into a join gets a vertex of its own, at which its token waits. */
  connect(from: number, to: number): void {
    const { waitsFor, ends } = this.vertices[to];
    if (!waitsFor && ends === undefined) return this.link(from, to);
    const input = this.add({ scope: this.vertices[from].scope });
    this.link(from, input);
    this.link(input, to);
  }

  addChoice(scope: number | undefined, choice: Omit<Choice, 'outcomes'>, branches: Branch[]): number {
    const vertex = this.add({ scope });
    const outcomeIds = new IdMaker();
    const outcomes = branches.map(({ id, name, to, repeats }) => {
      const outcome = this.add({ scope, repeats });
      this.link(vertex, outcome);
      for (const target of to) this.connect(outcome, target);
      return { id: outcomeIds.like(id, '-'), name };
    });
    this.choices.set(vertex, { ...choice, id: this.ids.like(choice.id, '-'), outcomes });
    return vertex;
  }

  isInside(vertex: number, scope: number): boolean {
    let around = this.vertices[vertex].scope;
    while (around !== undefined && around !== scope) around = this.vertices[around].scope;
    return around === scope;
  }

  /** These vertices and all that follow or precede them, on paths that do not pass `avoiding`. */
  reach(from: Iterable<number>, way: 'next' | 'previous', avoiding?: number): Set<number> {
    const reached = new Set(from);
    for (const vertex of reached) {
      for (const other of this.vertices[vertex][way]) if (other !== avoiding) reached.add(other);
    }
    return reached;
  }

  private link(from: number, to: number): void {
    this.vertices[from].next.push(to);
    this.vertices[to].previous.push(from);
  }
}
