// An XLSX workbook of one sheet. Every cell is text, so a spreadsheet runs none as a formula.
import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Places in `STYLES`. */
const STYLE = { plain: 0, heading: 1, upright: 2, mark: 3 };
const STYLES = `<styleSheet xmlns="${MAIN}">\
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>\
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>\
<cellXfs count="4"><xf/><xf fontId="1" applyFont="1"/>\
<xf fontId="1" applyFont="1" applyAlignment="1"><alignment horizontal="center" textRotation="90"/></xf>\
<xf applyAlignment="1"><alignment horizontal="center"/></xf></cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const WIDTHS = { least: 4, most: 60 };

/** The first row and column stay in view. A grid has upright headings over narrow columns. */
export function writeWorkbook(
  name: string,
  rows: readonly string[][],
  look: 'list' | 'grid',
): Uint8Array<ArrayBuffer> {
  const styleOf = (row: number, column: number) => {
    if (look === 'grid' && column > 0) return row === 0 ? STYLE.upright : STYLE.mark;
    return row === 0 || look === 'grid' ? STYLE.heading : STYLE.plain;
  };
  const columns = rows[0].map((_, column) => {
    const measured = styleOf(0, column) === STYLE.upright ? rows.slice(1) : rows;
    const width = measured.reduce((widest, row) => Math.max(widest, row[column].length + 2), WIDTHS.least);
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(width, WIDTHS.most)}" customWidth="1"/>`;
  });
  const data = rows.map((cells, row) => {
    const filled = cells.map(
      (text, column) =>
        text &&
        `<c r="${lettersOf(column)}${row + 1}" s="${styleOf(row, column)}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`,
    );
    return `<row r="${row + 1}">${filled.join('')}</row>`;
  });
  const relations = (...parts: [type: string, target: string][]) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${parts
      .map(
        ([type, target], i) =>
          `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
      )
      .join('')}</Relationships>`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types">\
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>\
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>\
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
    '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">\
<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>\
<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([path, xml]): [string, Uint8Array] => [
    path,
    strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`),
  ]);
  // A fixed date, so that equal rows give equal bytes.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0) });
}

const lettersOf = (column: number): string =>
  (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** What XML cannot hold is written in the workbook's own way, as `_x0007_`. */
const escaped = (text: string) =>
  text
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
