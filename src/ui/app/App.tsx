import { PanelLeft, PanelRight } from 'lucide-react';
import { lazy } from 'react';
import { useLog } from '../../state/results/log.ts';
import { showResults, useResultsTab, type ResultsTab } from '../../state/view/results-tab.ts';
import { showPanel, showTab, useView, type CentreTab } from '../../state/view/view.ts';
import { Canvas } from '../canvas/Canvas.tsx';
import { Imports } from '../import/Imports.tsx';
import { Inspector } from '../inspector/Inspector.tsx';
import { Button } from '../kit/Button.tsx';
import { Tabs, type Tab } from '../kit/Tabs.tsx';
import { PeopleInspector } from '../people/PeopleInspector.tsx';
import { PeoplePanel } from '../people/PeoplePanel.tsx';
import { SaveWarning } from '../library/SaveStatus.tsx';
import { Logs } from '../log/Logs.tsx';
import { PlanPanel } from '../plan/PlanPanel.tsx';
import { AbsenceBar } from '../what-if/AbsenceBar.tsx';
import { Dialogs } from './dialogs.tsx';
import { DropZone } from './DropZone.tsx';
import { Hint } from './Hint.tsx';
import { PaneBar } from './PaneBar.tsx';
import { Toasts } from './Toasts.tsx';
import { TopBar } from './TopBar.tsx';
import { useIsPhone } from '../kit/use-is-phone.ts';
import './app.css';
import './small-screens.css';

const RuleList = lazy(() => import('../rules/RuleList.tsx'));
const Permissions = lazy(() => import('../permissions/Permissions.tsx'));
const RisksPanel = lazy(() => import('../risks/RisksPanel.tsx'));
const RunPanel = lazy(() => import('../run/RunPanel.tsx'));
const LogPanel = lazy(() => import('../log/LogPanel.tsx'));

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

const tabsWithLog: Tab<ResultsTab>[] = [...resultTabs, { id: 'log', label: 'Log', content: <LogPanel /> }];

export function App() {
  const isPhone = useIsPhone();
  const pane = useView((view) => (isPhone ? view.pane : undefined));
  const panels = useView((view) => view.panels);
  const isCentreCovered = !!pane && pane !== 'centre';
  // A side panel that has the screen to itself is the main content, and no longer an aside.
  const sideRole = isCentreCovered ? 'region' : undefined;
  return (
    <div className="app">
      <TopBar />
      <SaveWarning />
      <AbsenceBar />
      <div className="app-panels" data-pane={pane} role={isCentreCovered ? 'main' : undefined}>
        <aside
          className="app-left"
          role={sideRole}
          aria-label="Organisation"
          hidden={pane ? pane !== 'left' : !panels.left}
        >
          <PeoplePanel />
        </aside>
        <Centre isCovered={isCentreCovered} />
        <aside
          className="app-right"
          role={sideRole}
          aria-label="Results and details"
          hidden={!pane && !panels.right}
        >
          {(!pane || pane === 'right') && <Results />}
          <div className="app-inspector">
            {/* The inspectors: each renders nothing unless its kind is selected */}
            <Inspector />
            <PeopleInspector />
          </div>
        </aside>
      </div>
      {isPhone && <PaneBar />}
      <Dialogs />
      <Imports />
      <Logs />
      <DropZone />
      <Toasts />
    </div>
  );
}

/** A covered centre keeps its size, so that the diagram is as it was left. */
function Centre({ isCovered }: { isCovered: boolean }) {
  const tab = useView((view) => view.tab);
  return (
    <main className="app-centre" inert={isCovered}>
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
  const tabs = useLog((log) => (log.open ? tabsWithLog : resultTabs));
  return <Tabs label="Results" tabs={tabs} value={tab} onChange={showResults} />;
}

/** A folded panel is named, since an icon alone does not say what it would bring back. */
function PanelToggle({ side }: { side: 'left' | 'right' }) {
  const shown = useView((view) => view.panels[side]);
  const [icon, name] = side === 'left' ? [PanelLeft, 'Organisation'] : [PanelRight, 'Results'];
  const label = `${shown ? 'Hide' : 'Show'} the ${name.toLowerCase()}`;
  return (
    <Button
      variant={shown ? 'ghost' : 'secondary'}
      className={`panel-toggle ${shown ? 'icon-button' : ''}`}
      icon={icon}
      aria-label={label}
      title={label}
      onClick={() => showPanel(side, !shown)}
    >
      {!shown && name}
    </Button>
  );
}
