import { ChevronRight, CircleCheck, Ellipsis, Plus, TriangleAlert, UserMinus } from 'lucide-react';
import { memo, useEffect, useState, type ComponentProps, type CSSProperties } from 'react';
import { shallow } from 'zustand/shallow';
import { labelIn, unitPath } from '../../../model/queries/lookup.ts';
import { counted, listed, PERSON } from '../../../model/text/sentences.ts';
import { labelOf } from '../../../model/workflow.ts';
import { useIsAbsent } from '../../../state/results/absence.ts';
import { getWorkflow, useWorkflow } from '../../../state/document/document.ts';
import { useDrawnPlan } from '../../shared/drawn-plan.ts';
import { useView } from '../../../state/view/view.ts';
import { Avatar } from '../../kit/Avatar.tsx';
import { IconButton } from '../../kit/Button.tsx';
import { unitTint } from '../../../diagram/tints.ts';
import { isSame, NO_UNIT, startAdding, TREE_ID, usePanel, type Item } from '../panel-state.ts';
import { unitLabel, whyLeftOut } from '../wording.ts';
import { useDrag, watchForDrag } from './drag.ts';
import { leavePerson, restOn } from './hover.ts';
import { canMove } from './keys.ts';
import { DraftName, RowName } from './names.tsx';
import { isOpenRow, ROW_HEIGHT, type PersonRow, type Row, type UnitRow } from './rows.ts';
import { itemOf } from './selecting.ts';

interface RowProps<Kind extends Row = Row> {
  row: Kind;
  index: number;
  isActive: boolean;
}

/** Deeper rows are indented no further, so that a long line leaves room for names. */
const DEEPEST_INDENT = 8;

export const rowId = (index: number) => `${TREE_ID}-${index}`;

/** Every edit of people makes all rows anew, and changes few. */
const isAlike = (a: RowProps, b: RowProps) =>
  a.index === b.index && a.isActive === b.isActive && shallow(a.row, b.row);

export const TreeRow = memo(function TreeRow({ row, ...place }: RowProps) {
  switch (row.kind) {
    case 'person':
      return <Person row={row} {...place} />;
    case 'unit':
      return <Unit row={row} {...place} />;
    case 'draft':
      return (
        <Frame row={row} {...place} aria-label="New">
          <DraftName draft={row.draft} />
        </Frame>
      );
    case 'invite':
      return (
        <Frame row={row} {...place} onClick={() => startAdding('person', row.parent)}>
          <Plus aria-hidden />
          Add person
        </Frame>
      );
  }
}, isAlike);

interface FrameProps extends RowProps, ComponentProps<'div'> {
  /** Names the row in the labels of its buttons. */
  name?: string;
}

function Frame({ row, index, isActive, name, children, ...rest }: FrameProps) {
  const [isHovered, setHovered] = useState(false);
  const item = itemOf(row);
  const unit = row.kind === 'unit' ? row.id : row.parent;
  const isInLine = row.kind === 'person' && !!row.line;
  const drop = useDrag(({ target }) => {
    if (target && isSame(target, item)) return 'onto';
    if (target?.kind !== 'unit') return undefined;
    return unit === target.id || unitPath(getWorkflow(), unit).some(({ id }) => id === target.id)
      ? 'inside'
      : undefined;
  });
  return (
    <div
      id={rowId(index)}
      className="people-row"
      style={{ top: index * ROW_HEIGHT, '--depth': Math.min(row.depth, DEEPEST_INDENT) } as CSSProperties}
      role="treeitem"
      aria-level={row.depth + 1}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      data-index={index}
      data-kind={row.kind}
      data-active={isActive || undefined}
      data-drop-unit={isInLine ? undefined : unit}
      data-drop-manager={isInLine ? row.id : undefined}
      data-drop={drop}
      onPointerEnter={() => {
        if (useDrag.getState().cargo) return;
        setHovered(true);
        restOn(row.kind === 'person' ? row.id : undefined);
      }}
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && setHovered(false)}
      onPointerDown={(event) => {
        if (item && canMove(row) && !(event.target instanceof HTMLInputElement)) watchForDrag(event, item);
      }}
      {...rest}
    >
      {children}
      {isHovered && item && (
        <span className="people-actions">
          {row.kind === 'unit' && (
            <IconButton
              icon={Plus}
              label={`Add a person to ${name}`}
              tabIndex={-1}
              data-part="add"
              onClick={() => startAdding('person', row.id)}
            />
          )}
          <IconButton icon={Ellipsis} label={`Actions for ${name}`} tabIndex={-1} data-part="menu" />
        </span>
      )}
    </div>
  );
}

function Person(props: RowProps<PersonRow>) {
  const { user, line } = props.row;
  const name = labelOf(user);
  const isSelected = useView((view) => view.selection.people.has(user.id));
  const tint = useWorkflow(({ units }) => unitTint(units, user.unit));
  const leftOut = useWorkflow((workflow) => whyLeftOut(workflow, user));
  const absent = useIsAbsent(user.id) && 'Marked absent.';
  const plan = useDrawnPlan((drawn) => drawn.plan);
  const exceptions = useDrawnPlan((drawn) => drawn.exceptions);
  const planned = useWorkflow(({ steps }) => {
    const onSomeRoutes = new Set(exceptions?.filter((each) => each.user === user.id).map(({ step }) => step));
    const theirs = steps.filter(({ id }) => plan?.get(id) === user.id || onSomeRoutes.has(id));
    return theirs.length > 0 ? `In the plan: ${listed(theirs.map(labelOf), 4)}.` : undefined;
  });
  const roles = useWorkflow((workflow) => user.roles?.map((id) => labelIn(workflow.roles, id)).join(', '));
  const manages = !!line?.below && `${counted(line.below, PERSON)} below them.`;
  // A row that scrolls away or is deleted under the pointer gets no leave event.
  useEffect(() => () => leavePerson(user.id), [user.id]);
  return (
    <Frame
      {...props}
      name={name}
      aria-label={name}
      aria-description={
        [roles && `${roles}.`, manages, planned, leftOut, absent].filter(Boolean).join(' ') || undefined
      }
      aria-selected={isSelected}
      aria-expanded={isOpenRow(props.row)}
    >
      {line && (
        <span className="people-twisty" data-part={line.below > 0 ? 'twisty' : undefined}>
          {line.below > 0 && <ChevronRight aria-hidden />}
        </span>
      )}
      <Avatar name={name} tint={tint} size="small" />
      <RowName item={{ kind: 'person', id: user.id }} name={name} detail={roles} />
      {!!line?.below && (
        <span className="people-count" title={manages || undefined}>
          {line.below.toLocaleString('en')}
        </span>
      )}
      {leftOut && (
        <span className="people-mark" data-mark="left-out" title={leftOut}>
          <TriangleAlert aria-hidden />
        </span>
      )}
      {absent && (
        <span className="people-mark" data-mark="left-out" title={absent}>
          <UserMinus aria-hidden />
        </span>
      )}
      {planned && (
        <span className="people-mark" data-mark="planned" title={planned}>
          <CircleCheck aria-hidden />
        </span>
      )}
    </Frame>
  );
}

function Unit(props: RowProps<UnitRow>) {
  const { id, open, headcount } = props.row;
  const item: Item = { kind: 'unit', id };
  const name = useWorkflow((workflow) => unitLabel(workflow, id));
  const tint = useWorkflow(({ units }) => unitTint(units, id));
  const isSelected = usePanel((panel) => isSame(panel.inspected, item));
  return (
    <Frame
      {...props}
      name={name}
      aria-label={`${name}, ${counted(headcount, PERSON)}`}
      aria-expanded={open}
      aria-selected={isSelected}
    >
      <span className="people-twisty" data-part="twisty">
        <ChevronRight aria-hidden />
      </span>
      <span className="unit-swatch" data-tint={tint} />
      {id === NO_UNIT ? (
        <span className="people-name truncate soft">{name}</span>
      ) : (
        <RowName item={item} name={name} />
      )}
      <span className="people-count">{headcount.toLocaleString('en')}</span>
    </Frame>
  );
}
