import { Grid3x3 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { labelOf } from '../../model/workflow.ts';
import { useDocument, useWorkflow } from '../../state/document/document.ts';
import { rememberedChoice } from '../../state/view/remembered-choice.ts';
import { showTab } from '../../state/view/view.ts';
import { Button } from '../kit/Button.tsx';
import { EmptyState } from '../kit/EmptyState.tsx';
import { SearchField } from '../kit/fields.tsx';
import { search } from '../kit/search.ts';
import { Tabs } from '../kit/Tabs.tsx';
import { startAdding } from '../people/panel-state.ts';
import { findPeople } from '../people/search.ts';
import { Grid } from './Grid.tsx';
import type { Sheet } from './sheet.ts';
import './permissions.css';

const rows = rememberedChoice('permissions-rows', ['users', 'roles']);

export default function Permissions() {
  return <PermissionsTab key={useDocument((state) => state.opened)} />;
}

function PermissionsTab() {
  const staff = useWorkflow(useShallow(({ users, units, roles }) => ({ users, units, roles })));
  const allSteps = useWorkflow((workflow) => workflow.steps);
  const list = rows.useChoice();
  const [holderQuery, setHolderQuery] = useState('');
  const [stepQuery, setStepQuery] = useState('');
  const holders = useMemo(
    () => (list === 'users' ? findPeople(staff, holderQuery) : search(staff.roles, holderQuery, labelOf)),
    [list, staff, holderQuery],
  );
  const steps = useMemo(() => search(allSteps, stepQuery, labelOf), [allSteps, stepQuery]);
  const show = (shown: Sheet['list']) => {
    rows.set(shown);
    setHolderQuery('');
  };
  const content =
    holders.length > 0 && steps.length > 0 ? (
      <Grid sheet={{ list, holders, steps }} filter={`${holderQuery}\n${stepQuery}`} />
    ) : (
      <NothingToShow list={list} hasSteps={allSteps.length > 0} hasHolders={staff[list].length > 0} />
    );
  const filters = (
    <>
      <SearchField
        label={list === 'users' ? 'Filter people' : 'Filter roles'}
        value={holderQuery}
        onChange={setHolderQuery}
      />
      <SearchField label="Filter steps" value={stepQuery} onChange={setStepQuery} />
    </>
  );
  return (
    <div className="permissions">
      <Tabs
        label="Rows"
        look="switch"
        tabs={[
          { id: 'users', label: 'People', content },
          { id: 'roles', label: 'Roles', content },
        ]}
        value={list}
        onChange={show}
        after={filters}
      />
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
