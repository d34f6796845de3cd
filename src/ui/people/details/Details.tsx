import { useMemo } from 'react';
import { byId } from '../../../model/queries/lookup.ts';
import { useWorkflow } from '../../../state/document/document.ts';
import { useView } from '../../../state/view/view.ts';
import { usePanel } from '../panel-state.ts';
import { PeopleDetails } from './PeopleDetails.tsx';
import { RoleDetails } from './RoleDetails.tsx';
import { UnitDetails } from './UnitDetails.tsx';
import '../../inspector/inspector.css';
import './details.css';

export default function Details() {
  const inspected = usePanel((panel) => panel.inspected);
  const selected = useView((view) => view.selection.people);
  const users = useWorkflow((workflow) => workflow.users);
  const role = useWorkflow(({ roles }) => inspected?.kind === 'role' && byId(roles).get(inspected.id));
  const unit = useWorkflow(({ units }) => inspected?.kind === 'unit' && byId(units).get(inspected.id));
  const people = useMemo(() => [...selected].flatMap((id) => byId(users).get(id) ?? []), [selected, users]);
  if (role) return <RoleDetails key={role.id} role={role} />;
  if (unit) return <UnitDetails key={unit.id} unit={unit} />;
  return people.length > 0 && <PeopleDetails key={people[0].id} people={people} />;
}
