import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { acceptanceNotes, staticRulesOf } from '../../model/access/conflicts.ts';
import { stepsHeldBy } from '../../model/access/holders.ts';
import { isBarred } from '../../model/queries/authorisation.ts';
import { byId } from '../../model/queries/lookup.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import { stepNames } from '../../model/text/access.ts';
import type { Role, User } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';

export interface BreachMark {
  /** `held`: the step is part of a breach. `if-granted`: granting it would make one. */
  kind: 'held' | 'if-granted';
  text: string;
}

/** For one row of the permissions grid, by step id. */
export function useBreachMarks(
  list: 'users' | 'roles',
  holder: User | Role,
): ReadonlyMap<string, BreachMark> {
  const controls = useWorkflow(
    useShallow(({ steps, roles, constraints }) => ({ steps, roles, constraints })),
  );
  return useMemo(() => {
    const isPerson = list === 'users';
    const rules = staticRulesOf(controls).filter(
      (rule) => !isPerson || !acceptanceNotes(rule).has(holder.id),
    );
    const marks = new Map<string, BreachMark>();
    if (rules.length === 0) return marks;
    const held = isPerson ? stepsHeldBy(controls, holder) : stepsByRole(controls.roles).get(holder.id)!;
    for (const rule of rules) {
      const own = rule.steps.filter((step) => held.has(step));
      for (const step of rule.steps) {
        const others = stepNames(
          controls,
          own.filter((other) => other !== step),
        );
        if (!others || (isPerson && isBarred(byId(controls.steps).get(step)!, holder.id))) continue;
        const [kind, start] = held.has(step)
          ? (['held', 'Breach'] as const)
          : (['if-granted', 'Would be a breach'] as const);
        marks.set(step, { kind, text: `${start}: also holds ${others}` });
      }
    }
    return marks;
  }, [controls, list, holder]);
}
