// The route that is lit on the diagram: the one pointed at, else the one chosen, else one that fails. They are
// kept as wishes and completed when read, so that an edit of the arrows never leaves one that no case can take.
import { create } from 'zustand';
import { completeRoute, routeThrough } from '../../model/routes/complete-route.ts';
import type { Flowchart } from '../../model/routes/flow-graph.ts';
import { hasDecisions, type Route, type Workflow } from '../../model/workflow.ts';
import { getWorkflow, useDocument, useWorkflow } from '../document/document.ts';

const useWishes = create<{ chosen?: Route; pointed?: Route; failing?: Route }>(() => ({}));

/** `undefined` shows all routes again. */
export const chooseRoute = (chosen: Route | undefined): void => useWishes.setState({ chosen });

export const pointAtRoute = (pointed: Route | undefined): void => useWishes.setState({ pointed });

/** A route that starts to fail takes the place of the chosen one, which would hide the conflict. */
export const showFailingRoute = (failing: Route | undefined): void =>
  useWishes.setState((before) => (failing && !before.failing ? { failing, chosen: undefined } : { failing }));

const chosenWith = (decision: string, outcomes: readonly string[]) =>
  routeThrough(getWorkflow(), decision, outcomes, useWishes.getState().chosen);

/** Sends the chosen route through these outcomes, changing earlier decisions only as far as that needs. */
export const chooseOutcomes = (decision: string, outcomes: readonly string[]): void =>
  chooseRoute(chosenWith(decision, outcomes));

export const pointAtOutcome = (decision: string, outcome: string): void =>
  pointAtRoute(chosenWith(decision, [outcome]));

const completions = new WeakMap<Route, { flowchart: Flowchart; route: Route }>();

/** The same route comes back until the arrows change, since every card asks. */
function completed(workflow: Workflow, wish: Route | undefined): Route | undefined {
  if (!wish || !hasDecisions(workflow)) return undefined;
  const { steps, flows, decisions } = workflow;
  const known = completions.get(wish)?.flowchart;
  if (known?.steps !== steps || known.flows !== flows || known.decisions !== decisions)
    completions.set(wish, { flowchart: { steps, flows, decisions }, route: completeRoute(workflow, wish) });
  return completions.get(wish)!.route;
}

const useCompleted = (wish: Route | undefined) => useWorkflow((workflow) => completed(workflow, wish));

export const getChosenRoute = (): Route | undefined => completed(getWorkflow(), useWishes.getState().chosen);

export const useChosenRoute = (): Route | undefined => useCompleted(useWishes(({ chosen }) => chosen));

export const useShownRoute = (): Route | undefined =>
  useCompleted(useWishes(({ chosen, pointed, failing }) => pointed ?? chosen ?? failing));

export function forgetOutdatedRoutes(): void {
  useDocument.subscribe(({ workflow, opened }, before) => {
    // What was pointed at may be gone, and would then never report that the pointer has left.
    if (workflow.decisions !== before.workflow.decisions) pointAtRoute(undefined);
    if (opened !== before.opened || !workflow.decisions) chooseRoute(undefined);
  });
}
