import { ListChecks, Users, Workflow } from 'lucide-react';
import { showPane, useView } from '../../state/view/view.ts';

const PANES = [
  { id: 'left', label: 'People', icon: Users },
  { id: 'centre', label: 'Design', icon: Workflow },
  { id: 'right', label: 'Results', icon: ListChecks },
] as const;

/** Chooses the one pane that a phone shows. */
export function PaneBar() {
  const pane = useView((view) => view.pane);
  return (
    <nav className="pane-bar" aria-label="Panes">
      {PANES.map(({ id, label, icon: Icon }) => (
        <button key={id} type="button" aria-current={id === pane} onClick={() => showPane(id)}>
          <Icon aria-hidden />
          {label}
        </button>
      ))}
    </nav>
  );
}
