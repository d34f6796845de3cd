// Who could have helped with a conflict, and why they cannot.
import { barredHolders } from '../../model/queries/authorisation.ts';
import { byId, labelIn } from '../../model/queries/lookup.ts';
import { classNoun, listed } from '../../model/text/sentences.ts';
import { labelOf, levelOf } from '../../model/workflow.ts';
import { has, membersOf, subtract } from '../../solver/bitset.ts';
import { compile } from '../../solver/compile.ts';
import type { IncrementalSolver } from '../shared/incremental-solver.ts';
import type { Scene } from './conflict-kinds.ts';
import type { Conflict } from './conflict.ts';

export const leftOutNotes = (solver: IncrementalSolver, conflict: Conflict, scene: Scene): string[] => [
  ...absenceNotes(solver, scene.steps),
  ...barNotes(solver, solver.stepIds(scene.steps)),
  ...missingUnitNotes(solver, conflict, scene.steps),
  ...missingManagerNotes(solver, scene),
];

function absenceNotes({ workflow, absent }: IncrementalSolver, steps: number[]): string[] {
  if (absent.length === 0) return [];
  const { authorised, userIndex } = compile(workflow);
  const missed = absent.filter((id) => steps.some((step) => has(authorised[step], userIndex(id))));
  if (missed.length === 0) return [];
  const names = missed.map((id) => labelIn(workflow.users, id));
  return [`${listed(names, 5)} ${missed.length === 1 ? 'is' : 'are'} authorised, but marked absent.`];
}

function barNotes({ workflow }: IncrementalSolver, stepIds: string[]): string[] {
  return stepIds.flatMap((id) => {
    const names = barredHolders(workflow, id).map(labelOf);
    if (names.length === 0) return [];
    return `${listed(names, 5)} ${names.length === 1 ? 'is' : 'are'} authorised for ${labelIn(workflow.steps, id)}, but barred from it.`;
  });
}

function missingManagerNotes({ workflow }: IncrementalSolver, { problem, eligible }: Scene): string[] {
  const lowers = new Set(problem.rules.flatMap(({ type, steps }) => (type === 'reports-to' ? steps[0] : [])));
  return [...lowers].flatMap((step) => {
    const names = membersOf(eligible[step])
      .filter((user) => problem.line().managerOf[user] < 0)
      .map((user) => labelIn(workflow.users, problem.userIds[user]));
    if (names.length === 0) return [];
    const name = labelIn(workflow.steps, problem.stepIds[step]);
    return `${listed(names, 5)} may do ${name}, but ${names.length === 1 ? 'has' : 'have'} no manager.`;
  });
}

function missingUnitNotes(solver: IncrementalSolver, conflict: Conflict, steps: number[]): string[] {
  const { workflow, problem } = solver;
  return workflow.levels.flatMap(({ id: levelId }, level) => {
    const { placed, everyonePlaced } = problem.partitions[level];
    if (everyonePlaced) return [];
    const rules = conflict.constraints.map((id) => byId(workflow.constraints).get(id)!);
    const named = new Set(rules.flatMap((rule) => (levelOf(rule) === levelId ? rule.steps : [])));
    const leftOut = steps
      .filter((step) => named.has(problem.stepIds[step]))
      .flatMap((step) => solver.userIds(subtract(problem.authorised[step].slice(), placed)));
    const names = [...new Set(leftOut)].map((id) => labelIn(workflow.users, id));
    if (names.length === 0) return [];
    const verb = names.length === 1 ? 'is' : 'are';
    return `${listed(names, 5)} ${verb} authorised, but left out for having no ${classNoun(workflow, levelId).one}.`;
  });
}
