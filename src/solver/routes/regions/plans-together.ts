// One plan for each of a few regions, such that a step has the same person in those that it cannot tell apart.
import { nextMember, setOf } from '../../bitset.ts';
import { solveComponent } from '../../component-solver.ts';
import { componentsOf } from '../../components.ts';
import { groupBy } from '../../../model/group-by.ts';
import { restated, type Assignment, type Rule } from '../../problem.ts';
import { repairComponent } from '../../repair.ts';
import type { Task } from '../../task.ts';
import { asking, personOn, type Policies, type Policy } from './policy.ts';
import { knows, type Region } from './region.ts';

export interface Sample {
  /** All at least as deep as `depth`, unless there is only one. */
  regions: readonly Region[];
  /** How many of the variables a step may ask about. */
  depth: number;
}

/** The steps in `chosen` keep their people. The others start from `hint`. */
export function* plansTogether(
  sample: Sample,
  chosen: Policies,
  hint: Assignment,
): Task<Policies | undefined> {
  const { source, eligible } = sample.regions[0].ground.whole;
  const { copies, trees } = copiesFor(sample);
  const rules = rulesOver(trees, sample.regions);
  const fixed = copies.map(({ step, region }) =>
    chosen.has(step) ? personOn(chosen.get(step)!, region.route) : -1,
  );
  const people = copies.map(({ step }, copy) =>
    fixed[copy] < 0 ? eligible[step] : setOf(source.userIds.length, [fixed[copy]]),
  );
  const guess = Int32Array.from(copies, ({ step }, copy) => (fixed[copy] < 0 ? hint[step] : fixed[copy]));
  const assignment = Int32Array.from(people, (users) => nextMember(users, 0));
  const stepIds = copies.map(({ step }) => source.stepIds[step]);
  const staff = { ...source, stepsCopied: trees.size };
  for (const component of componentsOf({ stepIds, rules })) {
    // A single region's plan is final, and each step that keeps its person is an exception less.
    const staysNear = sample.regions.length === 1 || component.rules.length === 0;
    const isStaffed = yield* staysNear
      ? repairComponent(staff, component, people, guess, assignment)
      : solveComponent(staff, component, people, assignment, guess);
    if (!isStaffed) return undefined;
  }
  const staffed = (tree: Policy): Policy =>
    typeof tree === 'number' ? assignment[tree] : asking(tree.variable, staffed(tree.no), staffed(tree.yes));
  return new Map([...trees].map(([step, tree]) => [step, staffed(tree)]));
}

/** `trees` are policies that name copies rather than people. A copy's `region` is one of those that it serves. */
export function copiesFor({ regions, depth }: Sample) {
  const { ground } = regions[0];
  const copies: { step: number; region: Region }[] = [];
  const treeOf = (step: number, known: readonly number[], among: readonly Region[]): Policy => {
    const variable = known.find((each) => among.some(({ route }) => route[each] !== among[0].route[each]));
    if (variable === undefined) return copies.push({ step, region: among[0] }) - 1;
    const halves = groupBy(among, ({ route }) => route[variable]);
    const [no, yes] = [0, 1].map((value) =>
      treeOf(step, known.slice(known.indexOf(variable) + 1), halves.get(value)!),
    );
    return { variable, no, yes };
  };
  const asked = regions.length > 1 ? ground.variables.slice(0, depth) : [];
  const trees = new Map(
    ground.component.steps.map((step) => [
      step,
      treeOf(
        step,
        asked.filter((variable) => knows(ground, step, variable)),
        regions,
      ),
    ]),
  );
  return { copies, trees };
}

function rulesOver(trees: Policies, regions: readonly Region[]): Rule[] {
  const rules: Rule[] = [];
  const stated = new Map(regions[0].ground.component.rules.map((rule) => [rule, new Set<string>()]));
  for (const { instances, route } of regions) {
    for (const instance of instances) {
      const steps = instance.steps.map((step) => personOn(trees.get(step)!, route));
      const seen = stated.get(instance.source)!;
      // A merged instance may ask more of the same steps.
      if (instance.isMerged || seen.size < seen.add(steps.join()).size)
        rules.push(restated(instance, { steps }));
    }
  }
  return rules;
}
