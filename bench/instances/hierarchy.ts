// Workflows with reporting lines.
import { groupBy } from '../../src/model/group-by.ts';
import { Random } from '../../src/model/random.ts';
import type { Constraint, User, Workflow } from '../../src/model/workflow.ts';
import { Builder, type RuleKind } from './builder.ts';
import { company } from './company.ts';
import { mixedInstance } from './mixed.ts';

const MANAGER: RuleKind = { type: 'reports-to', depth: 1 };
const LINE_KINDS: RuleKind[] = [
  MANAGER,
  { type: 'reports-to', depth: 2 },
  { type: 'not-reports-to' },
  { type: 'reports-to' },
];

/** Each unit is a tree in which a manager has `span` reports. The units' heads report to the first of them. */
function managed(users: readonly User[], span: number): User[] {
  return [...groupBy(users, ({ unit }) => unit).values()].flatMap((members) =>
    members.map((user, i) => {
      const manager = i > 0 ? members[Math.floor((i - 1) / span)] : users[0];
      return manager === user ? user : { ...user, manager: manager.id };
    }),
  );
}

function withRules(workflow: Workflow, rules: [RuleKind, string[]][]): Workflow {
  const added = rules.map(([kind, steps], i): Constraint => ({ id: `line${i + 1}`, ...kind, steps }));
  return { ...workflow, version: 2, constraints: [...workflow.constraints, ...added] };
}

/** A company in which every fourth step is checked up the line, or from outside it. Managers hold more steps. */
export function hierarchy(seed: number, stepCount: number, people: number, span = 6): Workflow {
  const firm = company(seed, stepCount, people);
  const random = new Random(seed);
  const stepIds = firm.steps.map(({ id }) => id);
  const pairs = stepIds.flatMap((id, i) => (i % 4 === 1 ? [[stepIds[i - 1], id]] : []));
  const staff = managed(firm.users, span);
  const managers = new Set(staff.map(({ manager }) => manager));
  const users = staff.map((user) => {
    if (!managers.has(user.id)) return user;
    const checks = pairs.map(([, upper]) => upper).filter(() => random.fraction() < 0.4);
    return { ...user, steps: [...new Set([...user.steps!, ...checks])] };
  });
  return withRules(
    { ...firm, users },
    pairs.map((steps, i) => [LINE_KINDS[(i + seed) % LINE_KINDS.length], steps]),
  );
}

/** Unsatisfiable whichever of very many managers is tried. Everyone may do everything, so no pruning helps. */
export function hopelessLines(people: number, span: number): Record<string, Workflow> {
  const builder = new Builder(3, 1);
  const firm = builder.people(people, { department: 20 }, () => builder.stepIds).build();
  const heads = new Set(Array.from(groupBy(firm.users, ({ unit }) => unit).values(), ([head]) => head.id));
  const users = managed(firm.users, span).map((user) =>
    heads.has(user.id) ? { ...user, manager: undefined } : user,
  );
  const of = (...rules: [RuleKind, string][]) =>
    withRules(
      { ...firm, users },
      rules.map(([kind, steps]) => [kind, steps.split(' ')]),
    );
  const above: RuleKind = { type: 'reports-to' };
  return {
    'a circle of three': of([above, 's1 s2'], [above, 's2 s3'], [above, 's3 s1']),
    'two up, yet not below': of(
      [MANAGER, 's1 s2'],
      [MANAGER, 's2 s3'],
      [{ type: 'not-reports-to' }, 's1 s3'],
    ),
    'two different managers': of([MANAGER, 's1 s2'], [MANAGER, 's1 s3'], [{ type: 'different' }, 's2 s3']),
    'a manager in another department': of(
      [MANAGER, 's1 s2'],
      [{ type: 'different', level: 'department' }, 's1 s2'],
    ),
  };
}

/** `mixedInstance` with fewer rules, and a reporting line. */
export const mixedHierarchy = (seed: number, leastSteps: number, mostSteps: number): Workflow =>
  withRandomLine(mixedInstance(seed, leastSteps, mostSteps), seed, 0.6);

/** Adds a random reporting line, from flat to deep, rules about it, and a few bars. Other rules are `kept` by chance. */
export function withRandomLine(workflow: Workflow, seed: number, kept: number): Workflow {
  const random = new Random(seed + 1);
  const seniority = random.sample(workflow.users, workflow.users.length).map(({ id }) => id);
  const span = random.pick([1, 2, 3, 8]);
  const users = workflow.users.map((user) => {
    const rank = seniority.indexOf(user.id);
    return rank > 0 && random.fraction() < 0.95
      ? { ...user, manager: seniority[Math.floor((rank - 1) / span)] }
      : user;
  });
  const steps = workflow.steps.map((step) =>
    random.fraction() < 0.1 ? { ...step, barred: random.sample(seniority, 1) } : step,
  );
  // Among few steps, so that the rules meet.
  const knot = random.sample(steps, Math.min(steps.length, random.between(3, 8))).map(({ id }) => id);
  return withRules(
    { ...workflow, steps, users, constraints: workflow.constraints.filter(() => random.fraction() < kept) },
    Array.from({ length: random.between(1, 4) }, () => [random.pick(LINE_KINDS), random.sample(knot, 2)]),
  );
}
