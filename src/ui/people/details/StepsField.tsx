import { useMemo } from 'react';
import { grantOf, isBarred } from '../../../model/queries/authorisation.ts';
import { setGrants } from '../../../model/edits/grants.ts';
import { labelIn } from '../../../model/queries/lookup.ts';
import { listed } from '../../../model/text/sentences.ts';
import { labelOf, type Role, type Step, type User } from '../../../model/workflow.ts';
import { edit, useWorkflow } from '../../../state/document/document.ts';
import { Picker } from '../../kit/Picker.tsx';
import { shareOf, tally } from '../tally.ts';
import { TokenField, type Entry } from './TokenField.tsx';

/** The steps of a role or of some people. For one holder, the inherited ones are shown too. */
export function StepsField({
  list,
  holders,
}: {
  list: 'users' | 'roles';
  holders: readonly (User | Role)[];
}) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const roles = useWorkflow((workflow) => workflow.roles);
  const direct = useMemo(() => tally(holders, (holder) => holder.steps), [holders]);
  const via = (step: Step) => {
    const through = holders.length === 1 ? grantOf(roles, holders[0], step.id).through : [];
    return through.length > 0
      ? `via ${listed(
          through.map((id) => labelIn(roles, id)),
          2,
        )}`
      : undefined;
  };
  const share = (step: Step) => shareOf(direct.get(step.id), holders.length);
  const allHold = (step: Step) => direct.get(step.id) === holders.length;
  const entryOf = (step: Step): Entry => {
    const source = via(step);
    if (list === 'users' && holders.length === 1 && isBarred(step, holders[0].id))
      return { detail: 'barred', inherited: !direct.has(step.id) };
    if (!direct.has(step.id)) return { detail: source, inherited: true };
    return { detail: source ? `also ${source}` : share(step) };
  };
  const change = (step: Step, granted: boolean) =>
    edit(granted ? 'Grant step' : 'Revoke step', (workflow) =>
      setGrants(workflow, [step.id], { [list]: holders.map(({ id }) => id) }, granted),
    );
  return (
    <TokenField
      label={holders.length === 1 ? 'Steps' : 'Steps granted directly'}
      items={steps.filter((step) => direct.has(step.id) || via(step))}
      entryOf={entryOf}
      onRemove={(step) => change(step, false)}
    >
      <Picker
        label="Find a step"
        items={steps}
        textOf={labelOf}
        rowOf={(step) => ({ checked: allHold(step), hint: via(step) ?? share(step) })}
        empty={steps.length === 0 ? 'Add steps on the diagram first' : undefined}
        onPick={(step) => change(step, !allHold(step))}
      />
    </TokenField>
  );
}
