import { describe, expect, test } from 'vitest';
import { connect, splitArrow } from '../../../src/model/edits/arrows.ts';
import { addDecision, addOutcome, removeOutcome } from '../../../src/model/edits/decisions.ts';
import { deleteItems, describeDeletion } from '../../../src/model/edits/deletion.ts';
import { paste } from '../../../src/model/edits/paste.ts';
import { needSeveralPeople } from '../../../src/model/edits/several-people.ts';
import { addStep } from '../../../src/model/edits/steps.ts';
import { arrowKey, arrowsOf } from '../../../src/model/queries/arrows.ts';
import { flowGraph } from '../../../src/model/routes/flow-graph.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';

const claim = {
  ...emptyWorkflow(),
  steps: [{ id: 'sign', pinned: 'ada' }, { id: 'ask' }, { id: 'pay' }],
  flows: [{ from: 'sign', to: 'pay' }],
  decisions: [
    {
      id: 's5',
      name: 'Large?',
      after: ['ask'],
      outcomes: [
        { id: 'yes', next: ['sign'] },
        { id: 'no', next: ['pay'] },
      ],
    },
  ],
  roles: [{ id: 'head', steps: ['sign'] }],
  users: [{ id: 'ada', roles: ['head'] }],
  constraints: [
    { id: 'apart', type: 'different', steps: ['ask', 'sign'] },
    { id: 'bound', type: 'same', steps: ['sign', 'pay'] },
  ],
};
const arrows = (workflow) =>
  arrowsOf(workflow).map(({ from, outcome, to }) => `${from}${outcome ? `/${outcome}` : ''}>${to}`);

test('steps and decisions never share an id', () => {
  expect(addStep(claim).id).toBe('s6');
  expect(addDecision({ ...claim, steps: [{ id: 'd3' }] }).id).toBe('d4');
});

test('a decision keeps from two to fifty outcomes', () => {
  expect(() => removeOutcome(claim, 's5', 'yes')).toThrow('at least two outcomes');
  const grow = () => Array.from({ length: 49 }).reduce((w) => addOutcome(w, 's5').workflow, claim);
  expect(grow).toThrow('at most 50 outcomes');
});

describe('arrows', () => {
  test('are never doubled, and leave a decision only on an outcome', () => {
    for (const arrow of arrowsOf(claim)) expect(connect(claim, arrow)).toBe(claim);
    expect(() => connect(claim, { from: 's5', to: 'ask' })).toThrow('one of its outcomes');
  });

  test('a way back leaves the start where it was', () => {
    expect(flowGraph(connect(claim, { from: 'pay', to: 'ask' })).starts).toEqual(['ask']);
    expect(connect(claim, { from: 'pay', to: 'sign' }).steps).toBe(claim.steps);
  });

  test('hand their note to a decision put into them', () => {
    const { workflow, id } = addDecision(claim);
    const split = splitArrow(workflow, { from: 'sign', to: 'pay', note: 'Within a week' }, id);
    expect(split.decisions[1].outcomes[0]).toMatchObject({ next: ['pay'], note: 'Within a week' });
  });

  test('take a new decision into their middle', () => {
    const { workflow, id } = addDecision(claim);
    expect(arrows(splitArrow(workflow, { from: 's5', outcome: 'no', to: 'pay' }, id))).toEqual([
      'sign>pay',
      'ask>s5',
      's5/yes>sign',
      `s5/no>${id}`,
      `${id}/o1>pay`,
    ]);
  });
});

describe('deleting', () => {
  test('the last decision leaves a workflow without the key', () => {
    const deletion = deleteItems(claim, { decisions: ['s5'] });
    expect(deletion.workflow).not.toHaveProperty('decisions');
    expect(describeDeletion(deletion)).toBe('Deleted “Large?”, and with it 3 arrows.');
  });

  test('a step or an arrow leaves the outcome, which then ends the path', () => {
    const ended = [{ id: 'yes' }, { id: 'no', next: ['pay'] }];
    const arrow = arrowKey({ from: 's5', outcome: 'yes', to: 'sign' });
    for (const items of [{ steps: ['sign'] }, { arrows: [arrow] }])
      expect(deleteItems(claim, items).workflow.decisions[0].outcomes).toEqual(ended);
  });
});

test('a copied decision keeps only its arrows to what was copied with it', () => {
  const clip = { source: claim, steps: new Set(['sign']), decisions: new Set(['s5']) };
  expect(paste(claim, clip, { x: 0, y: 0 }).workflow.decisions[1]).toEqual({
    id: 'd6',
    name: 'Large? copy',
    outcomes: [{ id: 'yes', next: ['s6'] }, { id: 'no' }],
  });
});

test('a step that needs several people is copied with its arrows, grants and separations', () => {
  const { workflow, steps, notRepeated } = needSeveralPeople(claim, 'sign', 2);
  expect(workflow.steps[1]).toEqual({ id: 's6', name: 'sign (person 2)' });
  expect(workflow.roles[0].steps).toEqual(steps);
  expect(arrows(workflow)).toEqual(expect.arrayContaining(['s5/yes>s6', 's6>pay']));
  expect(workflow.constraints.slice(2)).toMatchObject([
    { type: 'different', steps: ['ask', 's6'] },
    { type: 'different', steps: ['sign', 's6'] },
  ]);
  expect(notRepeated.map(({ id }) => id)).toEqual(['bound']);
});
