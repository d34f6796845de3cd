// The file keeps the order of work in three places: flows, what a decision comes after, and where
// its outcomes lead. To whoever draws, they are all arrows.
import type { Flowchart } from '../routes/flow-graph.ts';
import { decisionsOf, type Decision, type Step } from '../workflow.ts';
import { byId } from './lookup.ts';

/** From a step or decision to another. One that leaves a decision does so on an outcome. */
export interface Arrow {
  from: string;
  outcome?: string;
  to: string;
  note?: string;
}

/** Arrows have no ids: one is known by its ends. */
export const arrowKey = ({ from, to, outcome }: Arrow): string =>
  JSON.stringify(outcome === undefined ? [from, to] : [from, to, outcome]);

export const arrowsOf = (flowchart: Flowchart): Arrow[] => [
  ...flowchart.flows,
  ...decisionsOf(flowchart).flatMap(({ id, after = [], outcomes }) => [
    ...after.map((from) => ({ from, to: id })),
    ...outcomes.flatMap((outcome) =>
      (outcome.next ?? []).map((to) => ({ from: id, outcome: outcome.id, to })),
    ),
  ]),
];

export const findArrow = (flowchart: Flowchart, key: string): Arrow | undefined =>
  arrowsOf(flowchart).find((arrow) => arrowKey(arrow) === key);

export const findDecision = (flowchart: Flowchart, id: string): Decision | undefined =>
  byId(decisionsOf(flowchart)).get(id);

/** Steps and decisions share one space of ids. */
export const findNode = (flowchart: Flowchart, id: string): Step | Decision | undefined =>
  byId(flowchart.steps).get(id) ?? findDecision(flowchart, id);
