import { ChevronRight } from 'lucide-react';
import { useEffect, useState } from 'react';
import { flowGraph } from '../../model/routes/flow-graph.ts';
import { outcomeLabels } from '../../model/text/routes.ts';
import { labelOf, type Decision, type Route } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { chooseOutcomes, chooseRoute, pointAtOutcome, pointAtRoute } from '../../state/view/route.ts';
import './routes.css';

/** With more decisions than this the chooser starts closed, so that the plan stays in view. */
const MOST_SHOWN_OPEN = 2;

const pointAtNothing = () => pointAtRoute(undefined);

/** Chooses one route by its outcomes, for the plan below and for the diagram. */
export function RouteChooser({ route }: { route: Route | undefined }) {
  const graph = useWorkflow(flowGraph);
  const decisions = graph.parts.flat().flatMap((id) => graph.decision(id) ?? []);
  const [isOpen, setOpen] = useState(decisions.length <= MOST_SHOWN_OPEN);
  useEffect(() => pointAtNothing, []);
  const taken =
    route && [...route].flatMap(([id, outcomes]) => outcomeLabels(graph, id, outcomes)).join(', ');
  return (
    <section className="routes" aria-label="Route">
      <header>
        <button
          type="button"
          className="routes-toggle"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <ChevronRight aria-hidden />
          <strong>Route</strong>
          <span className="soft truncate" title={taken}>
            {taken ?? (isOpen ? 'All routes are shown' : 'Choose one…')}
          </span>
        </button>
        {route && (
          <button type="button" className="routes-all" onClick={() => chooseRoute(undefined)}>
            Show all routes
          </button>
        )}
      </header>
      {isOpen && (
        <div className="routes-decisions">
          {decisions.map((decision) => (
            <Outcomes
              key={decision.id}
              decision={decision}
              route={route}
              takesSeveral={graph.takesSeveral(decision)}
            />
          ))}
        </div>
      )}
    </section>
  );
}

function Outcomes({
  decision,
  route,
  takesSeveral,
}: {
  decision: Decision;
  route: Route | undefined;
  takesSeveral: boolean;
}) {
  const taken = route?.get(decision.id) ?? [];
  const toggle = (id: string) => {
    const others = takesSeveral ? taken.filter((other) => other !== id) : [];
    const wanted = taken.includes(id) ? others : [id, ...others];
    pointAtNothing();
    if (wanted.length > 0) chooseOutcomes(decision.id, wanted);
    else chooseRoute(undefined);
  };
  return (
    <div role="group" aria-label={labelOf(decision)}>
      <p className="soft">
        {labelOf(decision)}
        {route && taken.length === 0 && ' (not reached)'}
      </p>
      <div>
        {decision.outcomes.map((outcome) => (
          <button
            key={outcome.id}
            type="button"
            className="routes-outcome"
            aria-pressed={taken.includes(outcome.id)}
            onPointerEnter={({ pointerType }) =>
              pointerType !== 'touch' &&
              !taken.includes(outcome.id) &&
              pointAtOutcome(decision.id, outcome.id)
            }
            onPointerLeave={pointAtNothing}
            onClick={() => toggle(outcome.id)}
          >
            {labelOf(outcome)}
          </button>
        ))}
      </div>
    </div>
  );
}
