import { Grid3x3 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useDocument, useWorkflow } from '../../state/document/document.ts';
import { showTab } from '../../state/view/view.ts';
import { Button } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { SearchField } from '../kit/fields.tsx';
import { startAdding } from '../people/panel-state.ts';
import { findByName, findPeople } from '../people/search.ts';
import { Grid } from './Grid.tsx';
import type { Sheet } from './sheet.ts';
import './permissions.css';

export default function Permissions() {
  return <PermissionsTab key={useDocument((state) => state.opened)} />;
}

function PermissionsTab() {
  const staff = useWorkflow(useShallow(({ users, units, roles }) => ({ users, units, roles })));
  const allSteps = useWorkflow((workflow) => workflow.steps);
  const [list, setList] = useState<Sheet['list']>('users');
  const [holderQuery, setHolderQuery] = useState('');
  const [stepQuery, setStepQuery] = useState('');
  const holders = useMemo(
    () => (list === 'users' ? findPeople(staff, holderQuery) : findByName(staff.roles, holderQuery)),
    [list, staff, holderQuery],
  );
  const steps = useMemo(() => findByName(allSteps, stepQuery), [allSteps, stepQuery]);
  const show = (shown: Sheet['list']) => {
    setList(shown);
    setHolderQuery('');
  };
  return (
    <div className="permissions">
      <div className="permissions-bar">
        <div className="permissions-switch" role="group" aria-label="Rows">
          <button type="button" aria-pressed={list === 'users'} onClick={() => show('users')}>
            People
          </button>
          <button type="button" aria-pressed={list === 'roles'} onClick={() => show('roles')}>
            Roles
          </button>
        </div>
        <SearchField
          label={list === 'users' ? 'Filter people' : 'Filter roles'}
          value={holderQuery}
          onChange={setHolderQuery}
        />
        <SearchField label="Filter steps" value={stepQuery} onChange={setStepQuery} />
      </div>
      {holders.length > 0 && steps.length > 0 ? (
        <Grid key={list} sheet={{ list, holders, steps }} filter={`${holderQuery}\n${stepQuery}`} />
      ) : (
        <NothingToShow list={list} hasSteps={allSteps.length > 0} hasHolders={staff[list].length > 0} />
      )}
    </div>
  );
}

function NothingToShow({
  list,
  hasSteps,
  hasHolders,
}: {
  list: Sheet['list'];
  hasSteps: boolean;
  hasHolders: boolean;
}) {
  if (hasSteps && hasHolders) return <EmptyState title="Nothing matches">Try fewer words.</EmptyState>;
  const kind = list === 'users' ? 'person' : 'role';
  const action = hasSteps ? (
    <Button onClick={() => startAdding(kind)}>Add a {kind}</Button>
  ) : (
    <Button onClick={() => showTab('diagram')}>Go to the diagram</Button>
  );
  return (
    <EmptyState
      icon={Grid3x3}
      title={`No ${hasSteps ? { users: 'people', roles: 'roles' }[list] : 'steps'} yet`}
      action={action}
    >
      Here you say who may do each step.
    </EmptyState>
  );
}
