// Who may take a step now. People who could swap places in any plan get one ruling between them.
import type { Workflow } from '../../model/workflow.ts';
import { membersOf } from '../../solver/bitset.ts';
import { compile } from '../../solver/compile.ts';
import type { Task } from '../../solver/task.ts';
import { interchangeabilityKey } from '../shared/interchangeable.ts';
import type { Report } from '../shared/scheduling.ts';
import { isAct, type CaseEvent } from './case-order.ts';
import { stepIndex, type ReferenceMonitor } from './ruling.ts';

/** Until it is `finished`, `users` are those proved able so far. */
export interface Worklist {
  users: string[];
  finished: boolean;
}

export function* worklistFor(
  workflow: Workflow,
  monitor: ReferenceMonitor,
  done: readonly CaseEvent[],
  step: string,
  report: Report<Worklist>,
): Task<Worklist> {
  const problem = compile(workflow);
  const keyOf = interchangeabilityKey(problem);
  // Having acted in the case sets someone apart, and so does having managed a leaver who did.
  const involved = new Set(done.filter(isAct).flatMap(({ user, manager }) => [user, manager]));
  const isAllowed = new Map<string, boolean>();
  const users: string[] = [];
  report({ users, finished: false });
  for (const index of membersOf(problem.authorised[stepIndex({ problem }, step)])) {
    const user = problem.userIds[index];
    const key = involved.has(user) ? `just ${user}` : keyOf(index);
    if (!isAllowed.has(key)) isAllowed.set(key, (yield* monitor.rule(done, { step, user })).allowed);
    if (isAllowed.get(key)) users.push(user);
  }
  return { users, finished: true };
}
