import { UserRoundX } from 'lucide-react';
import { missingManagers } from '../../model/queries/reporting-lines.ts';
import type { ConstraintOf } from '../../model/rules/index.ts';
import { missingManagersSentence } from '../../model/text/reporting-lines.ts';
import type { RuleKindLook } from './kind.ts';

export const notReportsTo: RuleKindLook<ConstraintOf<'not-reports-to'>> = {
  icon: UserRoundX,
  offer: ({ names: [upper, lower] }) => ({
    title: 'Not by their subordinate',
    detail: `${lower} not by whoever does ${upper}, or anyone below`,
  }),
  subject: 0,
  verb: () => 'neither by nor below',
  fields: () => ['whoever does'],
  warning(rule, workflow) {
    const [missing] = missingManagers({ ...workflow, constraints: [rule] });
    return missing && missingManagersSentence(workflow, missing);
  },
};
