import { recognise } from '../shared/recognise.ts';
import { unicodeEncoding } from '../shared/text.ts';
import { findLayout } from '../table/read/read-text.ts';
import { looksLikeLog } from './guess-columns.ts';
import { isGzip } from './stream.ts';

/** From the first bytes of a file, which say nothing of a workbook. Only logs are read gzipped. */
export function startsLikeLog(opening: Uint8Array): boolean {
  if (isGzip(opening)) return true;
  const kind = recognise(opening);
  const start = new TextDecoder(unicodeEncoding(opening)).decode(opening).replace(/\r\n?/g, '\n');
  if (kind === 'bpmn') {
    return /<(?![?!])(?:[^\s>:]+:)?([^\s>/]+)/.exec(start.replace(/<!--[^]*?(-->|$)/g, ''))?.[1] === 'log';
  }
  if (kind !== 'table') return false;
  const { text, layout } = findLayout(start);
  // Headings are compared without their punctuation, so quotation marks need no reading.
  return looksLikeLog(text.split('\n').map((line) => line.split(layout.delimiter)));
}
