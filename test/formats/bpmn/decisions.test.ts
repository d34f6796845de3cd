import { describe, expect, test } from 'vitest';
import { flows, imported, process, tasks } from './build.ts';

const flow = (from, to, more = '', condition = '') =>
  `<sequenceFlow id="${from}-${to}" sourceRef="${from}" targetRef="${to}" ${more}>${
    condition && `<conditionExpression>${condition}</conditionExpression>`
  }</sequenceFlow>`;
const event = (kind, id, definition, more = '') => `<${kind} id="${id}" ${more}><${definition}/></${kind}>`;
const gateway = (kind, id, more = '') => `<${kind}Gateway id="${id}" ${more}/>`;

describe('decisions', () => {
  test.for([
    [
      'an exclusive gateway, with its labels',
      `${gateway('exclusive', 'g', 'name="How much?" default="g-c"')}${flows('a>g')}${flow('g', 'b', 'name="Large"')}${flow('g', 'c')}`,
      ['a How much? Large>b|Otherwise>c'],
    ],
    [
      'an event-based gateway',
      `${gateway('eventBased', 'g')}${event('intermediateCatchEvent', 'm', 'messageEventDefinition', 'name="Reply"')}
       ${event('intermediateCatchEvent', 't', 'timerEventDefinition')}${flows('a>g>m>b g>t>c')}`,
      ['a After a Reply>b|Time is up>c'],
    ],
    ['an inclusive gateway', `${gateway('inclusive', 'g')}${flows('a>g>b g>c')}`, ['a After a b>b+c>c']],
    ['a conditional flow', flow('a', 'b', '', 'large') + flow('a', 'c'), ['a After a large>b,c|Otherwise>c']],
    [
      'alternative starts',
      `<startEvent id="s" name="Mail"/><startEvent id="t" name="Call"/>${flows('s>a>c t>b>c')}`,
      ['How does it start? Mail>a|Call>b'],
    ],
    [
      'an event that does not interrupt',
      `${event('boundaryEvent', 'e', 'timerEventDefinition', 'name="Late" attachedToRef="a" cancelActivity="false"')}${flows('a>b e>c')}`,
      ['a Late? Yes>c|No>'],
    ],
    [
      'outcomes that lead to the same',
      `${gateway('exclusive', 'g')}${flows('a>g>b>c')}<endEvent id="x" name="Refused"/><endEvent id="y" name="Withdrawn"/>${flows('g>x g>y')}`,
      ['a After a b>b|Refused or Withdrawn>'],
    ],
  ])('%s', ([, content, expected]) => {
    const { decisions, warnings } = imported(process(tasks('a b c') + content));
    expect([decisions, warnings]).toEqual([expected, '']);
  });

  test('a loop marker, and the start of a loop', () => {
    const { decisions, workflow } = imported(
      process(`${tasks('b')}<task id="a"><standardLoopCharacteristics/></task>${flows('a>b')}`),
    );
    expect(decisions).toEqual(['a a again? Again>a|Done>b']);
    expect(workflow.steps.map(({ start }) => start)).toEqual([true, undefined]);
  });

  test('choices that make no difference to the steps leave a version 1 workflow', () => {
    const services = [...'xyz'].map((id) => `<serviceTask id="${id}"/>`).join('');
    const gateways = [...'ghij'].map((id) => gateway('exclusive', id)).join('');
    const retried = 'a>x>g>b g>h>x h>b';
    const { order, workflow } = imported(
      process(
        tasks('a b c') +
          services +
          gateways +
          flows(`${retried} b>i>y>c i>c>j>z j>x2`) +
          '<endEvent id="x2"/>',
      ),
    );
    expect([order, workflow.version]).toEqual(['a>b b>c', 1]);
  });

  test('an error goes to the handler that names its code, through any depth', () => {
    const failing = `<subProcess id="in">${tasks('a')}${event('endEvent', 'f', 'errorEventDefinition errorRef="e1"')}${flows('a>f')}</subProcess>`;
    const handlers = ['e2', 'e1'].map((code) =>
      event('boundaryEvent', `on-${code}`, `errorEventDefinition errorRef="${code}"`, 'attachedToRef="out"'),
    );
    const file = process(
      `<subProcess id="out">${failing}</subProcess>${handlers.join('')}${tasks('b c')}${flows('on-e1>b on-e2>c')}`,
    );
    expect(imported(file).decisions).toContain('a How does out end? Error>b|Error>c');
  });

  test.for([
    [
      'waits for a branch that may not come',
      `${gateway('parallel', 'f')}${gateway('parallel', 'j')}${gateway('exclusive', 'g')}<endEvent id="e"/>${flows('f>a>j>c f>b>g>j g>e')}`,
    ],
    [
      'can be reached more than once',
      `${gateway('parallel', 'f')}${gateway('exclusive', 'g')}${flows('f>a>g>b f>g>c')}`,
    ],
    [
      'stops other work that is under way',
      `${event('endEvent', 'e', 'terminateEventDefinition')}${flows('a>b>e a>c')}`,
    ],
    [
      'Any of them may start a case',
      `<startEvent id="s"/><startEvent id="t"/>${gateway('parallel', 'j')}${flows('s>a>j>c t>b>j')}`,
    ],
  ])('a doubt: "%s"', ([text, content]) =>
    expect(imported(process(tasks('a b c') + content)).doubts).toContain(text),
  );

  test('past the limit on decisions, every branch runs', () => {
    const optional = Array.from(
      { length: 202 },
      (_, i) =>
        gateway('exclusive', `g${i}`) + tasks(`t${i}`) + flows(`g${i}>t${i}>g${i + 1} g${i}>g${i + 1}`),
    );
    const { workflow, doubts } = imported(process(`${optional.join('')}<endEvent id="g202"/>`));
    expect(workflow.decisions).toHaveLength(200);
    expect(doubts).toContain('“g201” is past the limits on decisions');
  });
});

describe('multi-instance tasks', () => {
  const file = (content, more = '') =>
    process(`<task id="a" v:fourEyeGroup="g"/>${tasks('c')}${flows('a>b>c')}
      <task id="b" name="Sign" v:fourEyeGroup="g"><multiInstanceLoopCharacteristics ${more}>${content}</multiInstanceLoopCharacteristics></task>`);
  const count = (text) => `<loopCardinality>${text}</loopCardinality>`;
  const answered = (answers) => ({ instances: new Map([['b', answers]]) });

  test.for([
    count('2'),
    count('${ 2 }'),
    `<extensionElements><v:loopCharacteristics inputCollection='=["a,1", 20]'/></extensionElements>`,
  ])('%s makes two steps, each apart from the rest of its four-eyes group', (content) => {
    const { order, rules, doubts, workflow } = imported(file(content));
    expect([order, rules]).toEqual(['a>b a>b-2 b-2>c b>c', ['different a,b', 'different a,b-2']]);
    expect(workflow.steps[2].name).toBe('Sign (2 of 2)');
    expect(doubts).toContain('One person may do every instance');
  });

  test('sequential ones follow each other', () =>
    expect(imported(file(count('3'), 'isSequential="true"')).order).toBe('a>b b-2>b-3 b-3>c b>b-2'));

  test('an expression is asked about, and a revision remembers the answers', () => {
    const open = file(count('${signers}'));
    expect(imported(open).doubts).toContain('Sign: "${signers}"');
    const { workflow, rules, doubts } = imported(
      open,
      undefined,
      answered({ count: 2, needDifferentPeople: true }),
    );
    expect([rules.at(-1), doubts]).toEqual(['different b,b-2', '']);
    expect(imported(open, workflow)).toMatchObject({ workflow, doubts: '' });
  });
});

test.for([
  ['serviceTask', /error handlers[^]*Failed/],
  ['manualTask', /^$/],
])('a handler of an error that is thrown beside a %s is doubted as %s', ([kind, doubt]) => {
  const error = '<errorEventDefinition/>';
  const inner = `<${kind} id="a"/><endEvent id="bad">${error}</endEvent>${flows('a>bad')}`;
  const handler = `<boundaryEvent id="caught" name="Failed" attachedToRef="sub">${error}</boundaryEvent>`;
  const model = process(
    `<subProcess id="sub">${inner}</subProcess>${handler}${tasks('h')}${flows('caught>h')}`,
  );
  expect(imported(model).doubts).toMatch(doubt);
});
