// The learning search on one component, with its steps renumbered from 0.
import { nextMember, type Bitset } from './bitset.ts';
import { TRUE } from './cdcl/trail.ts';
import type { Component } from './components.ts';
import { PatternSpace } from './patterns/pattern-space.ts';
import { restated, type Assignment, type Rule, type Staff } from './problem.ts';
import { addBounds } from './rules/bounds.ts';
import { addCliques } from './rules/cliques.ts';
import { Encoder } from './rules/encoder.ts';
import { breakSymmetry } from './rules/symmetry.ts';
import { briefly, type Task } from './task.ts';
import { proposals } from './walk/proposals.ts';
import { pruned } from './prune.ts';
import { combineTies } from './reporting/ties.ts';
import { confineByUnits } from './reporting/units.ts';
import { tuning } from './tuning.ts';

/** Slices of search before a walk takes turns with it, and for completing each of the walk's proposals. */
const HEAD_START = 4;
const PROPOSAL_PATIENCE = 2;

/** Writes a user for each of the component's steps into `assignment`, or gives false. */
export function* solveComponent(
  staff: Staff,
  component: Component,
  people: readonly Bitset[],
  assignment: Assignment,
  hint?: Assignment,
): Task<boolean> {
  if (component.rules.length === 0) {
    for (const step of component.steps) assignment[step] = nextMember(people[step], 0);
    return true;
  }
  const left = pruned(staff, component.rules, people);
  if (!left) return false;
  const searchWith = (rules: readonly Rule[]) => {
    const solver = new ComponentSolver(staff, { steps: component.steps, rules }, left);
    solver.encode(rules.map(() => TRUE));
    if (hint) solver.suggest(hint);
    return solver.solve(assignment);
  };
  const search = searchWith(component.rules);
  const walking = proposals(staff, component, left, hint);
  for (let slice = 0; ; slice++, yield) {
    const { done, value } = search.next();
    if (done) return value;
    const joins = slice < HEAD_START ? undefined : walking.next().value;
    if (joins && (yield* briefly(searchWith([...component.rules, ...joins]), PROPOSAL_PATIENCE))) return true;
  }
}

export class ComponentSolver {
  readonly space: PatternSpace;
  /** The component's rules in the new numbering, in their order. */
  readonly rules: readonly Rule[];
  readonly encoder: Encoder;
  private readonly localOf: number[] = [];
  /** How many claims of each sort have been weighed; absent until they are first needed. */
  private weighed: { floors: number; ceilings: number; ties: number } | undefined = undefined;

  /** `people` says who may take each step of the problem. None of the component's sets may be empty. */
  constructor(
    staff: Staff,
    private readonly component: Component,
    people: readonly Bitset[],
  ) {
    component.steps.forEach((step, local) => (this.localOf[step] = local));
    this.rules =
      component.steps.length === people.length && component.steps.every((step, local) => step === local)
        ? component.rules
        : component.rules.map((rule) =>
            restated(rule, { steps: rule.steps.map((step) => this.localOf[step]) }),
          );
    const localPeople = component.steps.map((step) => people[step]);
    this.space = new PatternSpace(staff, localPeople, this.rules);
    this.encoder = new Encoder(this.space);
  }

  local(step: number): number {
    return this.localOf[step];
  }

  /** `guards` has a literal for each rule. */
  encode(guards: readonly number[]): void {
    this.rules.forEach((rule, i) => this.encoder.enforce(rule, guards[i]));
  }

  suggest(hint: Assignment): void {
    this.space.suggest(this.component.steps.map((step) => hint[step]));
  }

  /** As `solveComponent`. Without `assumptions` it may be called only once, since it may then break symmetry. */
  *solve(assignment: Assignment, assumptions?: readonly number[]): Task<boolean> {
    const { space } = this;
    const { search, realisation } = space;
    search.start(assumptions ?? []);
    if (tuning.conflictsBeforeBounds === 0) this.strengthen(!assumptions);
    let status = search.run();
    for (; status === 'paused'; status = search.run()) {
      yield;
      space.relieveMatching();
      if (search.conflicts >= tuning.conflictsBeforeBounds) this.strengthen(!assumptions);
    }
    if (status === 'unsatisfiable') return false;
    this.component.steps.forEach((step, local) => (assignment[step] = realisation.people[local]));
    return true;
  }

  private strengthen(isOnlyQuestion: boolean): void {
    const { space, weighed } = this;
    const { claims } = this.encoder;
    const { floors, ceilings, ties } = claims;
    if (
      weighed?.floors === floors.length &&
      weighed.ceilings === ceilings.length &&
      weighed.ties === ties.length
    )
      return;
    space.formula.backtrack(0);
    if (!weighed) addCliques(space, this.rules, claims);
    if (!weighed && isOnlyQuestion) breakSymmetry(space, this.rules);
    addBounds(space, claims, weighed ?? { floors: 0, ceilings: 0 });
    combineTies(space, ties, weighed?.ties ?? 0);
    for (const tie of ties.slice(weighed?.ties)) confineByUnits(space, tie);
    this.weighed = { floors: floors.length, ceilings: ceilings.length, ties: ties.length };
  }
}
