import { dateOfSerial } from '../cells/dates.ts';
import { walkXml } from './walk-xml.ts';

/** Turns a stored number into the text that its cell shows, as far as that matters to an id or a date. */
export type NumberFormat = (value: number) => string;

export const plainNumber: NumberFormat = (value) => String(Number(value.toPrecision(15)));

const DAYS_FROM_1900_TO_1904 = 1462;
const DATE_AND_TIME = 22;
const isBuiltInDate = (id: number) => (id >= 14 && id <= 17) || (id >= 27 && id <= 36);

/** The format of each cell style, by the style's index. */
export function readNumberFormats(styles: Uint8Array, countsFrom1904: boolean): NumberFormat[] {
  const asDate: NumberFormat = (value) =>
    dateOfSerial(value + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0)) ?? plainNumber(value);
  const asMoment: NumberFormat = (value) =>
    value >= 1 ? `${asDate(value)} ${timeOf(value)}` : asDate(value);
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  walkXml('the styles', styles, {
    open(name, attributes, path) {
      if (name === 'numFmt' && path.at(-1) === 'numFmts') {
        const { numFmtId, formatCode = '' } = attributes;
        custom.set(Number(numFmtId), customFormat(formatCode.slice(0, 255), asDate, asMoment));
      } else if (name === 'xf' && path.at(-1) === 'cellXfs') {
        const id = Number(attributes.numFmtId);
        formats.push(
          custom.get(id) ?? (id === DATE_AND_TIME ? asMoment : isBuiltInDate(id) ? asDate : plainNumber),
        );
      }
    },
  });
  return formats;
}

function customFormat(code: string, asDate: NumberFormat, asMoment: NumberFormat): NumberFormat {
  const padded = /^(?:"([^"]*)")?(0+)$/.exec(code);
  if (padded) return (value) => (padded[1] ?? '') + plainNumber(value).padStart(padded[2].length, '0');
  const signs = code.replace(/"[^"]*"|\[[^\]]*]|\\./g, '');
  return /[dy]/i.test(signs) ? (/h/i.test(signs) ? asMoment : asDate) : plainNumber;
}

const DAY_SECONDS = 86_400;

function timeOf(serial: number): string {
  const seconds = Math.min(Math.round((serial % 1) * DAY_SECONDS), DAY_SECONDS - 1);
  return new Date(seconds * 1000).toISOString().slice(11, 19);
}
