// A staffing is kept while it holds, so its exceptions can outlast the rule that called for them.
import { useDocument } from '../document/document.ts';
import { askAnalyst, QUIET_MS } from './background.ts';
import { showStaffing, useVerdict } from './verdict.ts';

/** After an edit, puts one plan for all routes in the place of a staffing with exceptions, if there is one. */
export function dropNeedlessExceptions(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useVerdict.subscribe(({ verdict, exceptions }, before) => {
    if (verdict === before.verdict) return;
    clearTimeout(timer);
    const { past, future } = useDocument.getState();
    if (verdict === 'satisfiable' && exceptions && past.length + future.length > 0)
      timer = setTimeout(() => void look(), QUIET_MS);
  });
}

async function look(): Promise<void> {
  const { round, plan } = useVerdict.getState();
  // Nobody asked this question, so nobody is told that it failed.
  const found = await askAnalyst('onePlan', {}).result.catch(() => {});
  const now = useVerdict.getState();
  if (found && now.round === round && now.plan === plan) showStaffing(found);
}
