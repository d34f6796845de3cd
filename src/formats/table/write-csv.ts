import { groupBy } from '../../model/group-by.ts';
import { leaversWithAccess } from '../../model/leavers.ts';
import { routePhrase } from '../../model/text/routes.ts';
import { stepsOf } from '../../model/queries/authorisation.ts';
import { byId, unitPath } from '../../model/queries/lookup.ts';
import { labelOf, type Role, type Staffing, type User, type Workflow } from '../../model/workflow.ts';
import { isBlank, VIA_ROLE } from './cells/marks.ts';
import { writeList, writeReference } from './cells/references.ts';
import { csvFile, csvLine } from './csv-lines.ts';
import { PREFIXES } from './guess/headings.ts';
import { fold } from './words.ts';

type Item = { id: string; name?: string };

/** A larger grid might not pass the limits on its way back in. */
const MOST_MARKS = 5_000_000;

/**
 * A row for each role and person, with a column for each step. Only `x` is a grant: steps that come
 * with a role are shown, but importing the file never turns them into grants of their own.
 */
export function writePermissionsCsv(workflow: Workflow): string {
  const { steps, roles, users } = workflow;
  const [stepNames, roleNames] = [referencesTo(steps), referencesTo(roles)];
  const listOf = (names: Map<string, string>, ids: string[] = []) =>
    writeList(ids.map((id) => names.get(id)!));
  const userIds = idCells(users);
  const places = placeColumns(workflow);
  const hasManagers = users.some(({ manager }) => manager !== undefined);
  const isGrid = (users.length + roles.length) * steps.length <= MOST_MARKS;
  const stepCells = (holder: User) => {
    if (!isGrid) return [listOf(stepNames, holder.steps)];
    const [own, all] = [new Set(holder.steps), stepsOf(roles, holder)];
    return steps.map(({ id }) => (own.has(id) ? 'x' : all.has(id) ? VIA_ROLE : ''));
  };
  const lineOf = (kind: string, holder: User) =>
    csvLine([
      kind,
      kind === 'person' ? userIds.get(holder.id)! : holder.id,
      labelOf(holder),
      ...places.cells(holder),
      ...(hasManagers ? [holder.manager === undefined ? '' : userIds.get(holder.manager)!] : []),
      listOf(roleNames, holder.roles),
      ...stepCells(holder),
    ]);
  const asHolder = ({ id, name, steps, inherits }: Role): User => ({ id, name, steps, roles: inherits });
  const stepHeadings = isGrid ? steps.map(({ id }) => PREFIXES['step-mark'] + stepNames.get(id)) : ['Steps'];
  return csvFile([
    csvLine([
      'Kind',
      'Id',
      'Name',
      ...places.headings,
      ...(hasManagers ? ['Manager'] : []),
      'Roles',
      ...stepHeadings,
    ]),
    ...roles.map((role) => lineOf('role', asHolder(role))),
    ...users.map((user) => lineOf('person', user)),
  ]);
}

/**
 * A row for each step, after one for each of its exceptions: the first row whose condition holds applies.
 * Importing it pins the steps that have one person, and grants nothing.
 */
export function writePlanCsv(workflow: Workflow, { plan, exceptions = [] }: Staffing): string {
  const stepNames = referencesTo(workflow.steps);
  const userIds = idCells(workflow.users);
  const places = placeColumns(workflow);
  const conditional = (cell: string) => (exceptions.length > 0 ? [cell] : []);
  const lineOf = (step: string, userId: string, condition: string) => {
    const user = byId(workflow.users).get(userId)!;
    return csvLine([
      stepNames.get(step)!,
      ...conditional(condition),
      userIds.get(userId)!,
      labelOf(user),
      ...places.cells(user),
    ]);
  };
  const ofStep = groupBy(exceptions, ({ step }) => step);
  const lines = workflow.steps.flatMap(({ id }) => [
    ...(ofStep.get(id) ?? []).map(({ user, when }) => lineOf(id, user, `If ${routePhrase(workflow, when)}`)),
    lineOf(id, plan.get(id)!, ofStep.has(id) ? 'Otherwise' : ''),
  ]);
  return csvFile([
    csvLine(['Planned step', ...conditional('Applies when'), 'Id', 'Name', ...places.headings]),
    ...lines,
  ]);
}

/** A row for each role or step that a leaver still holds, for whoever administers access. */
export function writeLeaversCsv(workflow: Workflow): string {
  const lines = leaversWithAccess(workflow).flatMap(({ id, name = id, holds, cause }) =>
    holds.map((held) => csvLine([id, name, held, cause])),
  );
  return csvFile([csvLine(['Id', 'Name', 'Still holds', 'Inactive because']), ...lines]);
}

/** Items whose names differ only in letter case carry their ids, so that they come back as two. */
function referencesTo(items: readonly Item[]): Map<string, string> {
  const namesakes = groupBy(items, (item) => fold(labelOf(item)));
  return new Map(
    items.map((item) => [item.id, writeReference(item, namesakes.get(fold(labelOf(item)))!.length > 1)]),
  );
}

/** Logins are read in any letter case, so those that differ in nothing else are spelt out. */
const idCells = (users: readonly User[]) => referencesTo(users.map(({ id }) => ({ id })));

function placeColumns(workflow: Workflow) {
  const names = new Map<string, string>();
  for (const siblings of groupBy(
    workflow.units,
    (unit) => `${fold(labelOf(unit))}\n${unit.parent ?? ''}`,
  ).values()) {
    for (const unit of siblings) {
      const name = labelOf(unit);
      const isEnough = siblings.length === 1 && !isBlank(name.trim()) && !name.includes('[id:');
      names.set(unit.id, isEnough ? name : writeReference(unit, true));
    }
  }
  return {
    headings: workflow.levels.map((level) => PREFIXES.level + (labelOf(level).trim() || '?')),
    cells(user: User): string[] {
      const path = unitPath(workflow, user.unit);
      return workflow.levels.map((_, depth) => (path[depth] ? names.get(path[depth].id)! : ''));
    },
  };
}
