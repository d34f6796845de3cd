import { validateWorkflow } from '../../../src/model/schema/validate.ts';

/** Two divisions that each have a Support department, and one of everything that refers to a person. */
export const firm = validateWorkflow({
  format: 'wsp-workflow',
  version: 1,
  steps: [{ id: 'order' }, { id: 'receive', pinned: 'ben' }, { id: 'pay' }],
  levels: [{ id: 'division' }, { id: 'department' }],
  units: [
    { id: 'ops', name: 'Operations', level: 'division' },
    { id: 'fin', name: 'Finance', level: 'division' },
    { id: 'ops-support', name: 'Support', level: 'department', parent: 'ops' },
    { id: 'fin-support', name: 'Support', level: 'department', parent: 'fin' },
  ],
  roles: [
    { id: 'clerk', steps: ['receive'] },
    { id: 'buyer', steps: ['order'], inherits: ['clerk'] },
    { id: 'head', inherits: ['buyer'] },
  ],
  users: [
    { id: 'ada', unit: 'ops-support', roles: ['buyer'], 'x-badge': 7 },
    { id: 'ben', unit: 'fin-support', roles: ['clerk'], steps: ['receive', 'pay'] },
    { id: 'cy', unit: 'fin' },
    { id: '__proto__' },
  ],
  constraints: [
    { id: 'apart', type: 'different', level: 'division', steps: ['order', 'pay'] },
    { id: 'team', type: 'one-team', steps: ['order', 'pay'], teams: [['ada', 'ben'], ['cy']] },
  ],
});

export const idsOf = (items) => items.map(({ id }) => id);
