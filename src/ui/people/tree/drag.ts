// Dragging by pointer events. The browser's own drag and drop ends when a virtual list recycles the source row.
import type { PointerEvent as PointerDown } from 'react';
import { create } from 'zustand';
import { unitPath } from '../../../model/queries/lookup.ts';
import { getWorkflow } from '../../../state/document/document.ts';
import { cargoOf, giveManager, giveRole, move } from '../actions.ts';
import { isSame, parentOf, setOpen, type Cargo, type Item } from '../panel-state.ts';

interface Point {
  x: number;
  y: number;
}

interface DragState {
  cargo?: Cargo;
  at?: Point;
  /** The unit, role or manager that a drop would go to. */
  target?: Item;
}

export const useDrag = create<DragState>(() => ({}));

const THRESHOLD = 5;
const SCROLL_ZONE = 32;
const FASTEST_PIXELS_PER_MS = 1.2;
const OPEN_AFTER_MS = 700;

/** Follows a press on a row, which becomes a drag once the pointer has moved a little. */
export function watchForDrag(press: PointerDown, item: Item): void {
  // A finger scrolls the list; "Move to…" does the same job.
  if (press.button !== 0 || press.pointerType === 'touch') return;
  const start = { x: press.clientX, y: press.clientY };
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const stop = () => {
    listening.abort();
    useDrag.setState({}, true);
  };

  const onMove = ({ clientX: x, clientY: y }: PointerEvent) => {
    const { cargo } = useDrag.getState();
    if (!cargo && Math.hypot(x - start.x, y - start.y) < THRESHOLD) return;
    useDrag.setState({ at: { x, y }, cargo: cargo ?? cargoOf(item) });
    if (!cargo) followFrames(listening.signal);
  };
  const onRelease = ({ clientX: x, clientY: y }: PointerEvent) => {
    const { cargo } = useDrag.getState();
    const target = cargo && targetAt({ x, y }, cargo);
    stop();
    if (cargo && target) drop(cargo, target);
  };
  // No other key acts on the workflow while something of it is in the hand.
  const onKey = (event: KeyboardEvent) => {
    if (!useDrag.getState().cargo) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') stop();
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onRelease, options);
  window.addEventListener('pointercancel', stop, options);
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('blur', stop, { signal: listening.signal });
}

function drop(cargo: Cargo, target: Item): void {
  if (target.kind === 'unit') move(cargo, target.id);
  else if (cargo.kind === 'people') (target.kind === 'role' ? giveRole : giveManager)(cargo.ids, target.id);
}

/** Rows move under a still pointer as the list scrolls or opens, so the target is found anew each frame. */
function followFrames(signal: AbortSignal): void {
  let last = performance.now();
  let resting: { id?: string; since: number } = { since: last };
  const frame = (now: number) => {
    const { cargo, at, target } = useDrag.getState();
    if (signal.aborted || !cargo || !at) return;
    const scrolled = scrollNearEdge(at, Math.min(now - last, 50));
    last = now;
    const found = targetAt(at, cargo);
    if (!isSame(found, target)) useDrag.setState({ target: found });
    const id = attributeAt(at, 'data-drop-unit') ?? attributeAt(at, 'data-drop-manager');
    if (scrolled || id !== resting.id) resting = { id, since: now };
    else if (id !== undefined && now - resting.since > OPEN_AFTER_MS) setOpen([id], true);
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}

const closestAt = ({ x, y }: Point, attribute: string) =>
  document.elementFromPoint(x, y)?.closest(`[${attribute}]`);

const attributeAt = (at: Point, attribute: string) =>
  closestAt(at, attribute)?.getAttribute(attribute) ?? undefined;

function targetAt(at: Point, cargo: Cargo): Item | undefined {
  const unit = attributeAt(at, 'data-drop-unit');
  if (cargo.kind === 'unit') {
    // Anywhere inside a unit of the level above means that unit.
    const depth = unitPath(getWorkflow(), cargo.id).length - 1;
    const parent = unitPath(getWorkflow(), unit).at(depth - 1)?.id;
    return parent === undefined || parent === parentOf(cargo) ? undefined : { kind: 'unit', id: parent };
  }
  const role = attributeAt(at, 'data-drop-role');
  if (role !== undefined) return { kind: 'role', id: role };
  const manager = attributeAt(at, 'data-drop-manager');
  if (manager !== undefined) return cargo.ids.includes(manager) ? undefined : { kind: 'person', id: manager };
  if (unit === undefined || cargo.ids.every((id) => parentOf({ kind: 'person', id }) === unit))
    return undefined;
  return { kind: 'unit', id: unit };
}

function scrollNearEdge(at: Point, elapsed: number): boolean {
  const list = closestAt(at, 'data-drag-scroll');
  if (!list) return false;
  const { top, bottom } = list.getBoundingClientRect();
  const into = (distance: number) => Math.max(0, 1 - distance / SCROLL_ZONE) ** 2;
  const before = list.scrollTop;
  list.scrollTop += Math.round((into(bottom - at.y) - into(at.y - top)) * FASTEST_PIXELS_PER_MS * elapsed);
  return list.scrollTop !== before;
}
