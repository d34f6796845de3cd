// The plans next to a known one. Bitset arithmetic gives everyone who could take over a group of
// steps at once, which answers most questions that would otherwise each need a search.
import { addRange, emptySet, has, intersect, subtract, type Bitset } from '../../solver/bitset.ts';
import { holds, kindOf, tellsPeopleApart } from '../../solver/kinds/index.ts';
import { SOUGHT } from '../../solver/kinds/kind.ts';
import type { Assignment, Problem, Rule } from '../../solver/problem.ts';

/** A rule, or the pin of the step `pinOf` written as one. */
export type Demand = Rule & { pinOf?: number };

const NEW_CLASS = -1;

export function pinDemands(problem: Problem, steps: Iterable<number>): Demand[] {
  const level = problem.partitions.length - 1;
  return [...steps]
    .filter((step) => problem.pins[step] >= 0)
    .map((step) => {
      const teams = [[problem.pins[step]]];
      return { id: problem.stepIds[step], type: 'one-team', level, steps: [step], teams, pinOf: step };
    });
}

/** The steps among `steps` that each person performs. */
export function blocksOf(assignment: Assignment, steps: Iterable<number>): Map<number, number[]> {
  const blocks = new Map<number, number[]>();
  for (const step of steps) {
    const block = blocks.get(assignment[step]);
    if (block) block.push(step);
    else blocks.set(assignment[step], [step]);
  }
  return blocks;
}

export class Handovers {
  private readonly demandsOf: Demand[][];
  private readonly mask: Bitset;

  constructor(
    private readonly problem: Problem,
    demands: readonly Demand[] = [...problem.rules, ...pinDemands(problem, problem.stepIds.keys())],
    private readonly authorised = problem.authorised,
  ) {
    this.demandsOf = problem.stepIds.map(() => []);
    for (const demand of demands) for (const step of demand.steps) this.demandsOf[step].push(demand);
    this.mask = emptySet(problem.userIds.length);
  }

  demandsOn(group: readonly number[]): Demand[] {
    if (group.length === 1) return this.demandsOf[group[0]];
    return [...new Set(group.flatMap((step) => this.demandsOf[step]))];
  }

  authorisedFor(group: readonly number[]): Bitset {
    const users = this.authorised[group[0]].slice();
    for (let i = 1; i < group.length; i++) intersect(users, this.authorised[group[i]]);
    return users;
  }

  /** Whether a demand holds, units included, in an assignment that staffs its steps. */
  keeps(assignment: Assignment, demand: Demand): boolean {
    const { placed } = this.problem.partitions[demand.level];
    return (
      demand.steps.every((step) => has(placed, assignment[step])) && holds(this.problem, demand, assignment)
    );
  }

  /** Who could take all of `group` while the other steps keep their people. */
  takers(assignment: Assignment, group: readonly number[]): Bitset {
    const users = this.authorisedFor(group);
    for (const demand of this.demandsOn(group)) this.narrow(users, demand, assignment, group);
    return users;
  }

  /**
   * Keeps in `users` those who could take all of `group` without breaking `demand`.
   * Exact once the demand's other steps have people; until then it keeps all who might.
   */
  narrow(users: Bitset, demand: Demand, assignment: Assignment, group: readonly number[]): Bitset {
    if (tellsPeopleApart(demand)) {
      const performers = demand.steps.map((step) => (group.includes(step) ? SOUGHT : assignment[step]));
      kindOf(demand).narrow(demand, performers, this.problem, users);
      return users;
    }
    const others = demand.steps.filter((step) => !group.includes(step));
    const performers = others.map((step) => assignment[step]).filter((user) => user >= 0);
    const mask = this.mask.fill(0);
    const { classOf, firstUser, placed, everyonePlaced } = this.problem.partitions[demand.level];
    if (!performers.every((user) => has(placed, user))) return users.fill(0);
    if (!everyonePlaced) intersect(users, placed);
    const loads = new Map<number, number>();
    for (const user of performers) loads.set(classOf[user], (loads.get(classOf[user]) ?? 0) + 1);
    const holdsIn = (joined: number) => {
      const before = loads.get(joined) ?? 0;
      loads.set(joined, before + demand.steps.length - others.length);
      const holds = kindOf(demand).canHold(demand, loads, others.length - performers.length);
      if (before > 0) loads.set(joined, before);
      else loads.delete(joined);
      return holds;
    };
    // All classes that the rule does not use yet fare alike, so only the exceptions are marked.
    const usually = holdsIn(NEW_CLASS);
    for (const c of [...loads.keys()]) {
      if (holdsIn(c) !== usually) addRange(mask, firstUser[c], firstUser[c + 1]);
    }
    return usually ? subtract(users, mask) : intersect(users, mask);
  }
}
