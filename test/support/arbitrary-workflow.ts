// Random valid workflows, small enough for brute force, that use every feature of the format.
import fc from 'fast-check';
import { validateWorkflow } from '../../src/model/schema/validate.ts';
import type { Workflow } from '../../src/model/workflow.ts';

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const idsOf = (prefix: string, count: number) => Array.from({ length: count }, (_, i) => `${prefix}${i}`);
const oneOf = <T>(items: T[]) => between(0, items.length - 1).map((i) => items[i]);

/** `value` about `percent` times in a hundred, otherwise undefined. */
const sometimes = <T>(percent: number, value: fc.Arbitrary<T>) =>
  fc.tuple(between(1, 100), value).map(([roll, drawn]) => (roll > 100 - percent ? drawn : undefined));

const maybeOneOf = <T>(percent: number, items: T[]) =>
  items.length > 0 ? sometimes(percent, oneOf(items)) : fc.constant(undefined);

const someOf = (percent: number, items: string[]) =>
  fc
    .tuple(...items.map((item) => sometimes(percent, fc.constant(item))))
    .map((drawn) => drawn.filter((item) => item !== undefined));

/** Two or three units a level, each under any unit of the level above. */
function organisation(levels: string[]) {
  return fc.tuple(...levels.map(() => between(2, 3))).chain((sizes) => {
    const ids = levels.map((level, depth) => idsOf(`${level}-unit`, sizes[depth]));
    const units = ids.flatMap((row, depth) =>
      row.map((id) =>
        fc.record({
          id: fc.constant(id),
          level: fc.constant(levels[depth]),
          parent: maybeOneOf(100, ids[depth - 1] ?? []),
        }),
      ),
    );
    return fc.tuple(...units);
  });
}

function rule(steps: string[], levels: string[], users: string[]) {
  const level = maybeOneOf(55, levels);
  const kind = (type: string, least: number, most: number, fields: object) =>
    fc.record({
      type: fc.constant(type),
      steps: fc.shuffledSubarray(steps, { minLength: least, maxLength: Math.min(most, steps.length) }),
      enabled: sometimes(12, fc.boolean()),
      ...fields,
    });
  const group = Math.min(2, steps.length);
  const count = fc.oneof({ arbitrary: between(1, 3), weight: 6 }, { arbitrary: between(1, 7), weight: 1 });
  const kinds = [
    kind('at-most', group, 6, { level, count }),
    kind('at-least', group, 6, { level, count }),
    kind('steps-each', 1, 6, { level, min: sometimes(50, between(0, 3)), max: sometimes(70, between(1, 3)) }),
    kind('one-team', 1, 4, { teams: fc.array(someOf(65, users), { maxLength: 3 }) }),
  ];
  if (steps.length < 2) return fc.oneof(...kinds);
  return fc.oneof(
    ...kinds,
    kind('different', 2, 2, { level }),
    kind('different', 2, 2, { level }),
    kind('different', 2, 4, { level }),
    kind('same', 2, 2, { level }),
    kind('same', 2, 3, { level }),
    kind('reports-to', 2, 2, { depth: sometimes(65, between(1, 2)) }),
    kind('not-reports-to', 2, 2, {}),
  );
}

const outline = fc
  .record({
    steps: oneOf([1, 2, 3, 3, 4, 4, 4, 5, 5, 5]).map((count) => idsOf('s', count)),
    users: oneOf([1, 2, 3, 4, 4, 5, 5, 5, 6, 6]).map((count) => idsOf('u', count)),
    roles: between(0, 3).map((count) => idsOf('r', count)),
    levels: between(0, 3).map((count) => idsOf('l', count)),
    ruleCount: between(0, 5),
    grantPercent: oneOf([45, 65, 85, 100]),
  })
  .chain((drawn) => organisation(drawn.levels).map((units) => ({ ...drawn, units })));

export const tinyWorkflow: fc.Arbitrary<Workflow> = outline.chain(
  ({ steps, users, roles, levels, units, ruleCount, grantPercent }) => {
    const narrowest = units.filter(({ level }) => level === levels.at(-1)).map(({ id }) => id);
    const unit = fc.oneof(
      { arbitrary: maybeOneOf(100, narrowest), weight: 4 },
      {
        arbitrary: maybeOneOf(
          60,
          units.map(({ id }) => id),
        ),
        weight: 1,
      },
    );
    // Not the order of the list, so that a manager may come before or after their reports.
    const seniority = [...users.filter((_, i) => i % 2 === 1), ...users.filter((_, i) => i % 2 === 0)];
    const items = (ids: string[], fields: (index: number) => object) =>
      fc.tuple(...ids.map((id, index) => fc.record({ id: fc.constant(id), ...fields(index) })));
    return fc
      .record({
        steps: items(steps, () => ({
          pinned: maybeOneOf(10, users),
          barred: sometimes(10, someOf(30, users)),
        })),
        roles: items(roles, (i) => ({ steps: someOf(35, steps), inherits: someOf(50, roles.slice(0, i)) })),
        users: items(users, (i) => ({
          unit,
          manager: maybeOneOf(85, seniority.slice(0, seniority.indexOf(users[i]))),
          roles: someOf(30, roles),
          steps: someOf(grantPercent, steps),
        })),
        constraints: fc
          .array(rule(steps, levels, users), { minLength: ruleCount, maxLength: ruleCount })
          .map((rules) => rules.map((fields, i) => ({ id: `c${i}`, ...fields }))),
      })
      .map((lists) => {
        const file = { format: 'wsp-workflow', version: 2, levels: levels.map((id) => ({ id })), units };
        // Through JSON, as a file would come: keys drawn as undefined are left out.
        return validateWorkflow(JSON.parse(JSON.stringify({ ...file, ...lists })));
      });
  },
);
