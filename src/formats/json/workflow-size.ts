// How large a workflow's file would be, without writing it, so that the editor can refuse an
// edit whose result could be exported but never opened again.
import { withoutLoneSource } from '../../model/grant-sources.ts';
import { assertFileSize } from '../../model/schema/limits.ts';
import { listOf, LISTS, type ListName, type Workflow } from '../../model/workflow.ts';

const PLAIN = /^[ !#-[\]-~]*$/;
const SEPARATOR = ', '.length;
const INDENT = '\n    '.length;

function bytesOf(value: unknown): number {
  if (typeof value === 'string' && PLAIN.test(value)) return value.length + 2;
  if (typeof value !== 'object' || value === null)
    return new TextEncoder().encode(JSON.stringify(value)).length;
  let bytes = 2;
  if (Array.isArray(value)) for (const item of value) bytes += bytesOf(item) + SEPARATOR;
  else for (const key in value) bytes += bytesOf(key) + bytesOf(value[key as never]) + 2 * SEPARATOR;
  return bytes;
}

const measuredInFrame = new WeakMap<object, number>();

/** A list under an `x-` key may name everybody, and few edits change it. */
function frameValueBytes(value: unknown): number {
  if (!Array.isArray(value)) return bytesOf(value);
  if (!measuredInFrame.has(value)) measuredInFrame.set(value, bytesOf(value) + INDENT * value.length);
  return measuredInFrame.get(value)!;
}

const measured = new Map<ListName, { items: readonly object[]; bytes: number }>();

/** Measures only the items that differ from the list measured last. */
function listBytes(list: ListName, items: readonly object[]): number {
  const last = measured.get(list) ?? { items: [], bytes: 0 };
  if (last.items === items) return last.bytes;
  const lineBytes = (item: object | undefined) => (item ? INDENT + bytesOf(item) + 1 : 0);
  let { bytes } = last;
  let [before, after] = [last.items.length - 1, items.length - 1];
  while (after >= 0 && last.items[before] === items[after]) [before, after] = [before - 1, after - 1];
  for (let i = 0; i <= Math.max(before, after); i++) {
    const [gone, come] = [i <= before ? last.items[i] : undefined, i <= after ? items[i] : undefined];
    if (gone !== come) bytes += lineBytes(come) - lineBytes(gone);
  }
  measured.set(list, { items, bytes });
  return bytes;
}

/** Never less than the size of `writeWorkflowJson`'s result, and at most a few per cent more for a large one. */
export function workflowBytes(workflow: Workflow): number {
  const frame = { ...withoutLoneSource(workflow), ...Object.fromEntries(LISTS.map((list) => [list, []])) };
  const frameBytes = Object.entries(frame).reduce(
    (bytes, [key, value]) => bytes + INDENT + bytesOf(key) + frameValueBytes(value) + 2 * SEPARATOR,
    '{}'.length,
  );
  return LISTS.reduce((bytes, list) => bytes + listBytes(list, listOf(workflow, list)), frameBytes);
}

/** A workflow that is too large already may still be made smaller. */
export function assertStillOpens(before: Workflow, after: Workflow): void {
  const [was, is] = [workflowBytes(before), workflowBytes(after)];
  if (is > was) assertFileSize(is, 'with that change, the workflow');
}
