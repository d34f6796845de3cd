// Multi-instance markers.
import { MOST_INSTANCES, type Instances } from './model.ts';
import type { FlowNode } from './nodes.ts';
import { along, childrenNamed, childText, folded, nameOf, type XmlElement } from './xml.ts';

const LITERAL_COUNT = /^(?:[$#]\{|=)?\s*(\d+)\s*\}?$/;
const LITERAL_LIST = /^= ?\[ ?((?:"[^"]*"|\d+)(?: ?, ?(?:"[^"]*"|\d+)){0,99}) ?\]$/;

const markerOf = (node: FlowNode): XmlElement | undefined =>
  childrenNamed(node.element, 'multiInstanceLoopCharacteristics')[0];

const zeebeSettings = (marker: XmlElement) => along(marker, 'extensionElements', 'loopCharacteristics')[0];

export function readInstances(node: FlowNode): Instances | undefined {
  const marker = markerOf(node);
  if (!marker) return undefined;
  const expression = folded(
    childText(marker, 'loopCardinality') ||
      marker.attributes.get(':collection') ||
      zeebeSettings(marker)?.attributes.get('inputCollection') ||
      childText(marker, 'loopDataInputRef') ||
      '',
  );
  const count = literalCount(expression);
  return {
    ...(count >= 1 && count <= MOST_INSTANCES ? { count } : expression && { expression }),
    isSequential: /^(true|1)$/.test(marker.attributes.get('isSequential') ?? ''),
    mayEndEarly: Boolean(childText(marker, 'completionCondition')),
  };
}

function literalCount(expression: string): number {
  const items = LITERAL_LIST.exec(expression)?.[1].match(/"[^"]*"|\d+/g);
  return items?.length ?? Number(LITERAL_COUNT.exec(expression)?.[1]);
}

/** The variables that have another value in each instance. */
export function instanceVariables(node: FlowNode): string[] {
  const marker = markerOf(node);
  if (!marker) return [];
  return [
    'loopCounter',
    marker.attributes.get(':elementVariable'),
    marker.attributes.get(':elementIndexVariable'),
    zeebeSettings(marker)?.attributes.get('inputElement'),
    ...childrenNamed(marker, 'inputDataItem').map(nameOf),
  ].flatMap((name) => name?.trim() || []);
}
