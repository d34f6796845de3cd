import { staticRulesOf } from '../../model/access/conflicts.ts';
import { grantOf, isBarred } from '../../model/queries/authorisation.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { grantLabel, holdersLabel, stepsLabel, type Sheet } from './sheet.ts';

/** The marks explained, and the cell with the cursor (`part`) in words. */
export function Legend({ part }: { part: Sheet | undefined }) {
  const roles = useWorkflow((workflow) => workflow.roles);
  const hasStaticRules = useWorkflow((workflow) => staticRulesOf(workflow).length > 0);
  const hasBars = useWorkflow(({ steps }) => steps.some(({ barred }) => barred?.length));
  const state =
    part &&
    grantLabel(
      roles,
      grantOf(roles, part.holders[0], part.steps[0].id),
      part.list === 'users' && isBarred(part.steps[0], part.holders[0].id),
    );
  return (
    <div className="grants-legend">
      <span data-grant="direct">Granted directly</span>
      <span data-grant="inherited">Through a role</span>
      {hasBars && (
        <span data-grant="none" data-barred>
          Barred
        </span>
      )}
      {hasStaticRules && (
        <span data-grant="none" data-breach="if-granted">
          Would be a breach
        </span>
      )}
      <p className="truncate">
        {part && `${holdersLabel(part)}, ${stepsLabel(part)}: `}
        <span aria-live="polite">{state}</span>
      </p>
    </div>
  );
}
