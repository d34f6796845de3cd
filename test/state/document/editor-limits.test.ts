import { expect, it } from 'vitest';
import { writeWorkflowJson } from '../../../src/formats/json/workflow-json.ts';
import { workflowBytes } from '../../../src/formats/json/workflow-size.ts';
import { setGrants } from '../../../src/model/edits/grants.ts';
import { addLevel } from '../../../src/model/edits/levels.ts';
import { setText } from '../../../src/model/edits/organisation.ts';
import { paste } from '../../../src/model/edits/paste.ts';
import { addPerson, deletePeople } from '../../../src/model/edits/people.ts';
import { addRule } from '../../../src/model/edits/rules.ts';
import { addStep } from '../../../src/model/edits/steps.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { edit, getWorkflow, showWorkflow } from '../../../src/state/document/document.ts';
import { useToasts } from '../../../src/state/view/toasts.ts';
import { firm, idsOf } from '../../model/edits/firm.ts';

const many = (count, fields = {}) => Array.from({ length: count }, (_, i) => ({ id: `n${i}`, ...fields }));
const terms = { type: 'different', steps: ['n0', 'n1'] };

function expectRefusal(change, message) {
  const before = getWorkflow();
  expect(edit('Too much', change)).toBeUndefined();
  expect(getWorkflow() === before).toBe(true);
  expect(useToasts.getState().toasts.at(-1).text).toContain(message);
}

it.each([
  ['500', { steps: many(499) }, (w) => addStep(w)],
  ['500', { steps: many(499) }, (w) => paste(w, { source: w, steps: new Set(['n0']) }, { x: 0, y: 0 })],
  ['200,000', { users: many(199_999) }, (w) => addPerson(w, { name: 'Ada' })],
  ['6', { levels: many(5) }, (w) => addLevel(w, 'Desk')],
  ['20,000', { steps: many(2), constraints: many(19_999, terms) }, (w) => addRule(w, terms)],
])('reaches the limit of %s and goes no further', (limit, lists, addOne) => {
  showWorkflow({ ...emptyWorkflow(), ...lists });
  expect(edit('The last', addOne)).toBeDefined();
  expectRefusal(addOne, `past the limit of ${limit}`);
});

it('refuses grants that no file could hold, before making them', () => {
  showWorkflow({ ...emptyWorkflow(), steps: many(500), users: many(200_000) });
  expectRefusal((w) => setGrants(w, idsOf(w.steps), { users: idsOf(w.users) }, true), 'limit of 64 MB');
});

it('refuses to outgrow a file, but lets an overgrown workflow shrink', () => {
  const note = 'x'.repeat(33 * 1024 * 1024);
  showWorkflow(setText(firm, 'users', 'ada', 'note', note));
  expectRefusal((w) => setText(w, 'users', 'ben', 'note', note), 'limit of 64 MB');

  showWorkflow(setText(getWorkflow(), 'users', 'ben', 'note', note));
  edit('Delete', (w) => deletePeople(w, ['cy']));
  expect(idsOf(getWorkflow().users)).not.toContain('cy');
});

it('measures a file to within a few per cent', () => {
  const workflow = { ...firm, users: many(1000, { name: 'Zoë Ng', unit: 'fin', steps: ['order', 'pay'] }) };
  const ratio = workflowBytes(workflow) / Buffer.byteLength(writeWorkflowJson(workflow));
  expect(ratio).toBeGreaterThanOrEqual(1);
  expect(ratio).toBeLessThan(1.05);
});
