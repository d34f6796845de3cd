import { formatPath, InputError, quote } from '../input-error.ts';
import type { Role } from '../workflow.ts';

/** The roles, each after all that it inherits. Refuses a cycle. Iterative, as chains may be very long. */
export function inheritanceOrder(roles: readonly Role[]): Role[] {
  const indexOf = new Map(roles.map((role, i) => [role.id, i]));
  const state = new Array<'open' | 'done' | undefined>(roles.length);
  const order: Role[] = [];
  for (let start = 0; start < roles.length; start++) {
    if (state[start]) continue;
    state[start] = 'open';
    const path = [{ role: start, next: 0 }];
    while (path.length > 0) {
      const top = path[path.length - 1];
      const inheritedId = roles[top.role].inherits?.[top.next++];
      if (inheritedId === undefined) {
        state[top.role] = 'done';
        order.push(roles[top.role]);
        path.pop();
        continue;
      }
      const inherited = indexOf.get(inheritedId)!;
      if (state[inherited] === 'open') {
        const cycle = path.slice(path.findIndex(({ role }) => role === inherited));
        const place = formatPath(['roles', top.role, 'inherits', top.next - 1]);
        throw new InputError(place, describeCycle(cycle.map(({ role }) => quote(roles[role].id))));
      }
      if (state[inherited]) continue;
      state[inherited] = 'open';
      path.push({ role: inherited, next: 0 });
    }
  }
  return order;
}

function describeCycle(ids: string[]): string {
  const shown = ids.length > 8 ? [...ids.slice(0, 8), '…'] : ids;
  return `roles inherit in a cycle: ${[...shown, ids[0]].join(' → ')}`;
}

const closures = new WeakMap<readonly Role[], ReadonlyMap<string, ReadonlySet<string>>>();

/** For each role, the steps it grants, inherited ones included. */
export function stepsByRole(roles: readonly Role[]): ReadonlyMap<string, ReadonlySet<string>> {
  const known = closures.get(roles);
  if (known) return known;
  const granted = new Map<string, ReadonlySet<string>>();
  for (const role of inheritanceOrder(roles)) {
    const inherited = (role.inherits ?? []).map((id) => granted.get(id)!);
    const widest = inherited.reduce((a, b) => (b.size > a.size ? b : a), new Set<string>());
    const added = [role.steps ?? [], ...inherited.filter((steps) => steps !== widest)]
      .flatMap((steps) => [...steps])
      .filter((step) => !widest.has(step));
    // A role that adds nothing shares its parent's set, which keeps long chains small.
    granted.set(role.id, added.length > 0 ? new Set([...widest, ...added]) : widest);
  }
  closures.set(roles, granted);
  return granted;
}
