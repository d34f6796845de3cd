// Copied steps stay in the page. The system clipboard gets their names, and a token that tells
// whether they are still what was copied last.
import { boundsOf, grown, overlaps } from '../../diagram/boxes.ts';
import { cardBox, GAP, placedBoxes, snapped } from '../../diagram/sizes.ts';
import { paste, type Clip, type Pasted } from '../../model/edits/paste.ts';
import { counted, listed } from '../../model/text/sentences.ts';
import { labelOf, type Position, type Workflow } from '../../model/workflow.ts';
import { toast } from '../../state/view/toasts.ts';
import { select, useView } from '../../state/view/view.ts';
import { isBehindDialog, isTyping } from '../kit/keys.ts';
import { removeSelection } from './actions.ts';
import { editDiagram, shownWorkflow } from './positions.ts';

const TOKEN_TYPE = 'application/x-foureyes-steps';

let copied: { clip: Clip; token: string } | undefined;

const selectedClip = (): Clip => ({ source: shownWorkflow(), steps: useView.getState().selection.steps });
const stepsIn = ({ source, steps }: Clip) => source.steps.filter(({ id }) => steps.has(id));

export const duplicateSelection = (): void => pasteClip('Duplicate', selectedClip());

function pasteClip(label: string, clip: Clip): void {
  const pasted = editDiagram(label, (workflow) => paste(workflow, clip, freeOffset(workflow, clip)));
  if (!pasted) return;
  select({ steps: pasted.steps, rules: pasted.rules });
  reportLeftOut(pasted.leftOut);
}

/** Moves the copies down until they cover nothing. */
function freeOffset(workflow: Workflow, clip: Clip): Position {
  const wanted = boundsOf(stepsIn(clip).map(cardBox));
  let { y } = wanted;
  for (const box of placedBoxes(workflow).sort((a, b) => a.y - b.y)) {
    if (overlaps(grown(box, 8), { ...wanted, y })) y = box.y + box.height + GAP.height / 2;
  }
  return snapped({ x: 0, y: y - wanted.y });
}

function reportLeftOut({ rules, grants, pins, bars }: Pasted['leftOut']): void {
  const parts = Object.entries({ rule: rules, grant: grants, pin: pins, bar: bars })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  if (parts.length === 0) return;
  toast(`Pasted without ${listed(parts)}: this workflow lacks the people, roles or levels concerned.`);
}

function onClipboard(event: ClipboardEvent): void {
  const { tab, selection } = useView.getState();
  const data = event.clipboardData;
  if (!data || tab !== 'diagram' || isTyping(event) || isBehindDialog()) return;
  if (event.type === 'paste') {
    if (data.getData(TOKEN_TYPE) !== copied?.token) return;
    pasteClip('Paste', copied.clip);
  } else {
    if (selection.steps.size === 0 || getSelection()?.isCollapsed === false) return;
    copied = { clip: selectedClip(), token: String(Math.random()) };
    data.setData(TOKEN_TYPE, copied.token);
    data.setData('text/plain', stepsIn(copied.clip).map(labelOf).join('\n'));
    if (event.type === 'cut') removeSelection();
  }
  event.preventDefault();
  event.stopImmediatePropagation();
}

export function listenToClipboard(): () => void {
  const listening = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const) {
    addEventListener(type, onClipboard, { capture: true, signal: listening.signal });
  }
  return () => listening.abort();
}
