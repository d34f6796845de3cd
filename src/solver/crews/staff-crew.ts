// Tries a crew, given as one profile for each member, against the rules. Each member is a seat: an
// extra step that only people of that profile may take. Every real step must share its person with
// a seat, and the engine picks the people, so rules that tell people apart need no special care.
import { has, setOf } from '../bitset.ts';
import { TRUE } from '../cdcl/trail.ts';
import { personPartition } from '../compile-staff.ts';
import { ComponentSolver } from '../component-solver.ts';
import { learningEngine } from '../learning-engine.ts';
import { personLevel, type Assignment, type Problem, type Rule } from '../problem.ts';
import type { Task } from '../task.ts';
import { peopleIn, type Jobs, type Profile } from './profiles.ts';

/** By step: the members who may take it. */
const seatsFor = ({ jobOf }: Jobs, crew: readonly Profile[]): number[][] =>
  Array.from(jobOf, (job) => [...crew.keys()].filter((seat) => has(crew[seat].jobSet, job)));

/** Whether the crew could keep the rules that only count persons. A broader profile never does worse at this. */
export function* couldShareOut(problem: Problem, jobs: Jobs, crew: readonly Profile[]): Task<boolean> {
  const rules = problem.rules.flatMap((rule): Rule[] => {
    const spreads = rule.type === 'different' || rule.type === 'at-least';
    const counts = rule.type === 'same' || rule.type === 'at-most' || rule.type === 'steps-each';
    return spreads || (counts && rule.level === personLevel(problem)) ? [{ ...rule, level: 0 }] : [];
  });
  const anonymous: Problem = {
    ...problem,
    userIds: crew.map(() => ''),
    partitions: [personPartition(crew.length)],
    authorised: seatsFor(jobs, crew).map((seats) => setOf(crew.length, seats)),
    pins: problem.pins.map(() => -1),
    rules,
  };
  return (yield* learningEngine(anonymous)) !== undefined;
}

/** Every step must have a member who may take it. */
export function* staffCrew(
  problem: Problem,
  jobs: Jobs,
  crew: readonly Profile[],
): Task<Assignment | undefined> {
  const stepCount = problem.stepIds.length;
  const seats = seatsFor(jobs, crew);
  const sitters = (able: readonly number[]) =>
    peopleIn(
      problem,
      able.map((seat) => crew[seat]),
    );
  const people = [...seats.map(sitters), ...crew.map((_, seat) => sitters([seat]))];
  const solver = new ComponentSolver(problem, { steps: [...people.keys()], rules: problem.rules }, people);
  solver.encode(problem.rules.map(() => TRUE));
  const { formula } = solver.space;
  const { blocks } = solver.space.at(personLevel(problem));
  for (let a = stepCount; a < people.length; a++)
    for (let b = stepCount; b < a; b++) formula.addClause([blocks.link(a, b) ^ 1]);
  seats.forEach((able, step) => {
    const sharing = able.map((seat) => blocks.link(step, stepCount + seat));
    for (const pair of sharing) formula.order.require(pair, 1 / able.length);
    formula.addClause(sharing);
  });
  const assignment = new Int32Array(people.length);
  return (yield* solver.solve(assignment)) ? assignment.slice(0, stepCount) : undefined;
}
