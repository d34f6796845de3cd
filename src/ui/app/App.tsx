import { PanelLeft, PanelRight } from 'lucide-react';
import { lazy } from 'react';
import { showResults, useResultsTab, type ResultsTab } from '../../state/view/results-tab.ts';
import { showPanel, showTab, useView, type CentreTab } from '../../state/view/view.ts';
import { Canvas } from '../canvas/Canvas.tsx';
import { Imports } from '../import/Imports.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { IconButton } from '../kit/Button.tsx';
import { Tabs, type Tab } from '../kit/Tabs.tsx';
import { PeopleInspector } from '../people/PeopleInspector.tsx';
import { PeoplePanel } from '../people/PeoplePanel.tsx';
import { SaveWarning } from '../library/SaveStatus.tsx';
import { PlanPanel } from '../plan/PlanPanel.tsx';
import { AbsenceBar } from '../what-if/AbsenceBar.tsx';
import { Dialogs } from './dialogs.tsx';
import { DropZone } from './DropZone.tsx';
import { Hint } from './Hint.tsx';
import { Toasts } from './Toasts.tsx';
import { TopBar } from './TopBar.tsx';
import './app.css';

const RuleList = lazy(() => import('../rules/RuleList.tsx'));
const Permissions = lazy(() => import('../permissions/Permissions.tsx'));
const RisksPanel = lazy(() => import('../risks/RisksPanel.tsx'));
const RunPanel = lazy(() => import('../run/RunPanel.tsx'));

const centreTabs: Tab<CentreTab>[] = [
  { id: 'diagram', label: 'Diagram', keepMounted: true, content: <Canvas /> },
  { id: 'rules', label: 'Rules', content: <RuleList /> },
  { id: 'permissions', label: 'Permissions', content: <Permissions /> },
];

const resultTabs: Tab<ResultsTab>[] = [
  { id: 'plan', label: 'Plan', content: <PlanPanel /> },
  { id: 'risks', label: 'Risks', content: <RisksPanel /> },
  { id: 'run', label: 'Run', content: <RunPanel /> },
];

export function App() {
  const panels = useView((view) => view.panels);
  return (
    <div className="app">
      <TopBar />
      <SaveWarning />
      <AbsenceBar />
      <div className="app-panels">
        <aside className="app-left" aria-label="Organisation" hidden={!panels.left}>
          <PeoplePanel />
        </aside>
        <Centre />
        <aside className="app-right" aria-label="Results and details" hidden={!panels.right}>
          <Results />
          <div className="app-inspector">
            {/* The inspectors: each renders nothing unless its kind is selected */}
            <Inspector />
            <PeopleInspector />
          </div>
        </aside>
      </div>
      <Dialogs />
      <Imports />
      <DropZone />
      <Toasts />
    </div>
  );
}

function Centre() {
  const tab = useView((view) => view.tab);
  return (
    <main className="app-centre">
      <Tabs
        label="Views"
        tabs={centreTabs}
        value={tab}
        onChange={showTab}
        before={<PanelToggle side="left" />}
        after={<PanelToggle side="right" />}
      />
      <Hint />
    </main>
  );
}

function Results() {
  const tab = useResultsTab((results) => results.tab);
  return <Tabs label="Results" tabs={resultTabs} value={tab} onChange={showResults} />;
}

function PanelToggle({ side }: { side: 'left' | 'right' }) {
  const shown = useView((view) => view.panels[side]);
  return (
    <IconButton
      icon={side === 'left' ? PanelLeft : PanelRight}
      label={`${shown ? 'Hide' : 'Show'} the ${side} panel`}
      onClick={() => showPanel(side, !shown)}
    />
  );
}
