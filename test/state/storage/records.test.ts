import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { changedChunks, readStored, toRecord } from '../../../src/state/storage/records.ts';

const users = Array.from({ length: 3500 }, (_, i) => ({ id: `u${i}` }));
const firm = { ...emptyWorkflow('Firm'), steps: [{ id: 's' }], users };
const places = (chunks) => chunks.map(({ list, index }) => `${list} ${index}`);

test('an edit rewrites only the chunks it touched', () => {
  const dragged = { ...firm, steps: [{ id: 's', position: { x: 1, y: 1 } }] };
  expect(places(changedChunks('d', firm, dragged))).toEqual(['steps 0']);
  const renamed = { ...firm, users: users.with(2500, { id: 'u2500', name: 'Ada' }) };
  expect(places(changedChunks('d', firm, renamed))).toEqual(['users 2']);
});

test('after any run of writes, storage holds the last workflow', () => {
  const stretch = fc.tuple(fc.constantFrom(0, 1, 1000), fc.constantFrom(0, 999, 1000, 1001, 2000, 3500));
  fc.assert(
    fc.property(fc.array(stretch, { minLength: 1, maxLength: 4 }), (stretches) => {
      const stored = new Map();
      let workflow;
      for (const [from, to] of stretches) {
        const next = { ...firm, users: users.slice(from, to) };
        for (const chunk of changedChunks('d', workflow, next)) stored.set(places([chunk])[0], chunk);
        workflow = next;
      }
      const chunks = [...stored.values()].sort((a, b) => a.index - b.index);
      expect(readStored({ record: toRecord({ revision: 'r', workflow }), chunks }).workflow).toEqual(
        workflow,
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});
