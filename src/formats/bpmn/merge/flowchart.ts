// The model's order of work, as flows and decisions between the chosen steps.
import { groupBy } from '../../../model/group-by.ts';
import { InputError } from '../../../model/input-error.ts';
import { flowGraph } from '../../../model/routes/flow-graph.ts';
import { counted, listed } from '../../../model/text/sentences.ts';
import { labelOf, type Decision, type Flow } from '../../../model/workflow.ts';
import type { Choice, Order } from '../model.ts';
import { outline, type Way } from '../order/reduce.ts';
import type { Identities } from './identities.ts';
import { stamped } from './stamps.ts';
import type { Chosen } from './steps.ts';

const MOST_ARROWS = 20_000;

export interface ModelFlowchart {
  steps: { id: string }[];
  flows: Flow[];
  decisions: Decision[];
  starts: Set<string>;
  /** What each decision is in the model. */
  choices: Map<string, Choice>;
  /** Where it runs more than the model does, in sentences. */
  approximations: string[];
}

export function flowchartOf(order: Order, chosen: Chosen[], identities: Identities): ModelFlowchart {
  const chosenAt = new Map(chosen.map((each) => [each.vertex, each]));
  const { starts, next, decisions: ways, surplus } = outline(order, new Set(chosenAt.keys()));
  const ids = new Map(
    [...ways.keys()].map((vertex) => [vertex, identities.decisionId(order.choices.get(vertex)!.id)]),
  );
  const isInTurn = ({ activity }: Chosen) => activity.instances?.isSequential;
  let arrows = 0;
  const entering = (vertices: number[], times = 1) => {
    const targets = vertices.flatMap((vertex) => {
      const target = chosenAt.get(vertex);
      return !target ? ids.get(vertex)! : isInTurn(target) ? target.steps[0] : target.steps;
    });
    if ((arrows += targets.length * times) <= MOST_ARROWS) return targets;
    throw new InputError('', `the order of these steps is past the limit of ${counted(MOST_ARROWS, 'flow')}`);
  };

  const links = chosen.flatMap((each): Flow[] => {
    const { steps, vertex } = each;
    const turns = isInTurn(each) ? steps.slice(1).map((to, i) => ({ from: steps[i], to })) : [];
    const lasts = isInTurn(each) ? steps.slice(-1) : steps;
    const targets = entering(next.get(vertex)!, lasts.length);
    return [...turns, ...lasts.flatMap((from) => targets.map((to) => ({ from, to })))];
  });
  const into = groupBy(links, ({ to }) => to);
  const decisions = [...ways].map(([vertex, own]): Decision => {
    const [choice, id] = [order.choices.get(vertex)!, ids.get(vertex)!];
    const after = into.get(id)?.map(({ from }) => from);
    const before = chosen.filter((each) => next.get(each.vertex)!.includes(vertex));
    const name = choice.name ?? (before.length === 1 ? `After ${labelOf(before[0].activity)}` : 'Which way?');
    const outcomes = own.map(({ outcomes, to }) => ({
      id: choice.outcomes[outcomes[0]].id,
      name: listed([...new Set(outcomes.map((place) => choice.outcomes[place].name))], 4, 'or'),
      ...(to.length > 0 && { next: entering(to) }),
    }));
    const decision = { id, name, ...(after && { after }), ...(choice.many && { many: true }), outcomes };
    return stamped(decision, { model: identities.origin, source: choice.id });
  });

  const choices = new Map([...ids].map(([vertex, id]) => [id, order.choices.get(vertex)!]));
  const flowchart = {
    steps: chosen.flatMap(({ steps }) => steps.map((id) => ({ id }))),
    flows: links.filter(({ to }) => !choices.has(to)),
    decisions,
  };
  const repeated = reachedSeveralTimes(order, flowchart, [...ways]);
  return {
    ...flowchart,
    decisions: decisions.map((decision) => (repeated.has(decision) ? { ...decision, many: true } : decision)),
    starts: new Set(entering(starts)),
    choices,
    approximations: [
      ...order.approximations.flatMap(({ text, activities }) =>
        activities.some((vertex) => chosenAt.has(vertex)) ? text : [],
      ),
      ...[...repeated].map(
        ({ name }) =>
          `The decision “${name}” can be reached more than once in a case, so it may go several ways.`,
      ),
      ...surplus.map(
        (choice) => `“${labelOf(choice)}” is past the limits on decisions, so all its branches run.`,
      ),
    ],
  };
}

/**
 * A decision takes one outcome, and a case leaves a loop once. These are the decisions for which that
 * would lose a route, because branches that run side by side each bring a token.
 */
function reachedSeveralTimes(
  { next, together }: Order,
  flowchart: Pick<ModelFlowchart, 'steps' | 'flows' | 'decisions'>,
  ways: [number, Way[]][],
): Set<Decision> {
  const graph = flowGraph(flowchart);
  const finalOutcomes = flowchart.decisions.flatMap((decision, i) => {
    const [vertex, own] = ways[i];
    const loop = graph.loopOf(decision.id);
    return decision.outcomes.flatMap((outcome, o) => {
      const counts = loop ? graph.leavesLoop(decision, outcome) : outcome.next;
      const vertices = own[o].outcomes.map((place) => next[vertex][place]);
      return counts && !decision.many
        ? [{ decision, part: loop ?? decision, vertices, isEnd: !outcome.next }]
        : [];
    });
  });
  const found = new Set<Decision>();
  for (const rivals of groupBy(finalOutcomes, ({ part }) => part).values()) {
    for (const one of rivals.toSorted((a, b) => Number(b.isEnd) - Number(a.isEnd))) {
      const goesWith = (vertex: number) =>
        one.vertices.some((own) => together?.get(own)!.has(vertex) ?? true);
      if (
        rivals.some((other) => other !== one && !found.has(other.decision) && other.vertices.some(goesWith))
      )
        found.add(one.decision);
    }
  }
  return found;
}
