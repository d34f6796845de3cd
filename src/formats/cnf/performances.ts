// The variables: one for each step and person who may take it, one for each step and unit, and one
// for each pair of steps that a rule compares.
import { groupBy } from '../../model/group-by.ts';
import type { Step, User, Workflow } from '../../model/workflow.ts';
import type { Cnf } from './cnf.ts';

/** Undefined where a rule speaks of persons. */
export type Level = string | undefined;

/** A step, on the routes that agree on what is known when it is staffed. Without decisions, just the step. */
export interface Performance {
  step: Step;
  /** The outcomes of its settled decisions, by decision. */
  knowing: [string, string[]][];
  /** For each person, the variable that says they take it. */
  by: Map<User, number>;
  /** Tells it from the others. */
  number: number;
}

export class Classes {
  private readonly units: Map<string, Workflow['units'][number]>;
  private readonly inClass = new Map<Level, Map<Performance, Map<string, number>>>();
  private readonly pairs = new Map<Level, Map<Performance, Map<Performance, number>>>();
  private readonly compared: { level: Level; a: Performance; b: Performance; same: number }[] = [];

  constructor(
    private readonly cnf: Cnf,
    workflow: Workflow,
  ) {
    this.units = new Map(workflow.units.map((unit) => [unit.id, unit]));
  }

  classOf(user: User, level: Level): string | undefined {
    if (level === undefined) return user.id;
    let unit = this.units.get(user.unit ?? '');
    while (unit && unit.level !== level) unit = this.units.get(unit.parent ?? '');
    return unit?.id;
  }

  /** The variable that says the two share a person, or a unit at the level. */
  same(level: Level, a: Performance, b: Performance): number {
    if (a.step.id > b.step.id) return this.same(level, b, a);
    const known = mapAt(mapAt(this.pairs, level), a);
    if (known.has(b)) return known.get(b)!;
    const same = this.cnf.fresh();
    const [first, second] = [this.variablesOf(level, a), this.variablesOf(level, b)];
    for (const id of new Set([...first.keys(), ...second.keys()])) {
      const [x, y] = [first.get(id), second.get(id)];
      if (x && y) this.twoImplyThird(same, x, y);
      else this.cnf.add([-same, -(x ?? y)!]);
    }
    known.set(b, same);
    this.compared.push({ level, a, b, same });
    return same;
  }

  /** Follows from the rest, and saves a solver much work. */
  addTransitivity(): void {
    for (const { level, a, b, same } of this.compared) {
      const pairs = this.pairs.get(level)!;
      for (const [c, bc] of pairs.get(b) ?? []) {
        const ac = pairs.get(a)!.get(c);
        if (ac) this.twoImplyThird(same, bc, ac);
      }
    }
  }

  private twoImplyThird(x: number, y: number, z: number): void {
    this.cnf.add([-x, -y, z]);
    this.cnf.add([-x, y, -z]);
    this.cnf.add([x, -y, -z]);
  }

  private variablesOf(level: Level, performance: Performance): Map<string, number> {
    const variables = mapAt(mapAt(this.inClass, level), performance);
    if (variables.size > 0) return variables;
    for (const [id, members] of groupBy(performance.by, ([user]) => this.classOf(user, level)!))
      variables.set(id, this.cnf.anyOf(members.map(([, variable]) => variable)));
    return variables;
  }
}

function mapAt<Key, Inner, Value>(maps: Map<Key, Map<Inner, Value>>, key: Key): Map<Inner, Value> {
  return maps.get(key) ?? maps.set(key, new Map()).get(key)!;
}
