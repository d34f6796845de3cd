import { groupBy } from '../../../model/group-by.ts';
import { IdMaker } from '../../../model/ids.ts';
import { byId, unitPath } from '../../../model/queries/lookup.ts';
import { describePerson } from '../../../model/text/leavers.ts';
import { labelOf, type Level, type Unit, type Workflow } from '../../../model/workflow.ts';
import { readReference, type Reference } from '../cells/references.ts';
import { cached, getOrAdd } from '../collections.ts';
import { assertTableLimit } from '../read/collector.ts';
import { bare, fold, listSome } from '../words.ts';
import type { MergeNotices, TopicName } from './merge-notices.ts';
import { alignLevels } from './align-levels.ts';
import type { Person } from './entries.ts';

const keyOf = (within: string | undefined, word: string) => `${word}\n${within ?? ''}`;
const describePath = (path: Unit[]) => path.map(labelOf).join(' › ') || 'no unit';

/** The workflow's units, growing as people are placed. A unit is its path. */
export class UnitTree {
  readonly levels: readonly Level[];
  /** The depth in the workflow of each of the table's levels. */
  private readonly depths: number[];
  private readonly units: Map<string, Unit>;
  private readonly byParent: Map<string, Unit[]>;
  private readonly byLevel: Map<string, Unit[]>;
  /** The units made to hold older ones when a wider level was added. */
  private readonly holders: Unit[];
  private readonly used = new Set<string>();
  private readonly inferred = new Set<Unit>();
  /** An id that the table spells out may be taken here by another unit. */
  private readonly renamedIds = new Map<string, string>();
  private readonly ids: IdMaker;
  private readonly parse = cached((text) => ({
    ...readReference(text),
    word: fold(readReference(text).name),
  }));
  /** For each of the table's levels, the different paths that lead to each name. */
  private readonly routes = new Map<string, Set<string>>();

  constructor(
    private readonly before: Workflow,
    levelNames: readonly string[],
    people: readonly Person[],
    private readonly notices: MergeNotices,
  ) {
    const { workflow, depths } = alignLevels(before, levelNames, notices);
    [this.levels, this.depths] = [workflow.levels, depths];
    this.units = new Map(byId(workflow.units));
    this.byParent = groupBy(workflow.units, (unit) => keyOf(unit.parent, fold(labelOf(unit))));
    this.byLevel = groupBy(workflow.units, (unit) => keyOf(unit.level, fold(labelOf(unit))));
    this.holders = workflow.units.filter(({ id }) => !byId(before.units).has(id));
    this.ids = new IdMaker(workflow.units);
    for (const { path = [] } of this.holders.length > 0 ? people : []) {
      const words = path.map((name) => this.parse(name).word);
      words.forEach((word, i) => {
        getOrAdd(this.routes, keyOf(this.levels[depths[i]].id, word), () => new Set()).add(
          words.slice(0, i).join('\n'),
        );
      });
    }
  }

  /** The narrowest unit that the table vouches for. Nobody is put in a made-up unit: they fail closed. */
  place(person: Person): string | undefined {
    const { path = [] } = person;
    const current = this.pathOf(person.existing?.unit);
    let unit: Unit | undefined;
    for (const [i, depth] of this.depths.entries()) {
      const level = this.levels[depth];
      if (!path[i]) {
        if (path.slice(i).some(Boolean))
          this.notices.add('unplaced', `${describePerson(person)}: no ${labelOf(level)} given`);
        return unit?.id;
      }
      const name = this.parse(path[i]);
      const skipped = this.levels[(this.depths[i - 1] ?? -1) + 1];
      const next =
        skipped === level
          ? this.child(unit, level, name, current)
          : this.descendant(unit, level, name.word, current);
      if (!next) {
        this.notices.add(
          'unplaced',
          `${describePerson(person)}: the table does not say which ${labelOf(skipped)} holds ${name.name}`,
        );
        return unit?.id;
      }
      this.used.add((unit = next).id);
    }
    // The table knows nothing of narrower levels, so whoever has not moved keeps their place there.
    return !unit || current.some(({ id }) => id === unit.id) ? person.existing?.unit : unit.id;
  }

  describe(unitId: string | undefined): string {
    return describePath(this.pathOf(unitId));
  }

  describeOld(unitId: string | undefined): string {
    return describePath(unitPath(this.before, unitId));
  }

  /** Reports namesakes, and drops the holders that have lost all they held. */
  finish(): readonly Unit[] {
    const needed = new Set(this.before.units.flatMap(({ id }) => this.pathOf(id)));
    for (const holder of this.holders) {
      if (needed.has(holder) || this.used.has(holder.id))
        this.notices.add('holders', this.describe(holder.id));
      else this.units.delete(holder.id);
    }
    const units = [...this.units.values()];
    this.reportAlike('namesakes', units, (unit) => keyOf(unit.level, fold(labelOf(unit))));
    this.reportAlike('similarUnits', units, (unit) => keyOf(unit.parent, bare(labelOf(unit)) || unit.id));
    for (const { id } of this.inferred) this.notices.add('inferred', this.describe(id));
    const old = this.before.units;
    return units.length === old.length && units.every((unit, i) => unit === old[i]) ? old : units;
  }

  private reportAlike(topic: TopicName, units: Unit[], likeness: (unit: Unit) => string): void {
    for (const alike of groupBy(units, likeness).values()) {
      if (alike.length < 2 || !alike.some(({ id }) => this.used.has(id))) continue;
      this.notices.add(topic, listSome(alike.map(({ id }) => this.describe(id))));
    }
  }

  private pathOf(id: string | undefined): Unit[] {
    const unit = id === undefined ? undefined : this.units.get(id);
    return unit ? [...this.pathOf(unit.parent), unit] : [];
  }

  private child(
    parent: Unit | undefined,
    level: Level,
    name: Reference & { word: string },
    current: Unit[],
  ): Unit {
    const siblings = getOrAdd(this.byParent, keyOf(parent?.id, name.word), () => []);
    const found =
      name.id === undefined
        ? (current.find((unit) => siblings.includes(unit)) ?? siblings[0])
        : siblings.find(({ id }) => id === (this.renamedIds.get(name.id!) ?? name.id));
    if (found) return found;
    const older = this.awaitingParent(parent, level, name.word);
    const id =
      older?.id ?? (name.id === undefined ? this.ids.fromName(name.name, 'unit') : this.ids.like(name.id));
    const unit = {
      ...(older ?? { id, name: name.name, level: level.id }),
      ...(parent && { parent: parent.id }),
    };
    if (name.id !== undefined) this.renamedIds.set(name.id, id);
    this.units.set(id, unit);
    assertTableLimit('units', this.units.size - this.before.units.length);
    siblings.push(unit);
    return unit;
  }

  /** An older unit in a holder moves to its real parent, if the table has its name in just one place. */
  private awaitingParent(parent: Unit | undefined, level: Level, word: string): Unit | undefined {
    const key = keyOf(level.id, word);
    const [unit, ...namesakes] = this.byLevel.get(key) ?? [];
    if (!unit || namesakes.length > 0 || this.routes.get(key)?.size !== 1) return undefined;
    const old = byId(this.before.units);
    const oldParent = this.pathOf(parent?.id).findLast((above) => byId(this.before.levels).has(above.level));
    return old.has(unit.id) && old.get(unit.id)!.parent === oldParent?.id ? unit : undefined;
  }

  /** Across a level that the table lacks, only a unit that the workflow already has can be meant. */
  private descendant(
    ancestor: Unit | undefined,
    level: Level,
    word: string,
    current: Unit[],
  ): Unit | undefined {
    const candidates = (this.byLevel.get(keyOf(level.id, word)) ?? []).filter(
      (unit) => !ancestor || this.pathOf(unit.id).some(({ id }) => id === ancestor.id),
    );
    const stays = candidates.find((unit) => current.some(({ id }) => id === unit.id));
    if (stays || candidates.length !== 1) return stays;
    this.inferred.add(candidates[0]);
    return candidates[0];
  }
}
