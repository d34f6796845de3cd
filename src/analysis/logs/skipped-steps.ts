// A rule says nothing of a step that was not done. So a case that pays with no approval breaks no
// rule, and must not pass for one that kept them.
import type { SkippedStep } from '../../model/logs/log-audit.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { reachedWithout } from '../../model/routes/reached-without.ts';
import { isEnabled, type Workflow } from '../../model/workflow.ts';
import type { Case } from './case-rules.ts';

/** Counts the cases that went on past a step that a rule names, where no route does. */
export class SkippedSteps {
  private readonly watched: (SkippedStep & { later: ReadonlySet<string> })[];

  constructor(workflow: Workflow) {
    const named = new Set(workflow.constraints.filter(isEnabled).flatMap(({ steps }) => steps));
    this.watched = workflow.steps
      .filter(({ id }) => named.has(id))
      .map(({ id }) => ({ step: id, cases: 0, example: '', later: onlyAfter(workflow, id) }))
      .filter(({ later }) => later.size > 0);
  }

  add(name: string, { performers, anonymous }: Case): void {
    const done = [...performers.keys(), ...anonymous];
    for (const tally of this.watched) {
      if (performers.has(tally.step) || anonymous.has(tally.step)) continue;
      if (done.some((step) => tally.later.has(step)) && tally.cases++ === 0) tally.example = name;
    }
  }

  get found(): SkippedStep[] {
    return this.watched.filter(({ cases }) => cases > 0).map(({ later, ...skipped }) => skipped);
  }
}

/** What follows the step, other than by a way back, and is on no route without it. */
function onlyAfter(workflow: Workflow, step: string): Set<string> {
  const graph = flowGraph(workflow);
  const isWayBack = (from: string, to: string) => {
    const loop = graph.loopOf(from);
    return loop !== undefined && loop === graph.loopOf(to) && loop.indexOf(to) <= loop.indexOf(from);
  };
  const later = new Set([step]);
  for (const id of later)
    for (const next of graph.successors(id)) if (!later.has(next) && !isWayBack(id, next)) later.add(next);
  for (const id of [step, ...reachedWithout(workflow, step)]) later.delete(id);
  return later;
}
