// Which steps a table's word for a duty stands for.
import { groupBy } from '../../model/group-by.ts';
import { IdMaker } from '../../model/ids.ts';
import { quote } from '../../model/input-error.ts';
import { byId } from '../../model/queries/lookup.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import { assertCount } from '../../model/schema/limits.ts';
import { decisionsOf, labelOf, type Step, type Workflow } from '../../model/workflow.ts';
import { readReference } from '../table/cells/references.ts';
import { fold } from '../table/words.ts';
import type { Duty } from './read-pairs.ts';

export type Meaning = { steps: string[]; role?: string; fault?: undefined } | { fault: string };

type Item = { id: string; name?: string };

/** By id, or else by id or name in any letter case, which may fit several. */
export function finderOf<Found extends Item>(items: readonly Found[]): (text: string) => Found[] {
  const words = items.flatMap((item) =>
    [...new Set([item.id, labelOf(item)].map(fold))].map((word) => ({ word, item })),
  );
  const withWord = groupBy(words, ({ word }) => word);
  return (text) => {
    const { id, name } = readReference(text);
    const exact = byId(items).get(id ?? text);
    return exact ? [exact] : (withWord.get(fold(name)) ?? []).map(({ item }) => item);
  };
}

export class Duties {
  private readonly made = new Map<string, Step>();
  private readonly known = new Map<string, Meaning>();
  private readonly findStep;
  private readonly findRole;
  private readonly ids;

  constructor(
    private readonly workflow: Workflow,
    private readonly createSteps: boolean,
  ) {
    this.findStep = finderOf(workflow.steps);
    this.findRole = finderOf(workflow.roles);
    this.ids = new IdMaker(workflow.steps, decisionsOf(workflow));
  }

  get created(): Step[] {
    return [...this.made.values()];
  }

  meaningOf(duty: Duty): Meaning {
    const key = JSON.stringify(duty);
    if (!this.known.has(key)) this.known.set(key, this.resolve(duty));
    return this.known.get(key)!;
  }

  private resolve({ labels, isRole }: Duty): Meaning {
    // Beside a number or a code, the longest label is the name.
    const texts = labels.toSorted((a, b) => b.length - a.length);
    const label = quote(readReference(texts[0]).name);
    const [steps, roles] = [this.findStep, this.findRole].map(
      (find) => texts.map(find).find(({ length }) => length > 0) ?? [],
    );
    const isStep = steps.length > 0 && !(isRole && roles.length > 0);
    const found = isStep ? steps : roles;
    if (found.length > 1) return { fault: `${label} fits several ${isStep ? 'steps' : 'roles'}; use an id` };
    if (isStep) return { steps: [steps[0].id] };
    if (found.length === 1) {
      const granted = stepsByRole(this.workflow.roles).get(found[0].id)!;
      if (granted.size === 0)
        return { fault: `the role ${label} grants no step, and rules are between steps` };
      return {
        steps: this.workflow.steps.map(({ id }) => id).filter((id) => granted.has(id)),
        role: labelOf(found[0]),
      };
    }
    if (isRole) return { fault: `${label} is not a role of this workflow, so it has no steps to keep apart` };
    return this.createSteps
      ? { steps: [this.create(texts[0]).id] }
      : { fault: `no step or role is called ${label}` };
  }

  private create(text: string): Step {
    const { id, name } = readReference(text);
    const key = id ?? fold(name);
    if (!this.made.has(key)) {
      assertCount('steps', this.workflow.steps.length + this.made.size + 1, '');
      const own = this.ids.like(id ?? name);
      this.made.set(key, { id: own, ...(name !== own && { name }) });
    }
    return this.made.get(key)!;
  }
}
