// After an edit, the last plan is nearly right. Mending it locally is faster than solving afresh,
// and it keeps the plan steady: people whom the edit does not concern stay where they are.
import { has, setOf, type Bitset } from './bitset.ts';
import { solveComponent } from './component-solver.ts';
import type { Component } from './components.ts';
import { holds } from './kinds/index.ts';
import type { Assignment, Staff } from './problem.ts';
import { briefly, type Task } from './task.ts';

/** A local attempt that needs more slices of search than this gives way to a wider one. */
const PATIENCE = 10;

/** As `solveComponent`, starting from `hint`. */
export function* repairComponent(
  staff: Staff,
  component: Component,
  eligible: readonly Bitset[],
  hint: Assignment,
  assignment: Assignment,
): Task<boolean> {
  const mayStay = (step: number) => hint[step] >= 0 && has(eligible[step], hint[step]);
  const free = new Set(component.steps.filter((step) => !mayStay(step)));
  const broken = component.rules.filter((rule) => rule.steps.every(mayStay) && !holds(staff, rule, hint));
  for (const step of broken.flatMap(({ steps }) => steps)) free.add(step);
  for (const step of component.steps) assignment[step] = hint[step];

  let mended = free.size === 0;
  // First only the steps at fault may move; then also those that a rule draws together with them.
  for (let size = 0; !mended && free.size > size && free.size < component.steps.length;) {
    size = free.size;
    const touched = component.rules.filter(({ steps }) => steps.some((step) => free.has(step)));
    const steps = [...new Set([...free, ...touched.flatMap((rule) => rule.steps)])];
    const people = [...eligible];
    for (const step of steps) if (!free.has(step)) people[step] = setOf(staff.userIds.length, [hint[step]]);
    const attempt = solveComponent(staff, { steps, rules: touched }, people, assignment, hint);
    mended = (yield* briefly(attempt, PATIENCE)) ?? false;
    for (const rule of touched) if (rule.type !== 'different') for (const step of rule.steps) free.add(step);
  }
  if (!mended && !(yield* solveComponent(staff, component, eligible, assignment, hint))) return false;
  moveBack(staff, component, hint, assignment, component.steps.filter(mayStay));
  return true;
}

/** Gives steps back to their former people where the rules allow: singly, or all of one person's at once. */
function moveBack(
  staff: Staff,
  { rules }: Component,
  hint: Assignment,
  assignment: Assignment,
  steps: number[],
): void {
  const tryBack = (group: number[]) => {
    const trial = assignment.slice();
    for (const step of group) trial[step] = hint[step];
    const isValid = rules.every(
      (rule) => !group.some((step) => rule.steps.includes(step)) || holds(staff, rule, trial),
    );
    if (isValid) assignment.set(trial);
    return isValid;
  };
  const hasMoved = (step: number) => assignment[step] !== hint[step];
  for (let progress = true; progress;) {
    progress = false;
    for (const step of steps) {
      if (!hasMoved(step)) continue;
      const mates = steps.filter((other) => hint[other] === hint[step] && hasMoved(other));
      if (tryBack(mates) || (mates.length > 1 && tryBack([step]))) progress = true;
    }
  }
}
