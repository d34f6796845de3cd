// Regions that cannot be staffed together often fail for the sake of a few of their routes.
import type { Task } from '../../task.ts';
import type { Valuation } from '../bdd.ts';
import { coreOf } from '../instance-session.ts';
import { routesFor } from '../refutation.ts';
import { copiesFor, type Sample } from './plans-together.ts';
import { divideBy } from './policy.ts';

export function* routesToBlame(defeat: Sample): Task<Valuation[] | undefined> {
  const { whole, component } = defeat.regions[0].ground;
  const joint = whole.narrowed(
    component.rules,
    whole.space.bdd.any(defeat.regions.map(({ routes }) => routes)),
  );
  for (const [step, tree] of copiesFor(defeat).trees) divideBy(tree, joint.copies, step, []);
  const core = yield* coreOf(joint);
  return core && routesFor(joint, core);
}
