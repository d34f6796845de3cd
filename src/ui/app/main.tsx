// First, so that every component's styles come after the base.
import '../kit/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { addCommands } from '../../state/view/commands.ts';
import { toastError } from '../../state/view/toasts.ts';
import { solver } from '../../worker/rpc/client.ts';
import { loadMenusOnFirstUse } from '../kit/floating.tsx';
import { whatIfCommands } from '../what-if/commands.ts';
import { App } from './App.tsx';
import { appCommands, commitTyping } from './commands.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { keepFocus } from './keep-focus.ts';
import { workOffline } from './offline.ts';
import { runShortcut } from './shortcuts.ts';
import { startStores } from './start-stores.ts';
import { foldPanelsToFit } from './fold-panels.ts';

async function start(): Promise<void> {
  solver.connect();
  // Before autosave's own listeners, so that half-typed text is saved too.
  addEventListener('beforeunload', commitTyping);
  addEventListener('pagehide', commitTyping);
  // Nothing can be edited until what is stored has been read.
  await startStores();
  addCommands(appCommands);
  addCommands(whatIfCommands);
  addEventListener('keydown', runShortcut);
  keepFocus();
  foldPanelsToFit();
  loadMenusOnFirstUse((error) => toastError('Could not load the menus; reload the page', error));
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <ErrorBoundary>
        <App />
      </ErrorBoundary>
    </StrictMode>,
  );
  if (import.meta.env.PROD) await workOffline();
}

void start();
