// Whether a file revises a model that was imported earlier. Modellers hand out the same few ids to
// everybody, so a shared task id does not show it.
import { groupBy } from '../../../model/group-by.ts';
import { byId } from '../../../model/queries/lookup.ts';
import type { Step, Workflow } from '../../../model/workflow.ts';
import type { BpmnModel } from '../model.ts';
import { sourceOf, stampOf } from './stamps.ts';

export interface EarlierModel {
  origin: string;
  /** Its steps whose ids the file uses too. */
  shared: Step[];
  seemsRevised: boolean;
}

const NUMBERED =
  /^(?:(?:user|manual|service|human|script|call|my|the|new)?[ _-]?(?:task|activity|process|start(?:event)?|step|node|id|[a-z])?[ _-]?\d{1,3}|(?:my|the|new|main)?[ _-]?(?:(?:user)?task|process|start|p))$/i;
// As bpmn-js writes them, and UUIDs.
const RANDOM = /_[01][\da-z]{6}$|[\da-f]{8}-[\da-f]{4}-/i;

/** Such as `UserTask_1` and `Process_1`. */
export const isStockId = (id: string): boolean => NUMBERED.test(id);

/** The earlier model that the file is most like, if it shares a task id with any. */
export function earlierModel({ steps }: Workflow, model: BpmnModel): EarlierModel | undefined {
  const activities = byId(model.activities);
  const imported = steps.filter((step) => stampOf(step) && !stampOf(step)!.instance);
  const humanCount = model.activities.filter(({ work }) => work === 'human').length;
  const candidates = [...groupBy(imported, (step) => stampOf(step)!.model)].flatMap(([origin, own]) => {
    const shared = own.filter((step) => activities.has(sourceOf(step)));
    const twinOf = (step: Step) => activities.get(sourceOf(step))!;
    const hasSameName = (step: Step) => step.name?.replace(/ \(1 of \d+\)$/, '') === twinOf(step).name;
    const share = (count: number) => count / Math.max(own.length, humanCount);
    const inSameProcess = shared.filter((step) => {
      const { process = twinOf(step).process } = stampOf(step)!;
      return process === twinOf(step).process;
    });

    const seemsRevised = () => {
      if (inSameProcess.length === 0) {
        const alike = shared.filter(hasSameName).length;
        return alike > 1 && share(alike) > 1 / 2;
      }
      const isTelling = (step: Step) =>
        !isStockId(stampOf(step)!.process ?? 'p') || RANDOM.test(sourceOf(step));
      // A name, or an id that somebody chose, can agree by chance. Both together rarely do.
      const weightOf = (step: Step) =>
        [0, 0.75, 1][Number(hasSameName(step)) + Number(!isStockId(sourceOf(step)))];
      return (
        inSameProcess.some(isTelling) ||
        share(inSameProcess.reduce((sum, step) => sum + weightOf(step), 0)) >= 1 / 2
      );
    };
    return shared.length > 0 ? [{ origin, shared, seemsRevised: seemsRevised() }] : [];
  });
  return candidates.sort(
    (a, b) => Number(b.seemsRevised) - Number(a.seemsRevised) || b.shared.length - a.shared.length,
  )[0];
}
