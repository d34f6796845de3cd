import { expect, test } from 'vitest';
import { separationsOf } from '../../../src/model/access/conflicts.ts';
import { clearSeparation, separate } from '../../../src/model/edits/step-pairs.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';

const withRule = (rule) => ({
  ...emptyWorkflow(),
  steps: [...'abcd'].map((id) => ({ id })),
  constraints: [{ id: 'r', type: 'different', ...rule }],
});

const pairsApart = (workflow) => {
  const pairs = separationsOf(workflow).flatMap(({ steps }) =>
    steps.flatMap((a) => steps.flatMap((b) => (a < b ? a + b : []))),
  );
  return [...new Set(pairs)].sort().join(' ');
};

test('clearing one pair of a larger rule keeps every other pair apart, with the reason', () => {
  const { workflow } = clearSeparation(withRule({ steps: [...'abcd'], note: 'Why' }), ['c', 'a']);
  expect(pairsApart(workflow)).toBe('ab ad bc bd cd');
  expect(workflow.constraints.map(({ note }) => note)).toEqual(['Why', 'Why']);
});

test('a bare rule is deleted; one with a reason is switched off, and comes back as it was', () => {
  expect(clearSeparation(withRule({ steps: [...'ab'] }), ['a', 'b']).workflow.constraints).toEqual([]);
  const noted = withRule({ steps: [...'ab'], note: 'Why' });
  const { workflow } = clearSeparation(noted, ['a', 'b']);
  expect(pairsApart(workflow)).toBe('');
  expect(separate(workflow, ['b', 'a'])).toEqual({ workflow: noted, id: 'r' });
});
