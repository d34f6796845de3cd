// Who gets stuck is shown beside the verdict, so it is looked for without being asked.
import { firstSteps } from '../../model/routes/first-steps.ts';
import { useDocument } from '../document/document.ts';
import { Background, QUIET_MS } from './background.ts';
import { useVerdict } from './verdict.ts';

export const stuckSearch = new Background('stuck', {}, ['satisfiable']);

export function startFindingStuck(): void {
  let unwatch: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restart = () => {
    unwatch?.();
    unwatch = undefined;
    stuckSearch.cancel();
    clearTimeout(timer);
    timer = setTimeout(() => (unwatch = stuckSearch.watch()), QUIET_MS);
  };
  const forget = () => stuckSearch.store.setState({ answer: undefined, status: 'running', isSlow: false });
  useVerdict.subscribe(({ round, verdict, shown }, before) => {
    if (round !== before.round || verdict !== before.verdict) restart();
    if (shown !== 'satisfiable' && shown !== before.shown) forget();
  });
  // An arrow can move the start without changing the verdict's question.
  useDocument.subscribe(({ workflow }, { workflow: earlier }) => {
    if (workflow.flows === earlier.flows && workflow.decisions === earlier.decisions) return;
    if (JSON.stringify(firstSteps(workflow)) === JSON.stringify(firstSteps(earlier))) return;
    forget();
    restart();
  });
  restart();
}
