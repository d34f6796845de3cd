// Rights change while cases run. This monitor takes what was done as fact, whoever did it, and judges
// each new request by today's rights. The rules still hold between the past and the request.
import { changeItems, withField } from '../../model/edits/membership.ts';
import { byId } from '../../model/queries/lookup.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import type { User, Workflow } from '../../model/workflow.ts';
import type { Task } from '../../solver/task.ts';
import { IncrementalSolver } from '../shared/incremental-solver.ts';
import { isAct, type CaseEvent } from './case-order.ts';
import { monitorOf } from './monitor.ts';
import { personalDenial, stepIndex, type Act, type ReferenceMonitor, type Ruling } from './ruling.ts';

export class PastAsFactMonitor implements ReferenceMonitor {
  private readonly today: IncrementalSolver;
  /** The monitor for the last past that was seen. Most pasts need no allowances, and so share one. */
  private last?: { key: string; monitor: ReferenceMonitor };

  constructor(private readonly workflow: Workflow) {
    this.today = new IncrementalSolver(workflow);
  }

  *rule(done: readonly CaseEvent[], request: Act, report?: (soFar: Ruling) => void): Task<Ruling> {
    const { workflow, today } = this;
    const denialOf = ({ step, user }: Act) => personalDenial(today, stepIndex(today, step), user);
    const denial = denialOf(request);
    if (denial) return { allowed: false, ...denial };

    const acts = done.filter(isAct);
    const lapsed = acts.filter(denialOf);
    const graph = flowGraph(workflow);
    const isOver = (step: string) => acts.some((act) => act.step === step) && !graph.comesRound(step);
    const spent = workflow.constraints.filter(({ steps }) => steps.every(isOver));
    const key = JSON.stringify([lapsed, spent.map(({ id }) => id)]);
    if (this.last?.key !== key) {
      const constraints = workflow.constraints.filter((rule) => !spent.includes(rule));
      const allowing = lapsed.reduce(permitting, { ...workflow, constraints });
      this.last = { key, monitor: monitorOf(allowing, [], { lapsed }) };
    }
    return yield* this.last.monitor.rule(done, request, report);
  }
}

/** The workflow with just enough changed for the act to stand in a plan. */
function permitting(workflow: Workflow, { step, user, unit, manager }: Act): Workflow {
  const steps = changeItems(workflow.steps, [step], (each) => ({
    ...withField(each, 'pinned', each.pinned === user ? user : undefined),
    barred: each.barred?.filter((id) => id !== user),
  }));
  const leaver: User = {
    id: user,
    unit: byId(workflow.units).get(unit ?? '')?.id,
    manager: byId(workflow.users).get(manager ?? '')?.id,
  };
  const everyone = byId(workflow.users).has(user) ? workflow.users : [...workflow.users, leaver];
  const users = changeItems(everyone, [user], (each) => ({ ...each, steps: [...(each.steps ?? []), step] }));
  return { ...workflow, steps, users };
}
