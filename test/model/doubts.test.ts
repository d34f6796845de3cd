import { expect, test } from 'vitest';
import { readWorkflowJson, writeWorkflowJson } from '../../src/formats/json/workflow-json.ts';
import { doubtOf, keepDoubts, noticeOf } from '../../src/formats/shared/imported.ts';
import { dismissDoubts, doubtsOf } from '../../src/model/doubts.ts';
import { emptyWorkflow } from '../../src/model/workflow.ts';

const blank = emptyWorkflow();
const rows = Array.from({ length: 25 }, (_, i) => `row ${i + 1}`);
const doubted = (workflow = blank) =>
  keepDoubts({ workflow, notices: doubtOf('A column was not read.', rows) }, 'staff.csv').workflow;

test('an import without a doubt writes nothing', () => {
  const notices = [...noticeOf('warning', 'Removed.', rows), ...doubtOf('Nothing.', [])];
  expect(keepDoubts({ workflow: blank, notices }, 'staff.csv').workflow).toBe(blank);
});

test('a doubt is kept once, in a version 1 file, until it is dismissed', () => {
  const reopened = readWorkflowJson(writeWorkflowJson(doubted(doubted())));
  expect(reopened.version).toBe(1);
  expect(doubtsOf(reopened)).toEqual([
    { source: 'staff.csv', text: 'A column was not read.', details: [...rows.slice(0, 20), 'and 5 more'] },
  ]);
  expect(writeWorkflowJson(dismissDoubts(reopened, doubtsOf(reopened)))).toBe(writeWorkflowJson(blank));
});

test('what another tool keeps under the key is left alone', () => {
  const foreign = { ...blank, 'x-doubts': ['theirs', { text: 7 }] };
  expect(doubtsOf(foreign)).toEqual([]);
  expect(dismissDoubts(doubted(foreign), doubtsOf(doubted(foreign)))).toEqual(foreign);
});
