import { print, printPartOfLine } from './terminal.ts';

const ITEMS_AT_ONCE = 10_000;

// Unlike assignment, fromEntries makes `__proto__` an ordinary key.
const mapsAsObjects = (_key: string, value: unknown) =>
  value instanceof Map ? Object.fromEntries(value as Map<string, unknown>) : value;

/** One line, with each Map as an object. Millions of access conflicts would not fit in one string. */
export function printJson(record: object): void {
  const isLong = (entry: [string, unknown]): entry is [string, unknown[]] =>
    Array.isArray(entry[1]) && entry[1].length > ITEMS_AT_ONCE;
  const entries = Object.entries(record);
  const short = JSON.stringify(Object.fromEntries(entries.filter((entry) => !isLong(entry))), mapsAsObjects);
  let pending = short.slice(0, -1);
  for (const [key, items] of entries.filter(isLong)) {
    pending += `,${JSON.stringify(key)}:[`;
    for (let start = 0; start < items.length; start += ITEMS_AT_ONCE) {
      const text = JSON.stringify(items.slice(start, start + ITEMS_AT_ONCE), mapsAsObjects);
      printPartOfLine(pending + text.slice(1, -1));
      pending = ',';
    }
    pending = ']';
  }
  print(`${pending}}`);
}
