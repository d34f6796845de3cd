// Numbers the people in the order of the organisation tree. The cost is linear in people and grants.
import { stepsByRole } from '../model/queries/roles.ts';
import type { Workflow } from '../model/workflow.ts';
import { addRange, emptySet, fullSet, sizeOf, wordsFor, type Bitset } from './bitset.ts';
import type { Partition, Staff } from './problem.ts';
import { ReportingLine } from './reporting/line.ts';

interface Branch {
  /** Positions in the workflow's list of the people whose own unit this is. */
  members: number[];
  children: Branch[];
}

export function compileStaff(workflow: Workflow, stepIndex: ReadonlyMap<string, number>): Staff {
  const { order, partitions } = arrange(workflow);
  const userIds = order.map((position) => workflow.users[position].id);
  let indexOfId: Map<string, number> | undefined;
  const userIndex = (id: string) => (indexOfId ??= indexIds(userIds)).get(id) ?? -1;
  let line: ReportingLine | undefined;
  const managerOf = (position: number) => {
    const { manager } = workflow.users[position];
    return manager === undefined ? -1 : userIndex(manager);
  };
  return {
    userIds,
    partitions,
    authorised: grants(workflow, order, stepIndex),
    line: () => (line ??= new ReportingLine(new Int32Array(order.map(managerOf)))),
    userIndex,
  };
}

export function indexIds(ids: readonly string[]): Map<string, number> {
  const index = new Map<string, number>();
  for (let i = 0; i < ids.length; i++) index.set(ids[i], i);
  return index;
}

function organisationTree({ units, users }: Workflow): Branch {
  const root: Branch = { members: [], children: [] };
  const branches = new Map<string | undefined, Branch>([[undefined, root]]);
  for (const unit of units) branches.set(unit.id, { members: [], children: [] });
  for (const unit of units) branches.get(unit.parent)!.children.push(branches.get(unit.id)!);
  for (let i = 0; i < users.length; i++) branches.get(users[i].unit)!.members.push(i);
  return root;
}

function arrange(workflow: Workflow): { order: number[]; partitions: Partition[] } {
  const size = workflow.users.length;
  const order: number[] = [];
  const levels = workflow.levels.map(() => ({ starts: [] as number[], placed: emptySet(size) }));

  const visit = (branch: Branch, depth: number) => {
    for (const child of branch.children) {
      const start = order.length;
      visit(child, depth + 1);
      if (order.length === start) continue;
      levels[depth].starts.push(start);
      addRange(levels[depth].placed, start, order.length);
    }
    if (branch.members.length === 0) return;
    for (let below = depth; below < levels.length; below++) levels[below].starts.push(order.length);
    for (let i = 0; i < branch.members.length; i++) order.push(branch.members[i]);
  };
  visit(organisationTree(workflow), 0);

  const partitions = levels.map(({ starts, placed }) => unitPartition(starts, placed, size));
  return { order, partitions: [...partitions, personPartition(size)] };
}

function unitPartition(starts: number[], placed: Bitset, size: number): Partition {
  const firstUser = new Int32Array(starts.length + 1).fill(size);
  firstUser.set(starts);
  const classOf = new Int32Array(size);
  for (let c = 0; c < starts.length; c++) classOf.fill(c, firstUser[c], firstUser[c + 1]);
  return { classCount: starts.length, classOf, firstUser, placed, everyonePlaced: sizeOf(placed) === size };
}

function personPartition(size: number): Partition {
  const firstUser = new Int32Array(size + 1);
  for (let user = 0; user <= size; user++) firstUser[user] = user;
  const classOf = firstUser.subarray(0, size);
  return { classCount: size, classOf, firstUser, placed: fullSet(size), everyonePlaced: true };
}

function grants(workflow: Workflow, order: number[], stepIndex: ReadonlyMap<string, number>): Bitset[] {
  const words = wordsFor(order.length);
  const bits = new Int32Array(words * stepIndex.size);
  const roleSteps = new Map<string, number[]>();
  const stepsOfRole = (id: string) => {
    const steps = Array.from(stepsByRole(workflow.roles).get(id)!, (step) => stepIndex.get(step)!);
    roleSteps.set(id, steps);
    return steps;
  };
  for (let user = 0; user < order.length; user++) {
    const { steps, roles } = workflow.users[order[user]];
    const word = user >> 5;
    const bit = 1 << user;
    if (steps) for (let i = 0; i < steps.length; i++) bits[stepIndex.get(steps[i])! * words + word] |= bit;
    if (!roles) continue;
    for (const role of roles) {
      for (const step of roleSteps.get(role) ?? stepsOfRole(role)) bits[step * words + word] |= bit;
    }
  }
  return workflow.steps.map((_, step) => bits.subarray(step * words, (step + 1) * words));
}
