/** A workflow file that uses every list. Each call gives a fresh copy, for a test to spoil. */
export const sampleFile = () => ({
  format: 'wsp-workflow',
  version: 1,
  name: 'Refund',
  steps: [
    { id: 'claim', name: 'Claim', position: { x: 0, y: 8 } },
    { id: 'approve', name: 'Approve', pinned: 'mo' },
    { id: 'pay', name: 'Pay' },
  ],
  flows: [{ from: 'claim', to: 'approve' }],
  levels: [
    { id: 'site', name: 'Site' },
    { id: 'team', name: 'Team' },
  ],
  units: [
    { id: 'leeds', level: 'site' },
    { id: 'desk', level: 'team', parent: 'leeds' },
    { id: 'cash', level: 'team', parent: 'leeds' },
  ],
  roles: [
    { id: 'agent', steps: ['claim'] },
    { id: 'lead', steps: ['approve'], inherits: ['agent'] },
  ],
  users: [
    { id: 'kim', unit: 'desk', roles: ['agent'] },
    { id: 'mo', unit: 'desk', roles: ['lead'] },
    { id: 'raj', unit: 'cash', steps: ['claim', 'approve', 'pay'] },
    { id: 'temp', unit: 'leeds', steps: ['claim', 'pay'] },
  ],
  constraints: [
    { id: 'c1', type: 'different', steps: ['claim', 'approve'], note: 'R-1' },
    { id: 'c2', type: 'at-least', level: 'team', count: 2, steps: ['approve', 'pay'] },
    { id: 'c3', type: 'one-team', steps: ['claim'], teams: [['kim', 'mo'], ['temp']] },
  ],
});

type Spoil = (file: ReturnType<typeof sampleFile>) => unknown;

/** Faults of shape, which the JSON Schema can see too, with their messages. */
export const shapeFaults: [Spoil, string][] = [
  [(f) => delete f.format, 'format: this is not a workflow file, which has "format": "wsp-workflow"'],
  [(f) => delete f.version, 'version: missing; expected 1 or 2'],
  [(f) => (f.version = '1'), 'version: expected 1 or 2, found the text "1"'],
  [
    (f) => (f.version = 3),
    'version: version 3 is newer than this Foureyes, which reads up to version 2; update Foureyes',
  ],
  [(f) => delete f.steps, 'steps: missing; expected a list'],
  [(f) => delete f.users, 'users: missing; expected a list'],
  [(f) => (f.constraints = null), 'constraints: expected a list, found null'],
  [(f) => (f.constraint = []), 'unknown key "constraint"'],
  [(f) => delete f.steps[1].id, 'steps[1].id: missing; expected text'],
  [(f) => (f.users[0].id = ''), 'users[0].id: an id cannot be empty'],
  [(f) => (f.users[0].id = 7), 'users[0].id: expected text, found 7'],
  [(f) => (f.users[2].steps[1] = 7), 'users[2].steps[1]: expected text, found 7'],
  [(f) => (f.constraints[2].teams[1] = ['mo', '', 7]), 'constraints[2].teams[1][1]: an id cannot be empty'],
  [(f) => (f.users[1] = 'mo'), 'users[1]: expected an object, found the text "mo"'],
  [(f) => (f.steps[0].position.z = 1), 'steps[0].position: unknown key "z"'],
  [(f) => (f.constraints[0].levle = 'team'), 'constraints[0]: unknown key "levle"'],
  [
    (f) => Object.defineProperty(f.constraints[0], '__proto__', { value: {}, enumerable: true }),
    'constraints[0]: unknown key "__proto__"',
  ],
  [(f) => (f.constraints[0].count = 2), 'constraints[0]: unknown key "count"'],
  [(f) => (f.constraints[2].level = 'team'), 'constraints[2]: unknown key "level"'],
  [(f) => (f.constraints[0] = null), 'constraints[0]: expected an object, found null'],
  [
    (f) => (f.constraints[0].type = 'apart'),
    'constraints[0].type: unknown constraint type "apart"; the types are different, same, at-most, at-least, steps-each, one-team, reports-to, not-reports-to',
  ],
  [(f) => f.constraints[0].steps.pop(), 'constraints[0].steps: this kind of rule needs 2 or more steps'],
  [
    (f) => (f.constraints[0].enabled = 'no'),
    'constraints[0].enabled: expected true or false, found the text "no"',
  ],
  [(f) => (f.constraints[1].count = 0), 'constraints[1].count: expected 1 or more, found 0'],
  [(f) => (f.constraints[1].count = 1.5), 'constraints[1].count: expected a whole number, found 1.5'],
  [(f) => delete f.constraints[1].count, 'constraints[1].count: missing; expected a number'],
  [(f) => delete f.constraints[2].teams, 'constraints[2].teams: missing; expected a list'],
  [(f) => (f.levels = [...'abcdefg'].map((id) => ({ id }))), 'levels: 7 levels is past the limit of 6'],
];

export const referenceFaults: [Spoil, string][] = [
  [(f) => (f.constraints[0].steps[1] = 'aprove'), 'constraints[0].steps[1]: no step has the id "aprove"'],
  [
    (f) => (f.constraints[0].steps[1] = 'claim'),
    'constraints[0].steps[1]: the step "claim" is named twice in this rule',
  ],
  [(f) => (f.constraints[1].level = 'dept'), 'constraints[1].level: no level has the id "dept"'],
  [(f) => f.constraints[2].teams[1].push('al'), 'constraints[2].teams[1][1]: no user has the id "al"'],
  [(f) => (f.steps[1].pinned = 'toString'), 'steps[1].pinned: no user has the id "toString"'],
  [(f) => (f.flows[0].from = 'x'), 'flows[0].from: no step has the id "x"'],
  [(f) => (f.flows[0].to = 'x'), 'flows[0].to: no step has the id "x"'],
  [(f) => (f.units[0].level = 'x'), 'units[0].level: no level has the id "x"'],
  [(f) => (f.units[1].parent = 'x'), 'units[1].parent: no unit has the id "x"'],
  [
    (f) => (f.units[0].parent = 'desk'),
    'units[0].parent: a unit at the level "site" has no parent, as that is the widest level',
  ],
  [
    (f) => (f.units[1].parent = 'cash'),
    'units[1].parent: a unit at the level "team" needs a parent at the level "site"',
  ],
  [
    (f) => delete f.units[1].parent,
    'units[1].parent: a unit at the level "team" needs a parent at the level "site"',
  ],
  [(f) => (f.roles[0].steps = ['x']), 'roles[0].steps[0]: no step has the id "x"'],
  [(f) => (f.roles[0].inherits = ['x']), 'roles[0].inherits[0]: no role has the id "x"'],
  [
    (f) => (f.roles[0].inherits = ['lead']),
    'roles[1].inherits[0]: roles inherit in a cycle: "agent" → "lead" → "agent"',
  ],
  [
    (f) => (f.roles[0].inherits = ['agent']),
    'roles[0].inherits[0]: roles inherit in a cycle: "agent" → "agent"',
  ],
  [(f) => (f.users[0].unit = 'x'), 'users[0].unit: no unit has the id "x"'],
  [(f) => (f.users[0].roles = ['x']), 'users[0].roles[0]: no role has the id "x"'],
  [(f) => (f.users[0].steps = ['x']), 'users[0].steps[0]: no step has the id "x"'],
  [(f) => (f.steps[2].id = 'claim'), 'steps[2].id: the id "claim" is already used by steps[0]'],
  [(f) => (f.levels[1].id = 'site'), 'levels[1].id: the id "site" is already used by levels[0]'],
  [(f) => (f.units[2].id = 'desk'), 'units[2].id: the id "desk" is already used by units[1]'],
  [(f) => (f.roles[1].id = 'agent'), 'roles[1].id: the id "agent" is already used by roles[0]'],
  [(f) => (f.users[3].id = 'kim'), 'users[3].id: the id "kim" is already used by users[0]'],
  [(f) => (f.constraints[2].id = 'c1'), 'constraints[2].id: the id "c1" is already used by constraints[0]'],
];

export function spoilt(spoil: Spoil) {
  const file = sampleFile();
  spoil(file);
  return file;
}
