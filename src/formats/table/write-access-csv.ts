// Lists for whoever administers access. Neither is meant to be imported again.
import { causesOf } from '../../model/access/causes.ts';
import { acceptanceNotes, conflictingRoles, separationsOf } from '../../model/access/conflicts.ts';
import { lossesOf, type Revocation } from '../../model/access/revocations.ts';
import { byId, labelIn, unitPath } from '../../model/queries/lookup.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import { causePhrase, conflictStatus } from '../../model/text/access.ts';
import { labelOf, type Workflow } from '../../model/workflow.ts';
import { csvFile, csvLine } from './csv-lines.ts';

const PERSON_HEADINGS = ['Id', 'Name', 'Unit'];

function personCells(workflow: Workflow, id: string): string[] {
  const user = byId(workflow.users).get(id)!;
  return [id, labelOf(user), unitPath(workflow, user.unit).map(labelOf).join(' / ')];
}

const namesOf = (items: readonly { id: string; name?: string }[], ids: readonly string[]) =>
  ids.map((id) => labelIn(items, id)).join('; ');

/** A row for each role that conflicts by itself and each person in conflict, by rule and then by cause. */
export function writeConflictsCsv(workflow: Workflow): string {
  const lines = [
    csvLine([
      'Status',
      'Rule',
      'Rule name',
      ...PERSON_HEADINGS,
      'Steps held',
      'How they are held',
      'Accepted because',
    ]),
  ];
  for (const rule of separationsOf(workflow)) {
    const ruleCells = [rule.id, rule.name ?? ''];
    for (const { role, steps } of conflictingRoles(workflow, rule)) {
      const roleCells = [role, labelIn(workflow.roles, role), ''];
      lines.push(
        csvLine(['Role in conflict', ...ruleCells, ...roleCells, namesOf(workflow.steps, steps), '', '']),
      );
    }
    for (const cause of causesOf(workflow, rule)) {
      const steps = namesOf(
        workflow.steps,
        cause.held.map(({ step }) => step),
      );
      const how = causePhrase(workflow, cause.held, Infinity);
      for (const user of cause.users) {
        const note = acceptanceNotes(rule).get(user) ?? '';
        lines.push(
          csvLine([conflictStatus(cause), ...ruleCells, ...personCells(workflow, user), steps, how, note]),
        );
      }
    }
  }
  return csvFile(lines);
}

/** A row for each revocation. */
export function writeCleanUpCsv(workflow: Workflow, revocations: readonly Revocation[]): string {
  const rows = lossesOf(workflow, revocations).flatMap(({ user, taken, constraints, steps, besides }) =>
    taken.map((each) => {
      const [kind, id, items, brought] =
        'role' in each
          ? (['Role', each.role, workflow.roles, stepsByRole(workflow.roles).get(each.role)!] as const)
          : (['Direct grant', each.step, workflow.steps, new Set([each.step])] as const);
      const lost = (ids: string[]) =>
        namesOf(
          workflow.steps,
          ids.filter((step) => brought.has(step)),
        );
      return [
        ...personCells(workflow, user),
        kind,
        id,
        labelIn(items, id),
        lost(steps),
        lost(besides),
        constraints.join('; '),
      ];
    }),
  );
  const headings = [
    ...PERSON_HEADINGS,
    'Revoke',
    'Entitlement id',
    'Entitlement',
    'Ends access to',
    'Also loses',
    'Rules breached',
  ];
  return csvFile([headings, ...rows].map(csvLine));
}
