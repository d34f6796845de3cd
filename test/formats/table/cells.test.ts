// Cells mean what their format says.
import { describe, expect, test } from 'vitest';
import { encodingOptions } from '../../../src/formats/table/read/encodings.ts';
import { imported, lines, sheetXml, workbook } from './support.ts';

const book = (rows, after?) => workbook({ S: sheetXml(rows, after) });
const before = imported(lines('Login,Roles', 'th,Clerk')).workflow;

describe('workbooks', () => {
  test.each([
    ['true', 'false'],
    ['1', '0'],
  ])('Booleans as %s and %s', (yes, no) => {
    const cell = (value) => `<c t="b"><v>${value}</v></c>`;
    expect(
      imported(
        book([
          ['Login', 'Enabled'],
          ['th', cell(yes)],
          ['ow', cell(no)],
        ]),
      ).people,
    ).toEqual(['th']);
  });

  test.each([
    ['<c><f>A1</f></c>', 'formulas'],
    ['<c><f>A1</f><v/></c>', 'formulas'],
    ['<c t="str"><f>A1</f></c>', 'formulas'],
    ['<c t="e"><v>#DIV/0!</v></c>', 'errors'],
    ['<c t="e"><v>#NEW</v></c>', 'errors'],
    ['#BEZUG!', 'errors'],
    ['#¡VALOR!', 'errors'],
    ['#NV', 'errors'],
    ['Err:502', 'errors'],
    ['????', 'lostLetters'],
  ])('%s is no role or unit, and takes no role away', (cell, topic) => {
    const { people, doubts } = imported(
      book([
        ['Login', 'Dept', 'Roles'],
        ['th', cell, cell],
      ]),
      before,
    );
    expect([people, doubts]).toEqual([['th|||Clerk'], [topic]]);
  });

  test('a formula that gave empty text is blank', () => {
    const { people, said } = imported(
      book([
        ['Login', 'Roles'],
        ['th', '<c t="str"><f>""</f><v></v></c>'],
      ]),
      before,
    );
    expect([people, said.formulas]).toEqual([['th'], undefined]);
  });

  test('a lost status or end date does not count as active', () => {
    for (const heading of ['Status', 'Disabled', 'Leaving date']) {
      expect(
        imported(
          book([
            ['Login', heading],
            ['th', '<c><f>A1</f></c>'],
          ]),
        ).people,
      ).toEqual([]);
    }
  });

  test('a merged mark belongs to each of its columns, and a merged title does not', () => {
    const rows = [['Who does what'], ['Login', 'a', 'b', 'c'], ['th', 'x'], ['ow'], ['ek', '', '', 'x']];
    const merges = '<mergeCell ref="A1:D1"/><mergeCell ref="B3:C4"/>';
    expect(imported(book(rows, merges)).people).toEqual(['th||||a,b', 'ow||||a,b', 'ek||||c']);
  });

  test('hidden rows are doubted, or left out', () => {
    const bytes = workbook({
      S: sheetXml([['Login'], ['th']]).replace(
        '</sheetData>',
        '<row hidden="true"><c t="str"><v>ow</v></c></row>$&',
      ),
    });
    expect(imported(bytes)).toMatchObject({ people: ['th', 'ow'], doubts: ['hiddenRows'] });
    expect(imported(bytes, undefined, { skipHidden: true })).toMatchObject({ people: ['th'], doubts: [] });
  });

  test('a moment of expiry keeps its time', () => {
    const rows = [
      ['Login', 'Expires'],
      ['th', '<c s="0"><v>47649.75</v></c>'],
      ['ow', '<c s="0"><v>47649</v></c>'],
    ];
    const styles = '<s><cellXfs><xf numFmtId="22"/></cellXfs></s>';
    expect(imported(workbook({ S: sheetXml(rows) }, { styles })).people).toEqual(['th']);
  });
});

test('a name with some letters lost is kept and doubted; a question is not', () => {
  expect(imported(lines('Login,Name', 'ow,Otto M?ller'))).toMatchObject({
    people: ['ow|Otto M?ller'],
    doubts: ['lostLetters'],
  });
  expect(imported(lines('Login,Step', 'ow,All in order?')).doubts).toEqual([]);
});

test('"null" is a login beside one name, and a blank beside several', () => {
  const { people, workflow } = imported(lines('Login,Name', 'null,Chris Null', 'none,Ida None', 'n/a,Kim'));
  expect(people).toEqual(['null|Chris Null', 'none|Ida None']);
  expect(imported(lines('Login,Role', 'null,A', 'NONE,A'), workflow).people).toEqual([
    'null|Chris Null||A',
    'none|Ida None||A',
  ]);
  expect(imported(lines('Login,Name', 'NULL,Kim', 'NULL,Ida', 'th,Tove')).people).toEqual(['th|Tove']);
});

describe('encodings', () => {
  const table = (hex) => Buffer.concat([Buffer.from('Login,Name\na,'), Buffer.from(hex, 'hex')]);

  test.each([
    ['windows-1251', 'c8e2e0edeee2', 'Иванов'],
    ['koi8-r', 'e9d7c1cecfd7', 'Иванов'],
    ['gb18030', 'd5c5ceb0', '张伟'],
    ['shift_jis', '8db293a1955c', '佐藤表'],
    ['euc-kr', 'b1e8b9cec1d8', '김민준'],
  ])('%s is refused until it is named, and offered', (encoding, hex, name) => {
    expect(() => imported(table(hex))).toThrow('line 2: the encoding is neither');
    expect(imported(table(hex), undefined, { encoding }).people).toEqual([`a|${name}`]);
    expect(encodingOptions(table(hex))).toContainEqual(expect.objectContaining({ encoding, sample: name }));
  });

  test('Central European letters read as Western ones are a doubt', () => {
    const bytes = table('a3756b61737a');
    expect(imported(bytes).notices.at(-1)).toMatchObject({ isDoubt: true });
    expect(imported(bytes, undefined, { encoding: 'cp1250' }).people).toEqual(['a|Łukasz']);
  });

  test('Unicode is read as such whatever is named, and a wrong name is refused', () => {
    expect(imported('Name\nИванов', undefined, { encoding: 'cp932' }).people).toEqual(['Иванов']);
    expect(() => imported('Name\nA', undefined, { encoding: 'klingon' })).toThrow(
      'no encoding is called "klingon"',
    );
    expect(() => imported(table('ff'), undefined, { encoding: 'euc-jp' })).toThrow(
      'line 2: this is not euc-jp text',
    );
  });
});
