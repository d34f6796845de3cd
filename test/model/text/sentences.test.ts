import { expect, test } from 'vitest';
import { classNoun, counted, listed, ruleChip, ruleSentence } from '../../../src/model/text/sentences.ts';
import { sampleFile } from '../sample.ts';

test.for([
  [{ type: 'different' }, 'Claim and Pay must be done by different people', '≠ person'],
  [{ type: 'same', level: 'team' }, 'Claim and Pay must be done in the same team', '= team'],
  [{ type: 'at-most', count: 1 }, 'Claim and Pay must be done by at most 1 person', '≤ 1 person'],
  [
    { type: 'at-least', count: 2, level: 'site' },
    'Claim and Pay must be done in at least 2 sites',
    '≥ 2 sites',
  ],
  [
    { type: 'steps-each', max: 2 },
    'Each person involved in Claim and Pay must do at most 2 of them',
    'at most 2 per person',
  ],
  [
    { type: 'steps-each', min: 2 },
    'Each person involved in Claim and Pay must do at least 2 of them',
    'at least 2 per person',
  ],
  [
    { type: 'steps-each', min: 2, max: 2 },
    'Each person involved in Claim and Pay must do exactly 2 of them',
    'exactly 2 per person',
  ],
  [
    { type: 'steps-each', min: 2, max: 3, level: 'team' },
    'Each team involved in Claim and Pay must do 2 to 3 of them',
    '2 to 3 per team',
  ],
  [{ type: 'one-team', teams: [[]] }, 'Claim and Pay must be done within the listed team', 'one team'],
  [
    { type: 'one-team', teams: [[], []] },
    'Claim and Pay must be done within one of 2 listed teams',
    'one team',
  ],
])('%j in words', ([fields, sentence, chip]) => {
  const rule = { id: 'c', steps: ['claim', 'pay'], ...fields };
  expect([ruleSentence(sampleFile(), rule), ruleChip(sampleFile(), rule)]).toEqual([sentence, chip]);
});

test.for([
  ['Business Unit', 'business units'],
  ['Country', 'countries'],
  ['Branch', 'branches'],
  ['OU', 'OUs'],
])('the level %s counts %s', ([name, many]) =>
  expect(classNoun({ levels: [{ id: 'l', name }] }, 'l').many).toBe(many),
);

test('lists and counts read naturally', () => {
  expect([[], ['a'], ['a', 'b', 'c']].map((items) => listed(items))).toEqual(['', 'a', 'a, b and c']);
  expect(listed([...'abcde'], 3)).toBe('a, b and 3 others');
  expect([counted(1, 'rule'), counted(1200, 'rule')]).toEqual(['1 rule', '1,200 rules']);
});
