import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { purchaseOrder } from '../../../src/examples/purchase-order.ts';
import { writeSvg } from '../../../src/formats/svg/svg.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';
import { tangle } from '../../diagram/samples.ts';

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
  expect(['step', 'flow', 'rule', 'chip', 'hub', 'spoke'].map(count)).toEqual([12, 11, 20, 20, 4, spokes]);
});

test('the plan stands on the cards', () => {
  const { texts } = parse(writeSvg(purchaseOrder, { plan: new Map([['order', 'ada']]) }));
  expect(texts).toEqual(
    expect.arrayContaining(['Raise order', 'Ada Okafor', 'Buying', '1 of 2', '= department']),
  );
});

test('a conflict is marked by more than colour', () => {
  const conflict = { constraints: ['c2'], pins: [], steps: ['order', 'receive'] };
  expect(parse(writeSvg(purchaseOrder, { conflict })).count('conflict')).toBe(1);
});

test('an empty workflow is still a picture', () => {
  expect(writeSvg(emptyWorkflow())).toContain('viewBox="-32 -32 64 64"');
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
        levels: [{ id: name }],
        units: [{ id: name, level: name }],
        users: [{ id: name, unit: name, steps: [name] }],
        constraints: [{ id: name, type: 'same', level: name, steps: [name, 'other'] }],
      };
      expect([...parse(writeSvg(workflow)).names].sort()).toEqual([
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
