// The two ways in which process engines mark separation of duty.
import { groupBy } from '../../../model/group-by.ts';
import { quote } from '../../../model/input-error.ts';
import { assertCount } from '../../../model/schema/limits.ts';
import { EXPRESSION } from './assignments.ts';
import { inputOf, variablesFrom } from './data-flow.ts';
import type { Marking } from '../model.ts';
import { labelOfNode, type FlowNode } from '../nodes.ts';
import { along, folded, nameOf, type XmlElement } from '../xml.ts';

export interface FourEyes {
  separations: Marking[];
  /** Markings that make no rule, each in words. */
  unmatched: string[];
}

export function readFourEyes(activities: FlowNode[]): FourEyes {
  const found: FourEyes = { separations: [], unmatched: [] };
  for (const tasks of groupBy(activities, ({ process }) => process).values()) {
    addGroups(tasks, found);
    addExclusions(tasks, found);
  }
  return found;
}

/** The marking is an extension element. Modellers that cannot write one use a property or an attribute. */
function groupsOf(task: XmlElement): string[] {
  const properties = along(task, 'extensionElements', 'properties', 'property');
  return [
    ...along(task, 'extensionElements', 'fourEyeGroup').map((mark) => nameOf(mark) ?? mark.text),
    ...properties
      .filter((each) => nameOf(each) === 'fourEyeGroup')
      .map((each) => each.attributes.get('value')),
    task.attributes.get(':fourEyeGroup'),
  ].flatMap((name) => (name === undefined ? [] : folded(name)));
}

function addGroups(tasks: FlowNode[], { separations, unmatched }: FourEyes): void {
  const marks = tasks.flatMap((task) => groupsOf(task.element).map((name) => ({ task, name })));
  for (const [name, group] of groupBy(marks, (mark) => mark.name)) {
    const ids = [...new Set(group.map(({ task }) => task.id))];
    if (ids.length > 1)
      separations.push({
        type: 'different',
        activities: ids,
        note: `Four-eyes group ${quote(name)} in the BPMN model`,
      });
    else
      unmatched.push(`${labelOfNode(group[0].task)}: no other task is in the four-eyes group ${quote(name)}`);
  }
}

/** One task stores its ActorId in a variable, and another reads that as its ExcludedOwnerId. */
function addExclusions(tasks: FlowNode[], { separations, unmatched }: FourEyes): void {
  const outputs = tasks.flatMap((task) =>
    variablesFrom(task.element, 'ActorId').map((variable) => ({ task, variable })),
  );
  const writers = groupBy(outputs, ({ variable }) => variable);
  for (const task of tasks) {
    const { variables, texts } = inputOf(task.element, 'ExcludedOwnerId');
    const entries = texts.flatMap((text) => text.split(',', 1000)).map(folded);
    for (const entry of new Set([
      ...variables.map((variable) => `#{${variable}}`),
      // A literal name bars that person, and is read with the assignment.
      ...entries.filter((entry) => EXPRESSION.test(entry)),
    ])) {
      const variable = /^#\{(.*)\}$/.exec(entry)?.[1].trim();
      const others = (writers.get(variable ?? '') ?? []).filter((writer) => writer.task !== task);
      if (others.length === 0) {
        unmatched.push(
          `${labelOfNode(task)}: ExcludedOwnerId is ${quote(entry)}, which is not another task's ActorId`,
        );
      }
      assertCount(
        'constraints',
        separations.length + unmatched.length + others.length,
        `line ${task.element.line}`,
      );
      for (const other of others) {
        separations.push({
          type: 'different',
          activities: [other.task.id, task.id],
          note: 'Excluded owner in the BPMN model',
        });
      }
    }
  }
}
