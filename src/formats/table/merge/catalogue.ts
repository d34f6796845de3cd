import { groupBy } from '../../../model/group-by.ts';
import { IdMaker } from '../../../model/ids.ts';
import { InputError, quote } from '../../../model/input-error.ts';
import { labelOf } from '../../../model/workflow.ts';
import type { Reference } from '../cells/references.ts';
import { getOrAdd } from '../collections.ts';
import { fold, listSome } from '../words.ts';
import type { MergeNotices } from './merge-notices.ts';

interface Item {
  id: string;
  name?: string;
}

/** The workflow's steps, or its roles: finds what a cell names, and keeps what has to be created. */
export class Catalogue {
  readonly created: Item[] = [];
  private readonly ids: IdMaker;
  private readonly items: Map<string, Item>;
  private readonly byId: Map<string, Item[]>;
  private readonly byName: Map<string, Item[]>;
  private readonly createdByName = new Map<string, Item>();
  /** What each id that the table spells out came to mean. Two of them never mean one item. */
  private readonly spelt = new Map<string, Item>();
  private readonly claimed = new Set<Item>();

  constructor(
    private readonly noun: 'step' | 'role',
    existing: readonly Item[],
    private readonly notices: MergeNotices,
  ) {
    this.ids = new IdMaker(existing);
    this.items = new Map(existing.map((item) => [item.id, item]));
    this.byId = groupBy(existing, (item) => fold(item.id));
    this.byName = groupBy(existing, (item) => fold(labelOf(item)));
  }

  knows({ id, name }: Reference): boolean {
    const word = fold(name);
    return id === undefined
      ? this.byId.has(word) || this.byName.has(word) || this.createdByName.has(word)
      : this.items.has(id);
  }

  find(reference: Reference): string | undefined {
    const { id, name } = reference;
    return (id === undefined ? this.findByWord(name) : this.findSpelt(id, name))?.id;
  }

  create({ id: speltId, name }: Reference): string {
    const id = this.ids.like(speltId ?? name);
    const item = id === name ? { id } : { id, name };
    this.created.push(item);
    this.items.set(id, item);
    this.claimed.add(item);
    getOrAdd(this.createdByName, fold(name), () => item);
    if (speltId !== undefined) this.spelt.set(speltId, item);
    return id;
  }

  private findByWord(text: string): Item | undefined {
    if (this.items.has(text)) return this.items.get(text);
    const word = fold(text);
    const matches = this.byId.get(word) ?? this.byName.get(word);
    if (!matches) return this.createdByName.get(word);
    if (matches.length === 1) return matches[0];
    const ids = listSome(matches.map(({ id }) => quote(id)));
    throw new InputError(
      '',
      `${matches.length} ${this.noun}s are called ${quote(text)}; name it by its id (${ids})`,
    );
  }

  /** Ids such as `step1` recur between workflows, so the name decides where the two disagree. */
  private findSpelt(id: string, name: string): Item | undefined {
    if (this.spelt.has(id)) return this.spelt.get(id);
    const free = (item: Item) => !this.claimed.has(item);
    const namesakes = (this.byName.get(fold(name)) ?? []).filter(free);
    const sameId = [this.items.get(id) ?? []].flat().find(free);
    const item = namesakes.length === 1 ? namesakes[0] : sameId;
    if (!item) return undefined;
    if (!namesakes.includes(item))
      this.notices.add('otherName', `${id}: ${name} in the table, ${labelOf(item)} here`);
    this.spelt.set(id, item);
    this.claimed.add(item);
    return item;
  }
}
