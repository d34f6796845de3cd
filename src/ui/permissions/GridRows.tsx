import type { VirtualItem } from '../kit/virtual-list.ts';
import { ChevronDown, IdCard } from 'lucide-react';
import { memo } from 'react';
import { authorisedCounts, grantOf, isBarred } from '../../model/queries/authorisation.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Role, type Step, type User } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { useBreachMarks, type BreachMark } from '../access/use-breach-marks.ts';
import { Avatar } from '../kit/Avatar.tsx';
import { unitTint } from '../../diagram/tints.ts';
import { cellId, grantLabel, sourcesLabel, type Cell, type Holder, type Sheet } from './sheet.ts';

export const ROW_HEIGHT = 32;
const ROOM_FOR_WORDS = 120;

interface RowProps {
  columns: readonly VirtualItem[];
  /** The cursor's column, when it is in this row. */
  active: number | undefined;
}

const cellProps = (row: number, column: number, isActive: boolean) => ({
  id: cellId(row, column),
  'aria-colindex': column + 1,
  'data-active': isActive || undefined,
});

export function HeaderRow({ sheet, columns, active }: RowProps & { sheet: Sheet }) {
  const counts = useWorkflow(authorisedCounts);
  return (
    <div className="grants-head" role="row" aria-rowindex={1}>
      <div
        className="grants-holder"
        role="columnheader"
        aria-haspopup="menu"
        {...cellProps(0, 0, active === 0)}
      >
        {counted(sheet.holders.length, sheet.list === 'users' ? PERSON : 'role')} ×{' '}
        {counted(sheet.steps.length, 'step')}
        <ChevronDown aria-hidden />
      </div>
      {columns.map(({ index, start, size }) => {
        const step = sheet.steps[index];
        const count = counts.get(step.id) ?? 0;
        const label = `${labelOf(step)}, ${counted(count, PERSON)} authorised`;
        return (
          <div
            key={index}
            className="grants-step"
            style={{ left: start }}
            role="columnheader"
            aria-haspopup="menu"
            aria-label={label}
            title={label}
            {...cellProps(0, index + 1, active === index + 1)}
          >
            <span className="grants-step-name">{labelOf(step)}</span>
            <span className="grants-step-count" data-nobody={count === 0 || undefined}>
              {count === 0
                ? 'nobody'
                : size < ROOM_FOR_WORDS
                  ? count.toLocaleString('en')
                  : counted(count, PERSON)}
              <ChevronDown aria-hidden />
            </span>
          </div>
        );
      })}
    </div>
  );
}

interface HolderRowProps extends RowProps {
  list: Sheet['list'];
  holder: Holder;
  row: number;
  top: number;
  steps: readonly Step[];
}

export const HolderRow = memo(function HolderRow({
  list,
  holder,
  row,
  top,
  steps,
  columns,
  active,
}: HolderRowProps) {
  const roles = useWorkflow((workflow) => workflow.roles);
  const units = useWorkflow((workflow) => workflow.units);
  const marks = useBreachMarks(list, holder);
  const name = labelOf(holder);
  const { unit } = holder as User;
  return (
    <div className="grants-row" style={{ top }} role="row" aria-rowindex={row + 1}>
      <div
        className="grants-holder"
        role="rowheader"
        aria-haspopup="menu"
        title={name}
        {...cellProps(row, 0, active === 0)}
      >
        {list === 'users' ? (
          <Avatar name={name} tint={unitTint(units, unit)} size="small" />
        ) : (
          <IdCard aria-hidden />
        )}
        <span className="truncate">
          {name} {unit !== undefined && <span className="grants-unit">{labelIn(units, unit)}</span>}
        </span>
      </div>
      {columns.map(({ index, start }) => (
        <GrantCell
          key={index}
          list={list}
          roles={roles}
          holder={holder}
          step={steps[index]}
          mark={marks.get(steps[index].id)}
          row={row}
          column={index + 1}
          left={start}
          isActive={active === index + 1}
        />
      ))}
    </div>
  );
});

interface GrantCellProps extends Cell {
  list: Sheet['list'];
  roles: readonly Role[];
  holder: Holder;
  step: Step;
  mark: BreachMark | undefined;
  left: number;
  isActive: boolean;
}

const GrantCell = memo(function GrantCell({
  list,
  roles,
  holder,
  step,
  mark,
  row,
  column,
  left,
  isActive,
}: GrantCellProps) {
  const grant = grantOf(roles, holder, step.id);
  const sources = sourcesLabel(roles, grant);
  const barred = list === 'users' && isBarred(step, holder.id);
  const state = `${grantLabel(roles, grant, barred)}${mark ? `. ${mark.text}` : ''}`;
  return (
    <div
      className="grants-cell"
      style={{ left }}
      role="gridcell"
      aria-label={`${labelOf(holder)}, ${labelOf(step)}: ${state}`}
      title={sources || mark || barred ? state : undefined}
      data-barred={barred || undefined}
      data-breach={mark?.kind}
      data-grant={grant.direct ? 'direct' : sources ? 'inherited' : undefined}
      {...cellProps(row, column, isActive)}
    >
      {[
        barred && 'Barred',
        mark?.kind === 'held' && 'Breach',
        sources || (barred && grant.direct && 'granted'),
      ]
        .filter(Boolean)
        .join(' · ')}
    </div>
  );
});
