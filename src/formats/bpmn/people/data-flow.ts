// A task's named inputs and outputs, through which jBPM and Kogito configure human tasks.
import { along, childrenNamed, childText, idOf, nameOf, type XmlElement } from '../xml.ts';

function portIds(task: XmlElement, port: 'dataInput' | 'dataOutput', name: string): Set<string | undefined> {
  const named = along(task, 'ioSpecification', port).filter(
    (each) => nameOf(each)?.toLowerCase() === name.toLowerCase(),
  );
  return new Set(named.flatMap((each) => idOf(each) ?? []));
}

/** What feeds an input: the ids of variables, and text that is assigned to it. */
export function inputOf(task: XmlElement, name: string): { variables: string[]; texts: string[] } {
  const ids = portIds(task, 'dataInput', name);
  const feeds = childrenNamed(task, 'dataInputAssociation').filter((each) =>
    ids.has(childText(each, 'targetRef')),
  );
  const textsAt = (...path: string[]) =>
    feeds.flatMap((feed) => along(feed, ...path).flatMap(({ text }) => text || []));
  return { variables: textsAt('sourceRef'), texts: textsAt('assignment', 'from') };
}

/** The ids of the variables that an output is stored in. */
export function variablesFrom(task: XmlElement, name: string): string[] {
  const ids = portIds(task, 'dataOutput', name);
  return childrenNamed(task, 'dataOutputAssociation')
    .filter((each) => ids.has(childText(each, 'sourceRef')))
    .flatMap((each) => childText(each, 'targetRef') ?? []);
}
