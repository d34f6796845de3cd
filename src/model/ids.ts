import { byId } from './queries/lookup.ts';

const WORDS_IN_ID = 6;

/** Hands out ids that no item of the given lists has, and never one twice. */
export class IdMaker {
  private readonly indexes: ReadonlyMap<string, unknown>[];
  private readonly made = new Set<string>();
  private readonly lastNumber = new Map<string, number>();

  constructor(...lists: (readonly { id: string }[])[]) {
    this.indexes = lists.map(byId);
  }

  /** `s1`, `s2`, … counting on from the number of ids in use. */
  numbered(prefix: string): string {
    const used = this.indexes.reduce((sum, { size }) => sum + size, this.made.size);
    return this.firstFree(prefix, used + 1);
  }

  /** An id that reads well in a file: "Ada Byron" gives `ada-byron`, then `ada-byron-2`. */
  fromName(name: string, ifWordless: string): string {
    const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu);
    return this.like(words?.slice(0, WORDS_IN_ID).join('-') ?? ifWordless, '-');
  }

  /** `wanted` itself if it is free, else `wanted 2`, `wanted 3`, … */
  like(wanted: string, separator = ' '): string {
    if (this.isTaken(wanted)) return this.firstFree(wanted + separator, 2);
    this.made.add(wanted);
    return wanted;
  }

  private firstFree(stem: string, least: number): string {
    let number = Math.max(least, this.lastNumber.get(stem) ?? 0);
    while (this.isTaken(stem + number)) number++;
    this.lastNumber.set(stem, number);
    this.made.add(stem + number);
    return stem + number;
  }

  private isTaken(id: string): boolean {
    return this.made.has(id) || this.indexes.some((index) => index.has(id));
  }
}
