// Which step or decision of the workflow each part of the model is, or will be.
import { IdMaker } from '../../../model/ids.ts';
import { byId } from '../../../model/queries/lookup.ts';
import { decisionsOf, type Decision, type Step, type Workflow } from '../../../model/workflow.ts';
import type { Activity, BpmnModel } from '../model.ts';
import { earlierModel, isStockId, type EarlierModel } from './revision.ts';
import { sourceOf, stampOf } from './stamps.ts';

const keyOf = (source: string, instance = 1) => `${instance} ${source}`;

export class Identities {
  /** What this model's stamps say. */
  readonly origin: string;
  readonly earlier?: EarlierModel;
  readonly isRevision: boolean;
  private readonly steps: Map<string, Step>;
  private readonly decisions: Map<string, Decision>;
  private readonly ids: IdMaker;
  /** Keeps made-up ids clear of those that the model's activities have. */
  private readonly madeUpIds: IdMaker;

  constructor(
    private readonly workflow: Workflow,
    model: BpmnModel,
    isRevision?: boolean,
  ) {
    const nodes = [...workflow.steps, ...decisionsOf(workflow)];
    this.earlier = earlierModel(workflow, model);
    this.isRevision = this.earlier !== undefined && (isRevision ?? this.earlier.seemsRevised);
    const origins = nodes.flatMap((node) => stampOf(node)?.model ?? []).map((id) => ({ id }));
    this.origin = this.isRevision ? this.earlier!.origin : new IdMaker(origins).numbered('m');
    const own = <Node extends Step | Decision>(list: readonly Node[]) =>
      new Map(list.filter(this.owns).map((node) => [keyOf(sourceOf(node), stampOf(node)!.instance), node]));
    this.steps = own(workflow.steps);
    this.decisions = own(decisionsOf(workflow));
    this.ids = new IdMaker(nodes);
    this.madeUpIds = new IdMaker(nodes, model.activities);
  }

  /** Whether an earlier import of this model made it. */
  readonly owns = (node: Step | Decision): boolean => stampOf(node)?.model === this.origin;

  /** A step that came from no model is taken for the activity with its id, unless that is by chance. */
  existingStep({ id, name }: Activity, instance = 1): Step | undefined {
    const namesake = instance === 1 ? byId(this.workflow.steps).get(id) : undefined;
    const isByChance = isStockId(id) && name && namesake?.name && name !== namesake.name;
    return (
      this.steps.get(keyOf(id, instance)) ??
      (namesake && !stampOf(namesake) && !isByChance ? namesake : undefined)
    );
  }

  /** The ids of its steps so far: one for each instance. */
  existingSteps(activity: Activity): string[] {
    const ids: string[] = [];
    for (let step; (step = this.existingStep(activity, ids.length + 1));) ids.push(step.id);
    return ids;
  }

  /** To be asked once for each. */
  stepId(activity: Activity, instance: number): string {
    const existing = this.existingStep(activity, instance);
    if (existing) return existing.id;
    const isFree = instance === 1 && this.ids.like(activity.id) === activity.id;
    return isFree ? activity.id : this.madeUpIds.like(activity.id, '-');
  }

  decisionId(choice: string): string {
    return this.decisions.get(keyOf(choice))?.id ?? this.madeUpIds.like(choice, '-');
  }
}
