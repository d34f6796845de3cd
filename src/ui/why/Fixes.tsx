import {
  FolderInput,
  IdCard,
  KeyRound,
  LockOpen,
  Network,
  PinOff,
  SlidersHorizontal,
  ToggleLeft,
  UserPlus,
} from 'lucide-react';
import { memo, useMemo, type MouseEvent } from 'react';
import {
  applyFix,
  conflictSentences,
  fixSentences,
  type Change,
  type Fix,
} from '../../analysis/fixes/fix.ts';
import { byId } from '../../model/queries/lookup.ts';
import { performersOf } from '../../model/routes/on-route.ts';
import type { Workflow } from '../../model/workflow.ts';
import { edit, toastWithUndo } from '../../state/document/document.ts';
import type { Preview } from '../../state/view/spotlight.ts';
import { suggestStaffing } from '../../state/results/verdict.ts';
import { focusPanelOf } from '../findings/focus.ts';
import { Section } from '../findings/parts.tsx';
import { usePreviewing } from '../findings/use-previewing.ts';
import { Prose } from '../shared/Prose.tsx';

const ICONS = {
  unpin: PinOff,
  grant: KeyRound,
  role: IdCard,
  move: FolderInput,
  manager: Network,
  add: UserPlus,
  unbar: LockOpen,
  loosen: SlidersHorizontal,
  disable: ToggleLeft,
};

export const Fixes = memo(function Fixes({ workflow, fixes }: { workflow: Workflow; fixes: Fix[] }) {
  return (
    <Section title="Fixes">
      <p className="soft">
        {fixes.length > 0
          ? 'Each is proved to work. Point to preview it, click to apply it.'
          : 'No small set of changes was found. Start with what is named above.'}
      </p>
      <ul className="fixes">
        {fixes.map((fix) => (
          <FixItem key={JSON.stringify(fix.changes)} workflow={workflow} fix={fix} />
        ))}
      </ul>
    </Section>
  );
});

export function FixItem({ workflow, fix }: { workflow: Workflow; fix: Fix }) {
  const sentences = useMemo(() => fixSentences(workflow, fix), [workflow, fix]);
  const warnings = conflictSentences(workflow, fix);
  const previewing = usePreviewing(() => previewOf(workflow, fix));
  const apply = ({ currentTarget }: MouseEvent) => {
    focusPanelOf(currentTarget);
    suggestStaffing(fix);
    if (!edit('Apply fix', (current) => applyFix(current, fix))) return;
    toastWithUndo(`Applied: ${sentences.length === 1 ? sentences[0] : `${sentences.length} changes`}`);
  };
  return (
    <li>
      <button type="button" className="fix" onClick={apply} {...previewing}>
        {fix.changes.map(({ kind }, i) => {
          const Icon = ICONS[kind];
          return (
            <span key={i} className="fix-change">
              <Icon aria-hidden />
              <span>
                <Prose>{sentences[i]}</Prose>
              </span>
            </span>
          );
        })}
        {(fix.weakens || warnings.length > 0) && (
          <span className="fix-cost">
            <span className="finding-tag" data-tone="warn">
              {fix.weakens ? 'Weakens a control' : 'Creates an access conflict'}
            </span>
            {warnings.map((warning) => (
              <small key={warning}>{warning}.</small>
            ))}
          </span>
        )}
      </button>
    </li>
  );
}

/** The fix's plan on the cards, with what it changes lit. */
function previewOf(workflow: Workflow, { changes, plan, exceptions }: Fix): Preview {
  const stepsOf = (change: Change): string[] => {
    if ('constraint' in change) return byId(workflow.constraints).get(change.constraint)!.steps;
    if (change.kind === 'move' || change.kind === 'manager' || change.kind === 'role')
      return [...plan.keys()].filter((step) =>
        performersOf({ plan, exceptions }, step).includes(change.user),
      );
    return change.kind === 'add' ? change.steps : [change.step];
  };
  return {
    steps: changes.flatMap(stepsOf),
    rules: changes.flatMap((change) => ('constraint' in change ? change.constraint : [])),
    pins: changes.flatMap((change) => (change.kind === 'unpin' ? change.step : [])),
    staffing: { plan, exceptions, workflow: applyFix(workflow, { changes }) },
  };
}
