// What the grid shows, and the edits made on it.
import { Check, X } from 'lucide-react';
import { grantOf, type Grant } from '../../model/queries/authorisation.ts';
import { setGrants } from '../../model/edits/grants.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { counted, listed, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Role, type Step, type User } from '../../model/workflow.ts';
import { edit, getWorkflow, toastWithUndo } from '../../state/document/document.ts';
import type { Action } from '../people/ActionMenu.tsx';
import { sentences } from '../people/wording.ts';
import type { Cell } from '../kit/grid-cursor.ts';

export type Holder = User | Role;

export interface Sheet {
  list: 'users' | 'roles';
  holders: readonly Holder[];
  steps: readonly Step[];
}

export type { Cell };

export const GRID_ID = 'permissions-grid';
export const cellId = (row: number, column: number) => `${GRID_ID}-${row}-${column}`;

/** The part of the sheet that a cell stands for: a header stands for its row or column, the corner for all. */
export function partAt({ list, holders, steps }: Sheet, { row, column }: Cell): Sheet {
  return {
    list,
    holders: row > 0 ? [holders[row - 1]] : holders,
    steps: column > 0 ? [steps[column - 1]] : steps,
  };
}

export const holdersLabel = ({ list, holders }: Sheet) =>
  holders.length === 1 ? labelOf(holders[0]) : counted(holders.length, list === 'users' ? PERSON : 'role');

export const stepsLabel = ({ steps }: Sheet) =>
  steps.length === 1 ? labelOf(steps[0]) : counted(steps.length, 'step');

export const sourcesLabel = (roles: readonly Role[], { through }: Grant) =>
  listed(
    through.map((id) => labelIn(roles, id)),
    3,
  );

export function grantLabel(roles: readonly Role[], grant: Grant, isBarred: boolean): string {
  const ways = [
    grant.direct && 'directly',
    grant.through.length > 0 && `through ${sourcesLabel(roles, grant)}`,
  ];
  const how = ways.filter(Boolean).join(' and ');
  if (isBarred) return how ? `Barred, though granted ${how}` : 'Barred';
  return how ? `Granted ${how}` : 'Not granted';
}

function setAll({ list, holders, steps }: Sheet, granted: boolean) {
  const ids = (items: readonly { id: string }[]) => items.map(({ id }) => id);
  return edit(granted ? 'Grant' : 'Revoke', (workflow) =>
    setGrants(workflow, ids(steps), { [list]: ids(holders) }, granted),
  );
}

export function toggle(sheet: Sheet, cell: Cell): void {
  const part = partAt(sheet, cell);
  setAll(part, !part.holders[0].steps?.includes(part.steps[0].id));
}

export function bulkActions(part: Sheet): Action[] {
  const [who, what] = [holdersLabel(part), stepsLabel(part)];
  const shown = new Set(part.steps.map(({ id }) => id));
  const grant = () => setAll(part, true) && toastWithUndo(`Granted ${what} to ${who}.`);
  const revoke = () => {
    if (!setAll(part, false)) return;
    const { roles } = getWorkflow();
    const remains = part.holders.some((holder) =>
      part.steps.some(({ id }) => grantOf(roles, holder, id).through.length > 0),
    );
    toastWithUndo(sentences(`Revoked ${what} from ${who}.`, remains && 'What comes through a role remains.'));
  };
  const holdsAll = ({ steps }: Holder) => part.steps.every(({ id }) => steps?.includes(id));
  const holdsAny = ({ steps }: Holder) => steps?.some((id) => shown.has(id));
  return [
    { label: `Grant ${what} to ${who}`, icon: Check, disabled: part.holders.every(holdsAll), run: grant },
    { label: `Revoke ${what} from ${who}`, icon: X, disabled: !part.holders.some(holdsAny), run: revoke },
  ];
}
