import type { Workflow } from '../model/workflow.ts';
import type { Box } from './boxes.ts';
import { linksOf, type Link } from './links.ts';
import { traceLinks, type LinkPath } from './link-paths.ts';
import { placedBoxes } from './sizes.ts';
import { Space } from './space.ts';

/** Where everything is in a workflow that has its positions. */
export interface Geometry {
  workflow: Workflow;
  boxes: Box[];
  links: Link[];
  routes: Map<string, LinkPath>;
}

const boxKey = ({ x, y, width }: Box) => `${x} ${y} ${width}`;

/** With `before`, a line that the change did not touch keeps its route: quicker, and calmer to watch. */
export function geometryOf(workflow: Workflow, before?: Geometry): Geometry {
  const boxes = placedBoxes(workflow);
  const links = linksOf(workflow);
  return {
    workflow,
    boxes,
    links,
    routes: traceLinks(links, boxes, before && untouched(before, boxes, links)),
  };
}

function untouched(before: Geometry, boxes: Box[], links: Link[]): Map<string, LinkPath> {
  const stood = new Set(before.boxes.map(boxKey));
  const arrived = new Space(boxes.filter((box) => !stood.has(boxKey(box))));
  const old = new Map(before.links.map((link) => [link.key, link]));
  const isSame = (a: Box, b: Box) => a.x === b.x && a.y === b.y && a.width === b.width;
  const labelOf = (link: Link) => (link.kind === 'rule' ? link.label : '');

  // The lines between two cards share out their lanes, so they are kept or routed again together.
  const touchedPairs = new Set<string>();
  for (const link of links) {
    const was = old.get(link.key);
    const chip = before.routes.get(link.key)?.chip;
    const isKept =
      was &&
      isSame(was.from, link.from) &&
      isSame(was.to, link.to) &&
      labelOf(was) === labelOf(link) &&
      !(chip && arrived.isTaken(chip));
    if (isKept) old.delete(link.key);
    else touchedPairs.add(link.pair);
  }
  for (const { pair } of old.values()) touchedPairs.add(pair);
  return new Map(
    links.filter(({ pair }) => !touchedPairs.has(pair)).map(({ key }) => [key, before.routes.get(key)!]),
  );
}
