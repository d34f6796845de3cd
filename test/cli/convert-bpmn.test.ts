import { expect, test } from 'vitest';
import { importBpmn } from '../../src/cli/convert-bpmn.ts';
import { emptyWorkflow } from '../../src/model/workflow.ts';
import { process, tasks } from '../formats/bpmn/build.ts';
import { utf8 } from '../support/refusal.ts';

const MODEL = utf8(
  process(
    `${tasks('a')}<serviceTask id="b" name="Book"/><task id="c"><multiInstanceLoopCharacteristics/></task>`,
  ),
);
const convert = (flags, unused = new Set()) => importBpmn(emptyWorkflow(), MODEL, flags, unused).workflow;

test('flags make the choices of the preview', () => {
  const unused = new Set(['--tick "book"', '--tick "elsewhere"']);
  const flags = { tick: ['book', 'elsewhere'], untick: ['a'], instances: ['c=2'], 'different-people': ['c'] };
  const { steps, constraints } = convert(flags, unused);
  expect(steps.map(({ id }) => id)).toEqual(['b', 'c', 'c-2']);
  expect(constraints).toMatchObject([{ type: 'different', steps: ['c', 'c-2'] }]);
  expect([...unused]).toEqual(['--tick "elsewhere"']);
});

test.for([
  [{ instances: ['c=0'] }, 'a count from 1 to 50'],
  [{ instances: ['a=2'] }, 'no multi-instance marker'],
  [{ revision: 'maybe' }, '--revision is one of yes, no'],
])('%j is refused', ([flags, message]) => expect(() => convert(flags)).toThrow(message));
