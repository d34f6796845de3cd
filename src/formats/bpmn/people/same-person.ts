// Tasks that the engine gives to one person, though the model does not say who.
import { groupBy } from '../../../model/group-by.ts';
import { quote } from '../../../model/input-error.ts';
import { instanceVariables } from '../instances.ts';
import { withAncestors, type FlowNode } from '../nodes.ts';
import type { Assignment } from './assignments.ts';
import { variablesFrom } from './data-flow.ts';
import { initiatorOf } from './human-work.ts';

/** `${ boss }`, `#{boss}` and `= boss` are one expression. */
const bare = (expression: string) => expression.replace(/^[$#]\{(.*)\}$|^=(.*)$/, '$1$2').replaceAll(' ', '');

export function findSamePerson(
  assignments: ReadonlyMap<FlowNode, Assignment>,
): { nodes: FlowNode[]; note: string }[] {
  const uses = [...assignments].flatMap(([node, { assigneeExpression }]) => {
    const use = (text: string, isAssigned: boolean) => ({ node, text, isAssigned, value: bare(text) });
    const stored = [initiatorOf(node) ?? [], variablesFrom(node.element, 'ActorId')].flat();
    return [
      ...(assigneeExpression ? [use(assigneeExpression, true)] : []),
      ...stored.map((text) => use(text, false)),
    ];
  });
  // A variable belongs to its process, or to one instance of a multi-instance activity.
  const scopeOf = ({ node, value }: (typeof uses)[number]) => {
    const words = value.split(/[^\p{L}\p{N}_]+/u);
    const varies = (each: FlowNode) => instanceVariables(each).some((name) => words.includes(name));
    return withAncestors(node).find(varies) ?? node.process;
  };
  return [...groupBy(uses, scopeOf).values()]
    .flatMap((scoped) => [...groupBy(scoped, ({ value }) => value).values()])
    .flatMap((group) => {
      const assigned = group.find(({ isAssigned }) => isAssigned);
      const storing = group.filter(({ isAssigned }) => !isAssigned);
      // Of several tasks that store their actor in one variable, only the last to run would count.
      const members = storing.length > 1 ? group.filter(({ isAssigned }) => isAssigned) : group;
      const nodes = [...new Set(members.map(({ node }) => node))];
      return assigned && nodes.length > 1
        ? [{ nodes, note: `Assigned to ${quote(assigned.text)} in the BPMN model` }]
        : [];
    });
}
