// Which activities need a person.
import type { Calls } from '../calls.ts';
import type { Activity, Marking, Performers } from '../model.ts';
import type { FlowNode, Process } from '../nodes.ts';
import { along, type XmlElement } from '../xml.ts';

const FORM_ELEMENTS = ['formData', 'formProperty', 'formDefinition'];

export const hasForm = ({ element }: FlowNode): boolean =>
  [':formKey', ':formRef'].some((name) => element.attributes.get(name)) ||
  FORM_ELEMENTS.some((name) => along(element, 'extensionElements', name).length > 0);

/** The variable in which the engine keeps whoever started the case. */
export const initiatorOf = ({ element }: FlowNode): string | undefined =>
  element.attributes.get(':initiator')?.trim() || undefined;

export const isStartByHand = (node: FlowNode): boolean =>
  node.kind === 'startEvent' && (hasForm(node) || initiatorOf(node) !== undefined);

const isExecutable = ({ attributes }: XmlElement) => /^(true|1)$/.test(attributes.get('isExecutable') ?? '');

export function workFinder(
  performers: ReadonlyMap<FlowNode, Performers>,
  separations: Marking[],
  calls: Calls,
): (node: FlowNode) => Activity['work'] {
  const marked = new Set(separations.flatMap(({ activities }) => activities));
  const hasOwner = (node: FlowNode) => {
    const { roleSource, expressions } = performers.get(node)!;
    return (
      roleSource === 'assignment' || roleSource === 'lane' || expressions.length > 0 || marked.has(node.id)
    );
  };
  // Modellers mark mere drawings as executable too. One made for an engine says who gets its user tasks.
  const forEngines = new Set<Process>();
  for (const node of performers.keys()) {
    if (node.kind === 'userTask' && isExecutable(node.process.element) && (hasOwner(node) || hasForm(node)))
      forEngines.add(node.process);
  }
  return (node) => {
    if (node.kind === 'startEvent') {
      const isSomebody = initiatorOf(node) !== undefined || performers.get(node)!.roleSource === 'assignment';
      return hasForm(node) && isSomebody ? 'human' : 'other';
    }
    const kind = calls.globalTaskCalledBy(node)?.name.replace(/^global/, '') ?? node.kind;
    if (/^(user|manual)Task$/i.test(kind)) return 'human';
    if (!/^task$/i.test(kind)) return 'other';
    return forEngines.has(node.process) && !hasOwner(node) ? 'placeholder' : 'human';
  };
}
