import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { purchaseOrder } from '../../../src/examples/purchase-order.ts';
import { writeSvg, writeSvgPages } from '../../../src/formats/svg/svg.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { branching, tangle } from '../../diagram/samples.ts';

/** Throws unless the picture is well-formed XML. */
function parse(svg) {
  const found = { names: new Set(), classes: [], texts: [] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    found.names.add(name);
    found.classes.push(attributes.class);
  });
  parser.on('text', (text) => found.texts.push(text));
  parser.write(svg).close();
  return { ...found, count: (name) => found.classes.filter((other) => other === name).length };
}

test('every step, arrow, rule and spoke is drawn', () => {
  const workflow = tangle({ steps: 12, flows: 11, pairs: 20, hubs: 4 });
  const { count } = parse(writeSvg(workflow));
  const spokes = workflow.constraints.slice(20).flatMap(({ steps }) => steps).length;
  const pairs = new Set(workflow.constraints.slice(0, 20).map(({ steps }) => steps.toSorted().join())).size;
  expect(['step', 'flow', 'rule', 'chip', 'hub', 'spoke'].map(count)).toEqual([12, 11, pairs, 20, 4, spokes]);
});

test('the plan stands on the cards', () => {
  const { texts } = parse(writeSvg(purchaseOrder, { plan: new Map([['order', 'ada']]) }));
  expect(texts).toEqual(
    expect.arrayContaining(['Raise order', 'Ada Okafor', 'Buying', '1 of 2', '= department']),
  );
});

test('decisions are drawn with their outcomes, and exceptions stand on the cards', () => {
  const users = ['Ada', 'Ben'].map((id) => ({ id, steps: ['check1'] }));
  const workflow = { ...branching(1), users };
  const when = new Map([['good0', ['Incomplete']]]);
  const staffing = {
    plan: new Map([['check1', 'Ada']]),
    exceptions: [{ step: 'check1', user: 'Ben', when }],
  };
  const { texts, count } = parse(writeSvg(workflow, staffing));
  expect(['decision', 'outcome', 'start'].map(count)).toEqual([1, 3, 1]);
  expect(texts).toEqual(expect.arrayContaining(['Rejected', 'Ada,', 'or Ben if incomplete']));
  const onRoute = parse(writeSvg(workflow, { ...staffing, route: new Map([['good0', ['Rejected']]]) }));
  expect(onRoute.texts.filter((text) => text === 'Not on this route')).toHaveLength(2);
});

test('a long process is cut into pages between its cards, and says which rules it leaves out', () => {
  const workflow = branching(12);
  const constraints = workflow.steps
    .slice(1)
    .map(({ id }) => ({ id, type: 'different', steps: ['check0', id] }));
  const pages = writeSvgPages({ ...workflow, constraints }).map(parse);
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.reduce((sum, { count }) => sum + count('step'), 0)).toBe(25);
  expect(pages.at(-1).texts).toContain('24 rules not drawn');
});

test('a conflict is marked by more than colour', () => {
  const conflict = { constraints: ['c2'], pins: [], steps: ['order', 'receive'] };
  expect(parse(writeSvg(purchaseOrder, { conflict })).count('conflict')).toBe(1);
});

test('arrows past the limit are counted, not drawn', () => {
  const steps = Array.from({ length: 36 }, (_, i) => ({ id: `${i}`, position: { x: 300 * i, y: 0 } }));
  const flows = steps.flatMap(({ id: from }) => steps.map(({ id: to }) => ({ from, to })));
  const { count, texts } = parse(writeSvg({ ...emptyWorkflow(), steps, flows }));
  expect(count('flow')).toBe(1200);
  expect(texts).toContain('96 arrows not drawn');
});

test('an empty workflow is still a picture', () => {
  expect(writeSvg(emptyWorkflow())).toContain('viewBox="-24 -24 48 48"');
});

test('any text stays text', () => {
  const piece = fc.constantFrom(
    '<script>',
    '</text>',
    '&',
    '"',
    ']]>',
    '\0',
    '\x1b',
    '\ud800',
    '\uffff',
    '😀',
    ' ',
  );
  const words = fc.array(piece, { minLength: 1, maxLength: 40 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(words, (name) => {
      const workflow = {
        ...emptyWorkflow(name),
        steps: [{ id: name, pinned: name }, { id: 'other' }],
        flows: [{ from: name, to: 'other', note: name }],
        decisions: [
          {
            id: 'd',
            name,
            outcomes: [
              { id: name, next: [name] },
              { id: 'b', name },
            ],
          },
        ],
        roles: [{ id: name, steps: [name] }],
        levels: [{ id: name }],
        units: [{ id: name, level: name }],
        users: [{ id: name, unit: name, steps: [name] }],
        constraints: [{ id: name, type: 'same', level: name, steps: [name, 'other'] }],
      };
      expect([...parse(writeSvg(workflow)).names].sort()).toEqual([
        'circle',
        'g',
        'path',
        'rect',
        'svg',
        'text',
        'title',
      ]);
    }),
    { seed: 1 },
  );
});

test('a long role takes a second line, unless the name needs the room', () => {
  const roles = [{ id: 'r', name: 'Private Customer Account Manager', steps: ['s'] }];
  const textsWith = (name) =>
    parse(writeSvg({ ...emptyWorkflow(), steps: [{ id: 's', name }], roles })).texts;
  expect(textsWith('Interview').join(' ')).toContain('Private Customer Account Manager');
  expect(textsWith('Obtain supporting data and documents of the customer').join(' ')).toMatch(
    /Private Customer[^…]*…/,
  );
});
