import type { DrawnBox } from './model.ts';
import { along, childrenNamed, type XmlElement } from './xml.ts';

/** Coordinates past this are damage, not drawing. */
const FARTHEST = 1e9;

/** Where each element is drawn, by its id. One that is on several diagrams counts on the first. */
export function readDrawnBoxes(definitions: XmlElement): Map<string, DrawnBox> {
  const shapes = new Map<string, DrawnBox>();
  along(definitions, 'BPMNDiagram', 'BPMNPlane').forEach((plane, diagram) => {
    for (const drawn of childrenNamed(plane, 'BPMNShape')) {
      const reference = drawn.attributes.get('bpmnElement')?.trim();
      const [bounds] = childrenNamed(drawn, 'Bounds');
      if (!reference || !bounds) continue;
      // Some tools write numbers in the user's locale.
      const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
        Number(bounds.attributes.get(name)?.replace(',', '.') ?? 0),
      );
      if (![x, y, width, height].every((n) => Math.abs(n) < FARTHEST) || width <= 0 || height <= 0) continue;
      const shape = { diagram, x: x + width / 2, y: y + height / 2, width, height };
      for (const id of [reference, reference.slice(reference.indexOf(':') + 1)]) {
        if (!shapes.has(id)) shapes.set(id, shape);
      }
    }
  });
  return shapes;
}

export const liesIn = (inner: DrawnBox, outer: DrawnBox): boolean =>
  inner.diagram === outer.diagram &&
  Math.abs(inner.x - outer.x) <= outer.width / 2 &&
  Math.abs(inner.y - outer.y) <= outer.height / 2;
