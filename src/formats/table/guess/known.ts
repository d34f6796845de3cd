import { leaversOf } from '../../../model/leavers.ts';
import { labelOf, type Workflow } from '../../../model/workflow.ts';
import { readReference } from '../cells/references.ts';
import { fold } from '../words.ts';

type Knows = (text: string) => boolean;

/** Whether a cell names something that the open workflow already has. */
export type Known = Record<'person' | 'role' | 'step' | 'unit' | 'level', Knows>;

export const knownIn = (workflow: Workflow): Known => ({
  person: knows([...workflow.users, ...leaversOf(workflow)]),
  role: knows(workflow.roles),
  step: knows(workflow.steps),
  level: knows(workflow.levels),
  unit: knows(workflow.units),
});

function knows(items: readonly { id: string; name?: string }[]): Knows {
  let words: Set<string> | undefined;
  return (text) => {
    words ??= new Set(items.flatMap((item) => [fold(item.id), fold(labelOf(item))]));
    const { id, name } = readReference(text);
    return words.has(fold(id ?? name));
  };
}

export const share = (values: readonly string[], holds: Knows): number =>
  values.filter(holds).length / (values.length || 1);
