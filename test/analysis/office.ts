import { validateWorkflow } from '../../src/model/schema/validate.ts';

/** A workflow from people written as `{ Ada: ['Finance', 'Approve', 'Pay'] }`: a department or null, then steps. */
export function office(steps, people, rules, pins = {}, managers = {}) {
  const entries = Object.entries(people);
  const departments = new Set(entries.flatMap(([, [unit]]) => unit ?? []));
  return validateWorkflow({
    format: 'wsp-workflow',
    version: Object.keys(managers).length > 0 || rules.some(({ type }) => type.includes('reports')) ? 2 : 1,
    steps: steps.map((id) => ({ id, ...(pins[id] && { pinned: pins[id] }) })),
    levels: [{ id: 'department' }],
    units: [...departments].map((id) => ({ id, level: 'department' })),
    users: entries.map(([id, [unit, ...granted]]) => ({
      id,
      ...(unit && { unit }),
      ...(managers[id] && { manager: managers[id] }),
      steps: granted,
    })),
    constraints: rules.map((rule, i) => ({ id: `c${i + 1}`, ...rule })),
  });
}

export const different = (...steps) => ({ type: 'different', steps });
export const same = (...steps) => ({ type: 'same', steps });
export const byDepartment = (rule) => ({ ...rule, level: 'department' });
export const manager = (...steps) => ({ type: 'reports-to', depth: 1, steps });
export const notBelow = (...steps) => ({ type: 'not-reports-to', steps });
