import { writeSvg } from '../../formats/svg/svg.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { getAbsent } from '../../state/results/absence.ts';
import { explanation } from '../../state/results/explanation.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { getChosenRoute } from '../../state/view/route.ts';
import { toast } from '../../state/view/toasts.ts';
import { useView } from '../../state/view/view.ts';
import { download } from '../kit/download.ts';
import { shownWorkflow } from './positions.ts';
import { rulesShownByDefault } from './shown-rules.ts';
import { useCanvas } from './state.ts';

/** Within what every browser allows a canvas. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

/** The diagram as it is on the page: with its plan or conflict, the chosen route, and rules only if all are shown. */
function currentSvg(): string {
  const { verdict, plan, exceptions, round } = useVerdict.getState();
  const { spotlight } = useView.getState();
  // The spotlight keeps the conflict from before an edit until the next is found.
  const isConflict = explanation.store.getState().answer?.round === round && spotlight?.kind === 'conflict';
  if (getAbsent().length > 0)
    toast('The picture assumes the absences that are marked, and does not name them.');
  const workflow = shownWorkflow();
  return writeSvg(workflow, {
    ...(verdict === 'satisfiable' && { plan, exceptions }),
    route: getChosenRoute(),
    hidesRules: (useCanvas.getState().rulesShown ?? rulesShownByDefault(workflow)) !== 'all',
    conflict: isConflict ? { ...spotlight, constraints: spotlight.rules } : undefined,
  });
}

export const exportSvg = (): void => download(getWorkflow().name, 'svg', currentSvg());

export async function exportPng(): Promise<void> {
  const { name } = getWorkflow();
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([currentSvg()], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));

  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    2,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(name, 'png', await canvas.convertToBlob());
}
