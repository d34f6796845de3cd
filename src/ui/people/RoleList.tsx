import { IdCard, Plus } from 'lucide-react';
import { useEffect, useMemo, useRef, type KeyboardEvent } from 'react';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { labelOf, type Role } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { IconButton } from '../kit/Button.tsx';
import { addNamedRole, removeRole } from './actions.ts';
import { NameInput } from './NameInput.tsx';
import { choose, focusDetails, ROLES_ID, startAdding, usePanel } from './panel-state.ts';
import { search } from '../kit/search.ts';
import { tally } from './tally.ts';
import { useDrag } from './tree/drag.ts';
import { ROW_HEIGHT } from './tree/rows.ts';
import { indexAfter, useVirtualList } from '../kit/virtual-list.ts';

export function RoleList() {
  const roles = useWorkflow((workflow) => workflow.roles);
  const query = usePanel((panel) => panel.query);
  const isAdding = usePanel((panel) => panel.draft?.kind === 'role');
  const found = useMemo(() => search(roles, query, labelOf), [roles, query]);
  const stopAdding = (byKey: boolean) => {
    usePanel.setState({ draft: undefined });
    if (byKey) focusDetails();
  };
  return (
    <section className="role-section" aria-label="Roles">
      <div className="panel-header">
        <h2>Roles</h2>
        <IconButton icon={Plus} label="Add role" onClick={() => startAdding('role')} />
      </div>
      {isAdding && (
        <div className="role-note">
          <NameInput label="Name of the role" onName={addNamedRole} onClose={stopAdding} />
        </div>
      )}
      {found.length > 0 && <Roles roles={found} />}
      {found.length === 0 && !isAdding && (
        <p className="role-note soft">
          {roles.length > 0 ? 'No role found.' : 'A role grants steps to many people at once.'}
        </p>
      )}
    </section>
  );
}

function Roles({ roles }: { roles: readonly Role[] }) {
  const scroller = useRef<HTMLDivElement>(null);
  const users = useWorkflow((workflow) => workflow.users);
  const members = useMemo(() => tally(users, (user) => user.roles), [users]);
  const chosen = usePanel(({ inspected }) => (inspected?.kind === 'role' ? inspected.id : undefined));
  const dropTarget = useDrag(({ target }) => (target?.kind === 'role' ? target.id : undefined));
  const active = roles.findIndex(({ id }) => id === chosen);
  const list = useVirtualList(scroller, { count: roles.length, size: ROW_HEIGHT, kept: active });
  useEffect(() => {
    if (active >= 0) list.scrollToIndex(active);
  }, [list, active]);

  const onKeyDown = (event: KeyboardEvent) => {
    const next = indexAfter(event.key, active, roles.length);
    if (next !== undefined) choose({ kind: 'role', id: roles[next].id });
    else if (active < 0) return;
    else if (event.key === 'Enter' || event.key === 'F2') focusDetails();
    else if (event.key === 'Delete' || event.key === 'Backspace') removeRole(roles[active].id);
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={scroller}
      id={ROLES_ID}
      className="people-list role-list"
      role="listbox"
      aria-label="Roles"
      aria-activedescendant={active < 0 ? undefined : `${ROLES_ID}-${active}`}
      tabIndex={0}
      data-drag-scroll
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.totalSize }}>
        {list.items.map(({ index, start }) => {
          const role = roles[index];
          const count = members.get(role.id) ?? 0;
          return (
            <div
              key={role.id}
              id={`${ROLES_ID}-${index}`}
              className="people-row"
              style={{ top: start }}
              role="option"
              aria-label={`${labelOf(role)}, ${counted(count, PERSON)}`}
              aria-selected={index === active}
              aria-posinset={index + 1}
              aria-setsize={roles.length}
              data-active={index === active || undefined}
              data-drop-role={role.id}
              data-drop={role.id === dropTarget ? 'onto' : undefined}
              onClick={() => choose({ kind: 'role', id: role.id })}
              onDoubleClick={focusDetails}
            >
              <IdCard aria-hidden />
              <span className="people-name truncate">{labelOf(role)}</span>
              <span className="people-count">{count.toLocaleString('en')}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
