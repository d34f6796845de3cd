import fc from 'fast-check';

const STEPS = [...'abcd'];
export const [DECISIONS, OUTCOMES] = [[...'wxyz'], [...'123']];
const few = (ids) => fc.subarray(ids, { maxLength: 2 });
export const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
export const tinyFlowchart = fc
  .tuple(
    fc.array(fc.record({ from: fc.constantFrom(...STEPS), to: fc.constantFrom(...STEPS) }), { maxLength: 3 }),
    ...DECISIONS.map(() => fc.tuple(few(STEPS), fc.nat(3), three(few([...STEPS, ...DECISIONS])))),
  )
  .map(([flows, ...decisions]) => ({
    steps: STEPS.map((id) => ({ id })),
    flows,
    decisions: decisions.map(([after, roll, nexts], i) => ({
      id: DECISIONS[i],
      after,
      many: roll === 0,
      outcomes: nexts.map((next, j) => ({ id: OUTCOMES[j], next })),
    })),
  }));
