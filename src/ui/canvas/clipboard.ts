// Copied steps stay in the page. The system clipboard gets their names, and a token that tells
// whether they are still what was copied last.
import { boundsOf, grown, overlaps } from '../../diagram/boxes.ts';
import { GAP, nodeBox, placedBoxes, snapped } from '../../diagram/sizes.ts';
import { paste, type Clip, type Pasted } from '../../model/edits/paste.ts';
import { counted, listed } from '../../model/text/sentences.ts';
import { decisionsOf, labelOf, type Position, type Workflow } from '../../model/workflow.ts';
import { toast } from '../../state/view/toasts.ts';
import { select, useView } from '../../state/view/view.ts';
import { isMarkup, isTable } from '../import/pasted-names.ts';
import { isBehindDialog, isTyping } from '../kit/keys.ts';
import { removeSelection } from './actions.ts';
import { editDiagram, shownWorkflow } from './positions.ts';
import { selectedNodes } from './state.ts';

const TOKEN_TYPE = 'application/x-foureyes-steps';

let copied: { clip: Clip; token: string } | undefined;

function selectedClip(): Clip {
  const { steps, decisions } = useView.getState().selection;
  return { source: shownWorkflow(), steps, decisions };
}

const nodesIn = ({ source, steps, decisions }: Clip) => [
  ...source.steps.filter(({ id }) => steps.has(id)),
  ...decisionsOf(source).filter(({ id }) => decisions?.has(id)),
];

/** One name a line, without its bullet or number. Cells in several columns are for the import dialog. */
export function stepNamesIn(text: string): string[] {
  const names = text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^\s*([-*•–]|\d+[.)])\s+/, '').trim())
    .filter(Boolean);
  return isMarkup(text) || isTable(names.join('\n')) ? [] : names;
}

export const duplicateSelection = (): void => pasteClip('Duplicate', selectedClip());

function pasteClip(label: string, clip: Clip): void {
  const pasted = editDiagram(label, (workflow) => paste(workflow, clip, freeOffset(workflow, clip)));
  if (!pasted) return;
  select({ steps: pasted.steps, decisions: pasted.decisions, rules: pasted.rules });
  reportLeftOut(pasted.leftOut);
}

/** Moves the copies down until they cover nothing. */
function freeOffset(workflow: Workflow, clip: Clip): Position {
  const wanted = boundsOf(nodesIn(clip).map((node) => grown(nodeBox(node), 'outcomes' in node ? 32 : 0)));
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

function onClipboard(event: ClipboardEvent, onNames: (names: string[]) => void): void {
  const { tab } = useView.getState();
  const data = event.clipboardData;
  if (!data || tab !== 'diagram' || isTyping(event) || isBehindDialog()) return;
  if (event.type === 'paste') {
    const names = stepNamesIn(data.getData('text/plain'));
    if (copied && data.getData(TOKEN_TYPE) === copied.token) pasteClip('Paste', copied.clip);
    // Names pasted in a side panel are people.
    else if (names.length > 1 && !document.activeElement?.closest('aside')) onNames(names);
    else return;
  } else {
    if (selectedNodes().length === 0 || getSelection()?.isCollapsed === false) return;
    copied = { clip: selectedClip(), token: String(Math.random()) };
    data.setData(TOKEN_TYPE, copied.token);
    data.setData('text/plain', nodesIn(copied.clip).map(labelOf).join('\n'));
    if (event.type === 'cut') removeSelection();
  }
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** `onNames` is given a pasted list. */
export function listenToClipboard(onNames: (names: string[]) => void): () => void {
  const listening = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const) {
    addEventListener(type, (event) => onClipboard(event, onNames), {
      capture: true,
      signal: listening.signal,
    });
  }
  return () => listening.abort();
}
