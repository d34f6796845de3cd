import type { Workflow } from '../../model/workflow.ts';

const latest = new WeakMap<Workflow['users'], { key: string; users: Workflow['users'] }>();

/** The workflow as it stands while some people are away: they stay in it, and may perform nothing. */
export function withAbsent(workflow: Workflow, absent: readonly string[]): Workflow {
  if (absent.length === 0) return workflow;
  const key = JSON.stringify(absent);
  // The same list for the same absence, so that edits to rules do not compile the people again.
  if (latest.get(workflow.users)?.key !== key) {
    const away = new Set(absent);
    const users = workflow.users.map((user) =>
      away.has(user.id) ? { ...user, roles: [], steps: [] } : user,
    );
    latest.set(workflow.users, { key, users });
  }
  return { ...workflow, users: latest.get(workflow.users)!.users };
}
