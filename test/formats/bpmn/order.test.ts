import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { overlaps } from '../../../src/diagram/boxes.ts';
import { cardBox } from '../../../src/diagram/sizes.ts';
import { diagram, EXPENSES, flows, imported, process, tasks } from './build.ts';

const orderOf = (content, beside = '') => imported(process(content, beside)).order;
const event = (kind, id, definition, more = '') => `<${kind} id="${id}" ${more}><${definition}/></${kind}>`;

describe('order', () => {
  test('runs through gateways and skipped activities, even in circles', () =>
    expect(
      orderOf(`${tasks('a b c')}<parallelGateway id="g"/><serviceTask id="s"/>${flows('a>g>s>g>b s>c c>c')}`),
    ).toBe('a>b a>c c>c'));

  test('runs through the contents of sub-processes, with or without start events', () => {
    const inner = `<subProcess id="inner">${tasks('c d')}</subProcess>`;
    const outer = `<subProcess id="outer"><startEvent id="s"/>${tasks('b')}${inner}${flows('s>b>inner')}</subProcess>`;
    expect(orderOf(`${tasks('a e')}${outer}<subProcess id="empty"/>${flows('a>outer>empty>e')}`)).toBe(
      'a>b b>c b>d c>e d>e',
    );
  });

  test('runs through a called process, but does not join two callers', () => {
    const called = `<process id="q"><serviceTask id="s"/></process><process id="r">${tasks('x')}</process>`;
    const calls = ['q', 'q', 'v:r']
      .map((callee, i) => `<callActivity id="k${i}" calledElement="${callee}"/>`)
      .join('');
    expect(orderOf(`${tasks('a b c d e')}${calls}${flows('a>k0>b c>k1>d>k2>e')}`, called)).toBe(
      'a>b c>d d>x x>e',
    );
  });

  test('starts a process that only calls itself', () => {
    const file = process(
      `${tasks('a b')}<exclusiveGateway id="g"/><callActivity id="k" calledElement="p"/>${flows('a>g>k g>b')}`,
    );
    expect(imported(file).decisions).toEqual(['a After a k>a|b>b']);
  });

  test('jumps along link events of one name', () => {
    const link = (kind, id, name) =>
      event(`intermediate${kind}Event`, id, `linkEventDefinition name="${name}"`);
    const links = link('Throw', 'out', 'A') + link('Catch', 'in', 'A') + link('Catch', 'other', 'B');
    expect(orderOf(`${tasks('a b c')}${links}${flows('a>out in>b other>c')}`)).toBe('a>b');
  });

  test('leaves by boundary events; an error end does not reach the normal exit', () => {
    const ends = `<endEvent id="end"/>${event('endEvent', 'fail', 'errorEventDefinition')}`;
    const content = `<subProcess id="s">${tasks('good bad')}${ends}${flows('good>end bad>fail')}</subProcess>
      ${event('boundaryEvent', 'caught', 'errorEventDefinition', 'attachedToRef="s"')}
      ${event('boundaryEvent', 'late', 'timerEventDefinition', 'attachedToRef="v:next"')}
      ${tasks('next mend chase')}${flows('s>next caught>mend late>chase')}`;
    const { order, decisions } = imported(process(content));
    expect(order).toBe('bad>mend good>next');
    expect(decisions).toEqual(['next How does next end? Completed>|Time is up>chase']);
  });

  test('a sub-process waits for its event sub-process', () => {
    const handler = `<subProcess id="h" triggeredByEvent="true">${tasks('x')}</subProcess>`;
    expect(
      orderOf(`${tasks('a c')}<subProcess id="s">${tasks('b')}${handler}</subProcess>${flows('a>s>c')}`),
    ).toBe('a>b b>c x>c');
  });

  test('reports a flow to nowhere', () =>
    expect(imported(process(tasks('a') + flows('a>gone'))).doubts).toContain('lack a start or an end'));
});

describe('layout', () => {
  const positionsOf = (file) =>
    Object.fromEntries(imported(file).workflow.steps.map(({ id, position }) => [id, position]));
  const clashes = ({ steps }) =>
    steps.filter((a) => steps.some((b) => a !== b && overlaps(cardBox(a), cardBox(b))));

  test('keeps rows and columns, and straightens what is nearly in line', () => {
    const { file, review, pay } = positionsOf(EXPENSES);
    expect([file.x, pay.y]).toEqual([review.x, review.y]);
    expect(review.y).toBeGreaterThan(file.y);
    expect(pay.x).toBeGreaterThan(review.x);
  });

  test('puts further diagrams, then what is not drawn, below', () => {
    const { a, b, c } = positionsOf(process(tasks('c b a'), diagram({ a: [0, 0] }) + diagram({ b: [0, 0] })));
    expect(b.y).toBeGreaterThan(a.y);
    expect(c.y).toBeGreaterThan(b.y);
  });

  test('never overlaps cards or swaps their sides, however the tasks lie', () =>
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(500), fc.nat(400)), { minLength: 2, maxLength: 20 }), (points) => {
        const boxes = Object.fromEntries(points.map((point, i) => [`t${i}`, point]));
        const { workflow } = imported(
          process(tasks(Object.keys(boxes).join(' ')), diagram(boxes)),
          undefined,
          { keepDrawing: true },
        );
        expect(clashes(workflow)).toEqual([]);
        const isSwapped = (a, b) =>
          ['x', 'y'].some(
            (axis, i) => boxes[a.id][i] < boxes[b.id][i] && a.position[axis] > b.position[axis],
          );
        expect(workflow.steps.filter((a) => workflow.steps.some((b) => isSwapped(a, b)))).toEqual([]);
      }),
      { seed: 7, numRuns: 80 },
    ));

  test('keeps clear of what is on the canvas', () =>
    expect(
      clashes(
        imported(process(tasks('a'), diagram({ a: [200, 100] })), imported(EXPENSES).workflow).workflow,
      ),
    ).toEqual([]));
});
