// Lists a workflow's routes, straight from their definition. The solver never lists them, and its
// graph is not used here, so that a fault in either shows as a disagreement.
import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/text/sentences.ts';
import { decisionsOf, type Decision, type DecisionOutcome, type Workflow } from '../../model/workflow.ts';

const MOST_ROUTES = 4096;
/** Counts the choices that turn out never to leave a loop as well. */
const MOST_ATTEMPTS = 64 * MOST_ROUTES;

export interface ListedRoute {
  taken: ReadonlyMap<string, readonly DecisionOutcome[]>;
  /** Steps and decisions. */
  reached: ReadonlySet<string>;
}

export class Routes {
  private readonly decisions: readonly Decision[];
  private readonly always = new Map<string, string[]>();
  private readonly later = new Map<string, Set<string>>();
  private readonly starts: string[];
  private readonly loopMates = new Map<Decision, Decision[]>();

  constructor(workflow: Workflow) {
    this.decisions = decisionsOf(workflow);
    const nodes = [...workflow.steps, ...this.decisions];
    for (const { id } of nodes) this.always.set(id, []);
    for (const { from, to } of workflow.flows) this.always.get(from)!.push(to);
    for (const { id, after = [] } of this.decisions)
      for (const step of after) this.always.get(step)!.push(id);
    const everyOutcome = new Map(this.decisions.map(({ id, outcomes }) => [id, outcomes]));
    for (const { id } of nodes)
      this.later.set(id, this.reach(this.following(id, everyOutcome), everyOutcome));

    const together = (a: string, b: string) => this.leads(a, b) && this.leads(b, a);
    this.starts = nodes.flatMap((node, place) => {
      const isPreceded = nodes.some(
        ({ id, start }, other) =>
          this.leads(id, node.id) && (!together(id, node.id) || start || other < place),
      );
      return node.start || !isPreceded ? node.id : [];
    });
    for (const decision of this.decisions)
      this.loopMates.set(
        decision,
        this.decisions.filter(({ id }) => together(id, decision.id)),
      );
  }

  /** The decisions whose outcomes are known when the step is staffed. */
  settledFor(step: string): string[] {
    return this.decisions.map(({ id }) => id).filter((id) => this.leads(id, step) && !this.leads(step, id));
  }

  list(): ListedRoute[] {
    const routes: ListedRoute[] = [];
    let attempts = 0;
    const extend = (taken: ListedRoute['taken']) => {
      const reached = this.reach(this.starts, taken);
      const open = this.decisions.find(({ id }) => reached.has(id) && !taken.has(id));
      if (open) {
        for (const outcomes of this.choicesOf(open, taken)) extend(new Map(taken).set(open.id, outcomes));
        return;
      }
      if (this.leavesEveryLoop(taken)) routes.push({ taken, reached });
      if (routes.length <= MOST_ROUTES && ++attempts <= MOST_ATTEMPTS) return;
      throw new InputError(
        'decisions',
        `as CNF, a workflow may have at most ${counted(MOST_ROUTES, 'route')}`,
      );
    };
    extend(new Map());
    return routes;
  }

  private *choicesOf(decision: Decision, taken: ListedRoute['taken']): Generator<DecisionOutcome[]> {
    const mates = this.loopMates.get(decision)!;
    if (!decision.many && mates.length === 0) return yield* decision.outcomes.map((outcome) => [outcome]);
    // A case leaves a loop once, except by decisions that take several outcomes at a time.
    const exits = decision.many ? [] : this.exitsOf(decision);
    const hasLeft = mates.some(
      (mate) => !mate.many && this.exitsOf(mate, taken.get(mate.id) ?? []).length > 0,
    );
    for (const some of subsets(decision.outcomes.filter((outcome) => !exits.includes(outcome)))) {
      if (some.length > 0) yield some;
      for (const exit of hasLeft ? [] : exits) yield [...some, exit];
    }
  }

  private leavesEveryLoop(taken: ListedRoute['taken']): boolean {
    return [...this.loopMates].every(
      ([{ id }, mates]) =>
        !taken.has(id) ||
        mates.every((mate) => this.exitsOf(mate).length === 0) ||
        mates.some((mate) => this.exitsOf(mate, taken.get(mate.id) ?? []).length > 0),
    );
  }

  private exitsOf(
    { id, outcomes }: Decision,
    among: readonly DecisionOutcome[] = outcomes,
  ): DecisionOutcome[] {
    return among.filter(({ next = [] }) => !next.some((other) => other === id || this.leads(other, id)));
  }

  private leads(from: string, to: string): boolean {
    return this.later.get(from)!.has(to);
  }

  private following(id: string, taken: ListedRoute['taken']): string[] {
    return taken.get(id)?.flatMap(({ next = [] }) => next) ?? this.always.get(id)!;
  }

  private reach(from: string[], taken: ListedRoute['taken']): Set<string> {
    const reached = new Set(from);
    for (const id of reached) for (const next of this.following(id, taken)) reached.add(next);
    return reached;
  }
}

function* subsets<Item>([first, ...rest]: Item[]): Generator<Item[]> {
  if (first === undefined) yield [];
  else for (const some of subsets(rest)) yield* [some, [first, ...some]];
}
