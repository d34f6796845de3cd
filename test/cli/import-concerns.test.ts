import { expect, test } from 'vitest';
import { importTable } from '../../src/cli/convert-table.ts';
import { importConcerns } from '../../src/cli/import-concerns.ts';
import { planCsvOf } from '../../src/cli/write-plan.ts';
import { writeWorkflowJson } from '../../src/formats/json/workflow-json.ts';
import { keepDoubts } from '../../src/formats/shared/imported.ts';
import { workflowOf } from '../formats/table/support.ts';

const blank = workflowOf({ steps: [{ id: 'pay' }] });
const convert = (workflow, table) =>
  keepDoubts(importTable(workflow, Buffer.from(table), {}), 'staff.csv').workflow;

test('doubts and leavers with access stand beside the verdict', () => {
  const workflow = convert(blank, 'Login,Status,Step,vpn_enabled\nth,Active,pay,no\now,Left,pay,yes');
  const { phrases, fields, describe } = importConcerns(workflow);
  expect(phrases).toEqual(['1 leaver with access', '1 import warning']);
  expect(fields.leaversWithAccess).toEqual([
    { id: 'ow', reason: 'left', cause: 'Status is Left', holds: ['pay'] },
  ]);
  expect(describe().join('\n')).toContain('ow holds pay, though Status is Left');
  expect(describe().at(-1)).toBe('      vpn_enabled might exclude th by "no"');
});

test('a clean table leaves nothing behind', () => {
  const workflow = convert(blank, 'Login,Step\nth,pay');
  expect([importConcerns(workflow).fields, writeWorkflowJson(workflow).includes('"x-')]).toEqual([{}, false]);
  expect(planCsvOf(workflow, 1000)).toContain('pay,th,th');
  expect(() => planCsvOf(blank, 1000)).toThrow('cannot be staffed');
});
