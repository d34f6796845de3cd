import { describe, expect, test } from 'vitest';
import { openWorkflow } from '../../src/formats/open-workflow.ts';
import { recognise } from '../../src/formats/shared/recognise.ts';
import { decodeText } from '../../src/formats/shared/text.ts';
import { sampleFile } from '../model/sample.ts';
import { refusalOf, utf8 } from '../support/refusal.ts';

const savedAs = {
  'UTF-8': utf8,
  'UTF-8 with a mark': (text) => utf8(`\ufeff${text}`),
  'UTF-16 with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 without one': (text) => Buffer.from(text, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe.for(Object.keys(savedAs))('in %s', (encoding) => {
  const save = savedAs[encoding];

  test('a workflow opens', () => {
    const file = { ...sampleFile(), name: 'Rückerstattung 退款' };
    expect(openWorkflow(save(`\r\n${JSON.stringify(file)}`))).toEqual(file);
  });

  test('files are told apart by how they start', () => {
    const kinds = {
      '{ "steps"': 'workflow',
      '// Draft\n{ "format": "wsp-workflow"': 'workflow',
      '[{"id"': 'workflow',
      '\n# steps : 3': 'benchmark',
      '<?xml version': 'bpmn',
      '<bpmn:definitions': 'bpmn',
      '#TYPE Microsoft.ActiveDirectory': 'table',
      '{0a1b2c3d-0000-0000-0000-000000000000},Kim': 'table',
      '[Name],[Team]': 'table',
    };
    expect(Object.keys(kinds).map((text) => recognise(save(text)))).toEqual(Object.values(kinds));
  });
});

test('an archive is taken for a workbook', () => expect(recognise(utf8('PK\x03\x04'))).toBe('workbook'));

test('bytes that are not UTF-8 are Windows-1252', () =>
  expect(decodeText(Uint8Array.of(0x80, 0x92, 0xe4))).toEqual({ text: '€’ä', encoding: 'windows-1252' }));

test('a workflow file in a code page is refused rather than garbled', () =>
  expect(refusalOf(() => openWorkflow(Buffer.from('{\n"name": "Prüfen"}', 'latin1')))).toBe(
    'line 2: this is not UTF-8 text; save the file as UTF-8',
  ));

test('cut-off UTF-16 is refused', () =>
  expect(refusalOf(() => decodeText(Uint8Array.of(0xff, 0xfe, 0x41)))).toContain(
    'UTF-16 text but is damaged',
  ));

test.for([
  ['', 'the file is empty'],
  ['<definitions/>', 'a BPMN model must be imported or converted first'],
  ['id,name', 'neither a workflow file nor a benchmark instance'],
])('%j does not open', ([text, message]) =>
  expect(refusalOf(() => openWorkflow(utf8(text)))).toContain(message),
);
