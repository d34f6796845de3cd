import { InputError } from '../../../model/input-error.ts';
import type { OnProgress, Sheet } from '../sheet.ts';
import { assertTableLimit, Collector } from './collector.ts';
import { readNumberFormats } from './number-formats.ts';
import { isShownText, readWorksheet, unescapeText, type WorkbookContext } from './read-worksheet.ts';
import { unzipParts } from './unzip.ts';
import { type Attributes, isTrue, walkXml } from './walk-xml.ts';

type Parts = Map<string, Uint8Array>;

/**
 * Reads the sheets of an XLSX file. The spreadsheet libraries trust a zip's declared sizes, fill in every
 * empty cell of a range and drop the format that gives an id its leading zeros, so this goes to the XML.
 */
export function readWorkbook(bytes: Uint8Array, onProgress?: OnProgress): Sheet[] {
  const parts = unzipParts(bytes);
  const path = linksOf(parts, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const workbook = parts.get(path);
  const { listed, countsFrom1904, isUncalculated } = readContents(workbook);
  const links = linksOf(parts, path);
  const linked = (type: string) => parts.get(links.find((link) => link.type === type)?.path ?? '');
  const [strings, styles] = [linked('sharedStrings'), linked('styles')];
  const context: WorkbookContext = {
    strings: strings ? readSharedStrings(strings) : [],
    formats: styles ? readNumberFormats(styles, countsFrom1904) : [],
    collector: new Collector(),
    isUncalculated,
  };
  const paths = new Map(links.map((link) => [link.id, link.path]));
  return listed.map(({ name = '', state = 'visible', ...others }, i) => {
    const id = Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1];
    const sheetPath = paths.get(id) ?? '';
    const part = parts.get(sheetPath);
    if (!part) throw new InputError(`sheet ${name}`, 'this part of the workbook is missing');
    // Each part is read once, however many sheets claim it.
    parts.delete(sheetPath);
    const sheet = readWorksheet(name, part, context, (done) => onProgress?.((i + done) / listed.length));
    return { ...sheet, isHidden: state !== 'visible' };
  });
}

function readContents(workbook: Uint8Array | undefined) {
  const listed: Attributes[] = [];
  let countsFrom1904 = false;
  let isUncalculated = false;
  const open = (name: string, attributes: Attributes) => {
    if (name === 'sheet') assertTableLimit('sheets', listed.push(attributes));
    if (name === 'workbookPr') countsFrom1904 ||= isTrue(attributes.date1904);
    if (name === 'calcPr') isUncalculated ||= isTrue(attributes.fullCalcOnLoad);
  };
  if (workbook) walkXml('the list of sheets', workbook, { open });
  if (listed.length > 0) return { listed, countsFrom1904, isUncalculated };
  throw new InputError('', 'this archive is not an XLSX workbook; save the table as XLSX or CSV');
}

/** What a part refers to, each with the last word of its type and its path in the archive. */
function linksOf(parts: Parts, source: string) {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const bytes = parts.get(`${folder}_rels/${source.slice(folder.length)}.rels`);
  const links: { id?: string; type?: string; path: string }[] = [];
  const open = (name: string, attributes: Attributes) => {
    if (name !== 'Relationship') return;
    const { Id: id, Type: type, Target: target } = attributes;
    if (!target) return;
    const path = target.startsWith('/') ? target.slice(1) : folder + target.replace(/^\.\//, '');
    links.push({ id, type: type?.split('/').at(-1), path: path.toLowerCase() });
  };
  if (bytes) walkXml('the list of parts', bytes, { open });
  return links;
}

function readSharedStrings(bytes: Uint8Array): string[] {
  const strings: string[] = [];
  let content = '';
  walkXml('the shared text', bytes, {
    text(text, path) {
      if (isShownText(path)) content += text;
    },
    close(name) {
      if (name !== 'si') return;
      assertTableLimit('different values', strings.push(unescapeText(content)));
      content = '';
    },
  });
  return strings;
}
