// The way out that always exists: staff what has nobody, and switch off the rules that cannot be kept.
import { LIMITS } from '../../model/schema/limits.ts';
import type { Staffing } from '../../model/workflow.ts';
import { has, isEmpty } from '../../solver/bitset.ts';
import type { Component } from '../../solver/components.ts';
import { toPlan, type Assignment, type Rule } from '../../solver/problem.ts';
import { within, type Task } from '../../solver/task.ts';
import { Handovers } from '../shared/handovers.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { applyFix, type Change } from './fix.ts';
import type { Mending } from './fix-sets.ts';

/** The rules of a component: those kept, those proved impossible beside them, and those still in doubt. */
interface Sorting {
  component: Component;
  kept: Rule[];
  refuted: Rule[];
  open: Rule[];
}

export class WayOut {
  /** Whether anything but rules stands in the way. */
  readonly needsPeople: boolean;
  private readonly first: Change[];
  private readonly solver?: IncrementalSolver;
  private readonly sortings: Sorting[] = [];
  private assignment?: Assignment;
  private staffing?: Staffing;

  constructor({ workflow, absent, problem }: IncrementalSolver) {
    const { stepIds, authorised, pins } = problem;
    this.first = stepIds.flatMap((step, i): Change[] => [
      ...(pins[i] >= 0 && !has(authorised[i], pins[i]) ? [{ kind: 'unpin' as const, step }] : []),
      ...(isEmpty(authorised[i]) ? [{ kind: 'add' as const, steps: [step] }] : []),
    ]);
    this.needsPeople = this.first.length > 0;
    if (workflow.users.length + authorised.filter(isEmpty).length > LIMITS.users) return;
    const solver = (this.solver = new IncrementalSolver(applyFix(workflow, { changes: this.first }), absent));
    const components = solver.routes
      ? [{ steps: [...stepIds.keys()], rules: solver.problem.rules }]
      : solver.components;
    // Rules over few steps are kept first: they are cheap to keep, and usually the separations.
    const bySize = (rules: readonly Rule[]) => rules.toSorted((a, b) => a.steps.length - b.steps.length);
    this.sortings = components.map((component) => ({
      component,
      kept: [],
      refuted: [],
      open: bySize(component.rules),
    }));
  }

  /**
   * Keeps each rule in doubt that can be shown within `patienceMs` to fit. Calling again with more patience
   * only keeps more, and with no limit every change is needed.
   */
  *find(patienceMs: number): Task<Mending | undefined> {
    const { solver, sortings } = this;
    if (!solver) return undefined;
    const isFirst = !this.assignment;
    this.assignment ??= new Int32Array(solver.problem.stepIds.length).fill(-1);
    const handovers = new Handovers(solver.problem);
    for (const sorting of sortings) {
      if (isFirst) yield* this.staff(solver, sorting.component, []);
      for (const rule of sorting.open.splice(0)) {
        const fits =
          (!solver.routes && handovers.keeps(this.assignment, rule)) ||
          (yield* within(this.staff(solver, sorting.component, [...sorting.kept, rule]), patienceMs));
        sorting[fits ? 'kept' : fits === false ? 'refuted' : 'open'].push(rule);
      }
    }
    const off = sortings.flatMap(({ refuted, open }) => [...refuted, ...open]);
    return {
      changes: [...this.first, ...off.map(({ id }): Change => ({ kind: 'disable', constraint: id }))],
      staffing: this.staffing ?? { plan: toPlan(solver.problem, this.assignment) },
    };
  }

  private *staff(solver: IncrementalSolver, component: Component, rules: Rule[]): Task<boolean> {
    if (solver.routes) {
      const solution = yield* solver.routes.find({ rules });
      if (solution) this.staffing = solution.toStaffing(solution.assignment);
      return solution !== undefined;
    }
    const { assignment } = yield* solver.ask(component, { rules });
    if (assignment) for (const step of component.steps) this.assignment![step] = assignment[step];
    return assignment !== undefined;
  }
}
