// The flags that point at a sheet, a row or a column of a table.
import type { Book } from '../formats/table/sheet.ts';
import { fold, listSome } from '../formats/table/words.ts';
import { InputError, quote } from '../model/input-error.ts';
import { UsageError } from './command.ts';
import type { TableFlags } from './table-options.ts';

export function placeFlags({ sheets }: Book, flags: TableFlags): { sheet?: number; headerRow?: number } {
  const names = sheets.map(({ name }) => name);
  return {
    sheet: flags.sheet === undefined ? undefined : indexIn(names, flags.sheet, 'sheet'),
    headerRow: headerRowOf(flags['header-row']),
  };
}

export function columnFlags(flags: TableFlags): { meaning: string; column: string }[] {
  const id = flags['id-column'];
  return [...(flags.column ?? []), ...(id === undefined ? [] : [`id=${id}`])].map((mapping) => {
    const [, meaning, column] = /^(.*?)=(.+)$/s.exec(mapping) ?? [];
    if (column) return { meaning, column };
    throw new UsageError(`--column needs MEANING=COLUMN, as in id=Login, not ${quote(mapping)}`);
  });
}

function headerRowOf(text: string | undefined): number | undefined {
  if (text === undefined || /^\d+$/.test(text)) return text === undefined ? text : Number(text);
  throw new UsageError(`--header-row needs a row's number, or 0 for none, not ${quote(text)}`);
}

/** By name, or else by number from 1. */
export function findIndex(names: readonly string[], wanted: string): number | undefined {
  const named = names.findIndex((name) => fold(name) === fold(wanted));
  if (named >= 0) return named;
  return /^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length ? Number(wanted) - 1 : undefined;
}

export function indexIn(names: readonly string[], wanted: string, noun: string): number {
  const index = findIndex(names, wanted);
  if (index !== undefined) return index;
  const known = listSome(
    names.map((name, i) => (name ? quote(name) : i + 1)),
    30,
  );
  throw new InputError('', `there is no ${noun} ${quote(wanted)}; the ${noun}s are ${known}`);
}
