// Whether a file revises a model that was imported earlier. Modellers hand out the same few ids to
// everybody, so a shared task id does not show it.
import { groupBy } from '../../../model/group-by.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { Step, Workflow } from '../../../model/workflow.ts';
import type { Activity, BpmnModel } from '../model.ts';
import { sourceOf, stampOf } from './stamps.ts';

export interface EarlierModel {
  origin: string;
  /** Its steps whose ids the file uses too. */
  shared: Step[];
  seemsRevised: boolean;
}

const STOCK_NOUN =
  /^(user|manual|service|human|script|call|my|the|new|main)?(task|activity|process|start|startevent|step|node|id)$/;
// As bpmn-js writes them, and UUIDs.
const RANDOM = /_[01][\da-z]{6}$|[\da-f]{8}-[\da-f]{4}-/i;

/** Such as `UserTask_1`, `Process_1`, `myProcess` and `t2`. */
export function isStockId(id: string): boolean {
  const [, word, number] = /^([a-z]*)(\d{0,3})$/.exec(id.toLowerCase().replace(/[ _-]/g, '')) ?? [];
  return word !== undefined && (STOCK_NOUN.test(word) || word === 'p' || (word.length < 2 && number !== ''));
}

/** The earlier model that the file is most like, if it shares a task id with any. */
export function earlierModel({ steps }: Workflow, model: BpmnModel): EarlierModel | undefined {
  const activities = byId(model.activities);
  const imported = steps.filter((step) => stampOf(step) && !stampOf(step)!.instance);
  const humanCount = model.activities.filter(({ work }) => work === 'human').length;
  const candidates = [...groupBy(imported, (step) => stampOf(step)!.model)].flatMap(([origin, own]) => {
    const shared = own.filter((step) => activities.has(sourceOf(step)));
    const twins = shared.map((step) => compare(step, activities.get(sourceOf(step))!));
    const seemsRevised = looksLikeRevision(twins, Math.max(own.length, humanCount));
    return shared.length > 0 ? [{ origin, shared, seemsRevised }] : [];
  });
  const likelierFirst = (a: EarlierModel, b: EarlierModel) =>
    Number(b.seemsRevised) - Number(a.seemsRevised) || b.shared.length - a.shared.length;
  return candidates.sort(likelierFirst)[0];
}

/** A step and the activity with its id. Release 1.0 did not record the process, so that may be unknown. */
function compare(step: Step, activity: Activity) {
  const { process } = stampOf(step)!;
  return {
    hasOtherProcess: process !== undefined && process !== activity.process,
    hasSameName: step.name?.replace(/ \(1 of \d+\)$/, '') === activity.name,
    hasChosenId: !isStockId(activity.id),
    isUnmistakable: RANDOM.test(activity.id) || (process !== undefined && !isStockId(process)),
  };
}

/** `size` is the number of steps in the larger of the two models. */
function looksLikeRevision(twins: ReturnType<typeof compare>[], size: number): boolean {
  const inOneProcess = twins.filter(({ hasOtherProcess }) => !hasOtherProcess);
  if (inOneProcess.length === 0) {
    const alike = twins.filter(({ hasSameName }) => hasSameName).length;
    return alike > 1 && alike > size / 2;
  }
  // A name, or an id that somebody chose, can agree by chance. Both together rarely do.
  const agreement = inOneProcess.reduce(
    (sum, { hasSameName, hasChosenId }) =>
      sum + (hasSameName && hasChosenId ? 1 : hasSameName || hasChosenId ? 0.75 : 0),
    0,
  );
  return inOneProcess.some(({ isUnmistakable }) => isUnmistakable) || agreement >= size / 2;
}
