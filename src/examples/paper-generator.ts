// Random instances after section 6.1 of Crampton, Gagarin, Gutin and Jones.
import { Random } from '../model/random.ts';
import { emptyWorkflow, type Constraint, type Workflow } from '../model/workflow.ts';

export interface PaperSettings {
  steps: number;
  /** How many rules of each kind: different people, at most 3 people over 5 steps, same and different department. */
  different: number;
  atMost: number;
  sameUnit: number;
  differentUnit: number;
  seed: number;
}

/** Ten people and two departments a step; each person may do from one to half of the steps. */
export function paperInstance(settings: PaperSettings): Workflow {
  const random = new Random(settings.seed);
  const steps = Array.from({ length: settings.steps }, (_, i) => ({ id: `s${i + 1}` }));
  const stepIds = steps.map(({ id }) => id);
  const sizes = departmentSizes(2 * steps.length, random);
  const units = sizes.map((_, i) => ({ id: `d${i + 1}`, level: 'department' }));
  const users = units
    .flatMap(({ id }, i) => Array<string>(sizes[i]).fill(id))
    .map((unit, i) => ({
      id: `u${i + 1}`,
      unit,
      steps: random.sample(stepIds, random.between(1, steps.length >> 1)),
    }));

  const pairs = stepIds.flatMap((first, i) => stepIds.slice(i + 1).map((second) => [first, second]));
  const samePairs = random.sample(pairs, settings.sameUnit);
  const otherPairs = pairs.filter((pair) => !samePairs.includes(pair));
  const constraints: Constraint[] = [];
  const id = () => `c${constraints.length + 1}`;
  const level = 'department';
  for (const pair of random.sample(pairs, settings.different)) {
    constraints.push({ id: id(), type: 'different', steps: pair });
  }
  for (let i = 0; i < settings.atMost; i++) {
    constraints.push({ id: id(), type: 'at-most', count: 3, steps: random.sample(stepIds, 5) });
  }
  for (const pair of samePairs) constraints.push({ id: id(), type: 'same', level, steps: pair });
  for (const pair of random.sample(otherPairs, settings.differentUnit)) {
    constraints.push({ id: id(), type: 'different', level, steps: pair });
  }
  return {
    ...emptyWorkflow(),
    steps,
    levels: [{ id: level, name: 'Department' }],
    units,
    users,
    constraints,
  };
}

/** From 3 to 7 each, adjusted to a mean of exactly 5. */
function departmentSizes(count: number, random: Random): number[] {
  const sizes = Array.from({ length: count }, () => random.between(3, 7));
  let excess = sizes.reduce((sum, size) => sum + size - 5, 0);
  while (excess !== 0) {
    const i = random.between(0, count - 1);
    const size = sizes[i] - Math.sign(excess);
    if (size < 3 || size > 7) continue;
    sizes[i] = size;
    excess -= Math.sign(excess);
  }
  return sizes;
}
