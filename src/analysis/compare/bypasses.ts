// A rule says nothing on a route that skips its steps, so an arrow alone can undo a control.
import { byId } from '../../model/queries/lookup.ts';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { reachedWithout } from '../../model/routes/reached-without.ts';
import { hasDecisions, isEnabled } from '../../model/workflow.ts';
import type { Versions } from './difference.ts';

/** A route runs one of `reached` and not `skipped`, where none did before. */
export interface Bypass {
  skipped: string;
  reached: string[];
}

/** Only for steps that a rule names. */
export function newBypasses({ before, after }: Versions): Bypass[] {
  if (!hasDecisions(after)) return [];
  const graph = flowGraph(after);
  const rules = before.constraints.filter(isEnabled);
  const isInBoth = (id: string) => byId(before.steps).has(id) && byId(after.steps).has(id);
  return [...new Set(rules.flatMap(({ steps }) => steps))].filter(isInBoth).flatMap((skipped) => {
    const earlier = reachedWithout(before, skipped);
    const fresh = [...reachedWithout(after, skipped)].filter((id) => isInBoth(id) && !earlier.has(id));
    // A case that now ends early, as on a rejection, skips a step but gets nothing done by it.
    const reached = fresh.filter((id) => graph.leadsTo(skipped, id) || !graph.leadsTo(id, skipped));
    return reached.length > 0 ? { skipped, reached } : [];
  });
}
