import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LOG_LIMITS } from '../../../src/formats/log/limits.ts';
import { openLog } from '../../../src/formats/log/open-log.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { lines, sheetXml, workbook } from '../table/support.ts';
import { casesOf, read } from './support.ts';
import { attribute, event, trace, xes } from './xes.ts';

const XES = xes(trace('1', event('Pay', 'Zoë'), event('Book', 'bo')), trace('2', event('Pay', 'bo')));
const ROWS = [
  ['Case ID', 'Activity', 'Resource'],
  ['1', 'Pay', 'Zoë'],
  ['2', 'Pay', 'bo'],
  ['1', 'Book', 'bo'],
];
const CSV = lines(...ROWS);

test.for(
  Object.entries({
    XES,
    'gzipped XES': gzipSync(XES),
    'XES in UTF-16': Buffer.from(`\ufeff${XES}`, 'utf16le'),
    'XES in Latin-1': Buffer.from(XES.replace('?>', ' encoding="ISO-8859-1"?>'), 'latin1'),
    'XES spelt otherwise': XES.replace(
      /key="(.*?)" value="(.*?)"\/>/g,
      "value = '$2'\nkey='$1'></string><!-- <event> -->",
    ).replace('ë', '&#xEB;'),
    CSV,
    'gzipped CSV': gzipSync(CSV),
    'CSV in Windows-1252, under a title': Buffer.from(`Export\r\n\r\n${CSV.replaceAll(',', ';')}`, 'latin1'),
    'two exports joined': lines(...ROWS.slice(0, 3), ROWS[0], ROWS[3]),
    XLSX: workbook({ About: sheetXml([['Made today']]), Events: sheetXml(ROWS) }),
  }),
)('reads %s', async ([, content]) =>
  expect(casesOf(await read(content))).toEqual(['1: Pay/Zoë Book/bo', '2: Pay/bo']),
);

describe('XES', () => {
  test('takes only an event’s own attributes, and only completions', async () => {
    const person = attribute('org:resource', 'not the performer');
    const log = await read(
      xes(
        `<global scope="event">${person}</global>`,
        trace('a &amp; b', person, event('Pay', '', `<list key="x">${person}</list>`)),
        trace(
          'same',
          ...['COMPLETE', 'start'].map((state) =>
            event('Pay', '__proto__', attribute('lifecycle:transition', state)),
          ),
        ),
        trace('same'),
        '<trace/>',
        event('Pay', 'bo'),
      ),
    );
    expect(casesOf(log)).toEqual(['a & b: Pay/', 'same: Pay/__proto__', 'same: ', 'Trace 4: ']);
    expect([log.lifecycles, log.caseless]).toEqual([new Map([['start', 1]]), 1]);
  });

  test('passes over megabytes of statistics before the first trace', async () => {
    const statistics = attribute('variant'.repeat(1000), 1).repeat(1000);
    expect(casesOf(await read(xes(statistics, trace('1', event('Pay', 'bo')))))).toEqual(['1: Pay/bo']);
  });

  test('can be told other keys, which the preview lists', async () => {
    const text = xes(trace('1', event('Pay', 'bo', attribute('by', 'al') + attribute('order', '7'))));
    expect((await (await openLog(Buffer.from(text))).preview()).headings).toContain('by');
    expect(casesOf(await read(text, { columns: { person: 'by', case: 'order' } }))).toEqual(['7: Pay/al']);
    await expect(read(text, { columns: { person: 'bye' } })).rejects.toThrow(
      'no event has the attribute "bye"',
    );
  });
});

describe('a table', () => {
  test.for([
    'ID_,TASK_DEF_KEY_,PROC_INST_ID_,NAME_,ASSIGNEE_,END_TIME_,DELETE_REASON_',
    'id,taskDefinitionKey,processInstanceId,name,assignee,endTime,deleteReason',
  ])('of an engine counts only finished tasks: %s', async (headings) => {
    const text = lines(
      headings,
      '1,pay,p,Pay it,al,2030-01-02 10:00,completed',
      '2,pay,p,Pay it,bo,2030-01-01 10:00,NULL',
      '3,pay,p,Pay it,cy,2030-01-03 10:00,deleted',
      '4,pay,p,Pay it,di,NULL,NULL',
      '5,pay,,Pay it,ed,2030-01-03 10:00,',
    );
    const log = await read(text, { steps: [{ id: 'pay', name: 'Renamed' }] });
    expect(casesOf(log)).toEqual(['p: pay/bo pay/al']);
    expect([[...log.lifecycles.keys()], log.caseless]).toEqual([['deleted', 'not finished'], 1]);
    expect((await read(text)).activities).toEqual(['Pay it']);
  });

  test('prefers who completed a task to whom it was assigned', async () =>
    expect(
      casesOf(await read('PROC_INST_ID_,NAME_,ASSIGNEE_,COMPLETED_BY_\np,Pay,al,bo\np,Book,al,')),
    ).toEqual(['p: Pay/bo Book/al']));

  test('takes a status for a lifecycle only if its values are such', async () => {
    const lifecycleOf = async (...states) =>
      (await read(lines('Case,Activity,User,Status', ...states.map((state) => `1,Pay,al,${state}`)))).columns
        .lifecycle;
    expect([await lifecycleOf('COMPLETED', 'CANCELED'), await lifecycleOf('Completed', 'Approved')]).toEqual([
      'Status',
      '',
    ]);
  });

  test.for([
    [['13/02/2030 1:05 PM', '01/02/2030 12:00 AM'], '2030-02-01 00:00:00 2030-02-13 13:05:00'],
    [['03/02/2030 10:00', '01/02/2030 10:00'], '03/02/2030 10:00:00 01/02/2030 10:00:00'],
    [['1893456000000', '2029-12-31T23:59:58.123+02:00'], '2029-12-31 23:59:58 2030-01-01 00:00:00'],
  ])('sorts by time unless the dates could be read in two ways: %j', async ([times, expected]) => {
    const log = await read(lines('Case,Activity,User,Timestamp', ...times.map((time) => `1,Pay,al,${time}`)));
    expect(casesOf(log, ({ time }) => time)).toEqual([`1: ${expected}`]);
  });

  test('is read alike wherever its pieces are cut, and rows keep their numbers', async () => {
    const rows = Array.from(
      { length: 9000 },
      (_, i) => `${i},"Pay, ""now""\r\nor never",é${i % 7} 5"${i % 50 ? '' : '\r\n'}`,
    );
    const text = ['Case,Activity,User', ...rows].join('\r\n');
    expect(casesOf(await read(text))).toEqual(rows.map((_, i) => `${i}: Pay, "now"\nor never/é${i % 7} 5"`));
    await expect(read(`${text}\r\n1,Pay`)).rejects.toThrow('row 9182: the row has 2 cells under 3 headings');
  });
});

const LONG = xes(...Array.from({ length: 2000 }, (_, i) => trace(i, event('Pay', `p${i}`))));
const withChecksumSpoilt = (packed) => packed.map((byte, i) => (i === packed.length - 6 ? ~byte : byte));

test.for(
  [
    ['', 'the file is empty'],
    ['{"format":"wsp-workflow"}', 'this is not an event log'],
    ['<definitions/>', 'line 1: this XML is not an XES log'],
    ['<log/>', 'the log has no events'],
    ['<!DOCTYPE log [<!ENTITY a "b">]><log/>', 'line 1: expected a tag'],
    [LONG.slice(0, -30), 'line 6001: the file ends inside <event>'],
    [LONG.replace('p1500"/></event>', 'p1500"/>'), 'line 4505: </trace> does not close <event>'],
    [LONG.replace('p1500', 'R&D'), 'line 4504: "&" is not an escape'],
    [LONG + LONG, 'line 6005: more follows the end of the log'],
    [gzipSync(LONG).subarray(0, 5000), 'the gzip data is damaged or cut short'],
    [withChecksumSpoilt(gzipSync(LONG)), 'the gzip data is damaged'],
    [Buffer.concat([Buffer.from(`${CSV}\n`.repeat(2000)), Buffer.from([0xff])]), 'line 8001: the encoding'],
    [`${CSV}\n3,"Pay,al`, 'row 5: a cell opens with a quotation mark'],
    [`${CSV}\n3,Pay,\0`, 'row 5: the file holds binary data'],
    [`${CSV}\n3,Pay,Roe, Al`, 'row 5: the row has 4 cells'],
    [
      'Ticket,What,User\n1,Pay,al',
      'no column is known to hold the case and activity; the columns are "Ticket"',
    ],
    [`${CSV}\n3,Pay,${'x'.repeat(1001)}`, 'row 5: the log is past the limit of 1,000 characters in a name'],
    [
      lines(CSV, ...Array.from({ length: LOG_LIMITS.activities }, (_, i) => `1,${i},al`)),
      'limit of 20,000 activities',
    ],
    [gzipSync(`<log><!--${' '.repeat(5e6)}`), 'characters in a tag or row'],
    [`<log>${'<list>'.repeat(200)}`, 'elements nest past the limit'],
  ].map(([content, message]) => [message, content]),
)('refuses: %s', ([message, content]) => expect(read(content)).rejects.toThrow(message));

test('whatever is done to a log, it is read or refused', () => {
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc.constantFrom(...'<>"&,\n/', '<event>', '</trace>', '<!--').map(Buffer.from),
  );
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(12), bytes), { minLength: 1, maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(XES, CSV, gzipSync(XES)), splices, async (source, edits) => {
      const spoilt = [...Buffer.from(source)];
      for (const [at, length, put] of edits) spoilt.splice(at % spoilt.length, length, ...put);
      const result = await read(spoilt).catch((error) => error);
      if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
      else expect(casesOf(result)).toHaveLength(result.starts.length - 1);
    }),
    { seed: 1, numRuns: 600 },
  );
});
