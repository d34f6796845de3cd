import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openWorkflow } from '../../../src/formats/open-workflow.ts';
import { writeWorkflowJson } from '../../../src/formats/json/workflow-json.ts';
import { workflowBytes } from '../../../src/formats/json/workflow-size.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { edit, getWorkflow, redo, showWorkflow, undo } from '../../../src/state/document/document.ts';
import { firm } from '../../model/edits/firm.ts';
import { dice, editNames, editsOf } from './any-edit.ts';

const kind = fc.oneof(
  { weight: 5, arbitrary: fc.noBias(fc.constantFrom(...editNames)) },
  { weight: 1, arbitrary: fc.constantFrom('undo', 'redo') },
);
const actions = fc.array(fc.tuple(kind, dice), { maxLength: 80, size: 'max' });

it('always leaves a workflow that exports and imports to the same bytes, and undoes exactly', () => {
  const effective = new Set();
  const property = fc.property(fc.constantFrom(firm, emptyWorkflow()), actions, (start, sequence) => {
    showWorkflow(start);
    // The history as text, which also catches an edit that changes an earlier workflow in place.
    const history = [writeWorkflowJson(start)];
    let now = 0;
    for (const [name, thrown] of sequence) {
      const before = getWorkflow();
      if (name === 'undo') undo();
      else if (name === 'redo') redo();
      else edit(name, (workflow) => editsOf(workflow, thrown)[name]());

      const text = writeWorkflowJson(getWorkflow());
      if (name === 'undo') now = Math.max(now - 1, 0);
      else if (name === 'redo') now = Math.min(now + 1, history.length - 1);
      else if (getWorkflow() !== before) history.splice(++now, Infinity, text);
      if (getWorkflow() !== before) effective.add(name);

      const bytes = new TextEncoder().encode(text);
      expect(text).toBe(history[now]);
      expect(writeWorkflowJson(openWorkflow(bytes))).toBe(text);
      expect(workflowBytes(getWorkflow())).toBeGreaterThanOrEqual(bytes.length);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
  expect(effective).toEqual(new Set([...editNames, 'undo', 'redo']));
});
