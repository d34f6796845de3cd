// The commonest way to get stuck, which takes no search: there is nobody above who may approve.
import { holdersOf } from '../../model/access/holders.ts';
import { byId } from '../../model/queries/lookup.ts';
import { directReports } from '../../model/queries/reporting-lines.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { isEnabled, type User, type Workflow } from '../../model/workflow.ts';

/** A `reports-to` rule wants a manager for `step`, and the person has none at all, or none within `depth` who may. */
export interface ManagerGap {
  kind: 'no-manager' | 'no-authorised-manager';
  step: string;
  depth?: number;
}

/** By user id, those of `people` who could not do `first` for want of a manager. */
export function managerGaps(
  workflow: Workflow,
  first: string,
  people: readonly User[],
): Map<string, ManagerGap> {
  const graph = flowGraph(workflow);
  const gaps = new Map<string, ManagerGap>();
  for (const rule of workflow.constraints) {
    if (rule.type !== 'reports-to' || !isEnabled(rule) || rule.steps[0] !== first) continue;
    const [step, depth] = [rule.steps[1], rule.depth];
    // Otherwise the two steps may never meet on a route.
    if (graph.decisions.length > 0 && !graph.starts.includes(first) && !graph.leadsTo(first, step)) continue;
    const links = linksUpTo(workflow, step);
    for (const { id, manager } of people) {
      const distance = links.get(id);
      if (gaps.has(id) || (distance !== undefined && distance <= (depth ?? Infinity))) continue;
      gaps.set(id, { kind: manager === undefined ? 'no-manager' : 'no-authorised-manager', step, depth });
    }
  }
  return gaps;
}

/** For everyone below someone who may do the step, how many links up the nearest is. */
function linksUpTo(workflow: Workflow, step: string): Map<string, number> {
  const reports = directReports(workflow.users);
  const { pinned } = byId(workflow.steps).get(step)!;
  const holders = holdersOf(workflow, step).filter(({ id }) => pinned === undefined || id === pinned);
  const links = new Map(holders.flatMap(({ id }) => reports.get(id) ?? []).map(({ id }) => [id, 1]));
  for (const [id, distance] of links)
    for (const below of reports.get(id) ?? []) if (!links.has(below.id)) links.set(below.id, distance + 1);
  return links;
}
