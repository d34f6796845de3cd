import { labelIn } from '../../model/queries/lookup.ts';
import { counted } from '../../model/text/sentences.ts';
import type { Workflow } from '../../model/workflow.ts';
import { obstacleSentence } from '../text/wording.ts';
import type { StuckReason } from './find-stuck.ts';

/** About one person, without a full stop. */
export function stuckSentence(workflow: Workflow, reason: StuckReason): string {
  switch (reason.kind) {
    case 'no-manager':
      return `Has no manager, and ${labelIn(workflow.steps, reason.step)} needs one`;
    case 'no-authorised-manager': {
      const { step, depth } = reason;
      const reach =
        depth === 1 ? '' : depth === undefined ? ', at any rank,' : ` within ${counted(depth, 'rank')}`;
      return `Has no manager${reach} who may do ${labelIn(workflow.steps, step)}`;
    }
    default:
      return obstacleSentence(workflow, reason);
  }
}
