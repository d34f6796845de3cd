import fc from 'fast-check';
import { expect, test } from 'vitest';
import { guessLayout, tableIn } from '../../../src/formats/table/choices.ts';
import { FIELDS, TABLE_LAYOUTS } from '../../../src/formats/table/fields.ts';
import { readTable } from '../../../src/formats/table/read-table.ts';
import { InputError } from '../../../src/model/input-error.ts';
import { tinyWorkflow } from '../../support/arbitrary-workflow.ts';
import { imported, sheetXml, workbook } from './support.ts';

const HEADINGS =
  'Id,Name,Division,Department,Team,Level: X,Path,Roles,Steps,Step: s1,Kind,Status,Valid to,Inherits,Planned step,Email,'.split(
    ',',
  );
const VALUES = [
  '',
  '',
  'x',
  'a',
  'A',
  'u1',
  's1',
  's2',
  'r1',
  'role',
  'no',
  '/a/b',
  '/a',
  'a [id: b]',
  ' [id: ]',
  'CN=,OU=\\',
  '__proto__',
  '1/2/2030',
  '99999999',
  '"',
  '?',
  "X'20'",
];
const heading = fc.constantFrom(...HEADINGS);
const cell = fc.oneof(
  { arbitrary: fc.constantFrom(...VALUES), weight: 12 },
  { arbitrary: fc.string({ unit: 'grapheme' }), weight: 1 },
);
const table = fc.integer({ min: 1, max: 6 }).chain((width) => {
  const rowOf = (cells) => fc.array(cells, { minLength: width, maxLength: width });
  return fc
    .tuple(rowOf(heading), fc.array(rowOf(cell), { maxLength: 6 }))
    .map(([head, rows]) => [head, ...rows]);
});
const csvOf = (rows) =>
  Buffer.from(rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`)).join('\n'));
const numRuns = Number(process.env.FUZZ_RUNS ?? 500);

/** `imported` validates the workflow; a fault there names a list, as no refusal of a table does. */
function outcomeOf(attempt) {
  try {
    attempt();
    return 'workflow';
  } catch (error) {
    if (!(error instanceof InputError) || /^\w+\[/.test(error.place)) throw error;
    return 'refusal';
  }
}

test('any table, mapped in any way, gives a valid workflow or a refusal', () => {
  const outcomes = [];
  const fields = fc.option(fc.array(fc.constantFrom(...Object.keys(FIELDS)), { minLength: 7 }), { freq: 2 });
  const tableLayout = fc.constantFrom(undefined, undefined, ...Object.keys(TABLE_LAYOUTS));
  fc.assert(
    fc.property(
      table,
      tinyWorkflow,
      fields,
      tableLayout,
      fc.boolean(),
      (rows, workflow, fields, tableLayout, flag) => {
        const attempt = () => {
          const book = readTable(csvOf(rows));
          const layout = guessLayout(workflow, book, { tableLayout });
          if (fields) layout.fields = tableIn(book, layout).headings.map((_, i) => fields[i] ?? 'ignore');
          imported(csvOf(rows), workflow, { ...layout, createSteps: flag, removeLeavers: flag });
        };
        outcomes.push(outcomeOf(attempt));
      },
    ),
    { seed: 11, numRuns },
  );
  expect(outcomes.filter((outcome) => outcome === 'workflow').length).toBeGreaterThan(numRuns / 5);
});

test('damaged text and workbooks give a valid workflow or a refusal', () => {
  const rows = [
    ['Id', 'Department', 'Roles'],
    ['a', 'Audit', '<c r="C2" s="0"><v>1</v></c>'],
  ];
  const xml = sheetXml(rows, '<mergeCell ref="B1:B2"/>');
  const damage = (bytes, changes) => {
    const copy = Uint8Array.from(bytes);
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return copy;
  };
  const changes = fc.array(fc.tuple(fc.nat(5000), fc.nat(255)), { maxLength: 3 });
  const outcomes = new Set();
  fc.assert(
    fc.property(changes, (changes) => {
      const inner = Buffer.from(damage(Buffer.from(xml), changes)).toString();
      for (const bytes of [
        damage(csvOf(rows), changes),
        damage(workbook({ S: xml }), changes),
        workbook({ S: inner }),
      ]) {
        outcomes.add(outcomeOf(() => imported(bytes)));
      }
    }),
    { seed: 12, numRuns: numRuns / 5 },
  );
  expect(outcomes).toEqual(new Set(['workflow', 'refusal']));
});
