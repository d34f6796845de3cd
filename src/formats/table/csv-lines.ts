// CSV that a spreadsheet opens as text, whatever the cells hold.
import Papa from 'papaparse';
import { guard } from './cells/guard.ts';

export const csvLine = (cells: string[]): string =>
  Papa.unparse([cells.map(guard)], { quotes: (cell: string) => /[;\t]/.test(cell) });

// Without the mark, Excel reads UTF-8 as a legacy code page.
export const csvFile = (lines: string[]): string => `\ufeff${lines.join('\r\n')}\r\n`;
