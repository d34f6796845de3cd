import { groupBy } from '../../model/group-by.ts';
import { InputError, quote } from '../../model/input-error.ts';
import { assertFileSize } from '../../model/schema/limits.ts';
import { counted } from '../../model/text/sentences.ts';
import { doubtOf, noticeOf, type Notice } from '../shared/imported.ts';
import { Calls } from './calls.ts';
import { isOurDocumentation } from './carried/format.ts';
import { readCarriedRules } from './carried/read.ts';
import { decodeXml } from './decode.ts';
import { readDrawnBoxes } from './drawn-boxes.ts';
import { readInstances } from './instances.ts';
import type { Activity, ActivityKind, BpmnModel } from './model.ts';
import { findNodes, isActivity, labelOfNode, type FlowNode } from './nodes.ts';
import { Events } from './order/events.ts';
import { readExits } from './order/exits.ts';
import { readOrder } from './order/read-order.ts';
import { readFourEyes } from './people/four-eyes.ts';
import { hasForm, isStartByHand, workFinder } from './people/human-work.ts';
import { poolNames } from './people/lanes.ts';
import { readPerformers } from './people/performers.ts';
import { along, childrenNamed, folded, idOf, nameOf, parseXml, type XmlElement } from './xml.ts';

// The bulk of most files, and of no use here.
const UNUSED = new Set(['BPMNEdge', 'BPMNLabel', 'BPMNLabelStyle', 'incoming', 'outgoing', 'itemDefinition']);
const MOST_ACTIVITIES = 10_000;

/** The read stage of a BPMN import. `onProgress` is given fractions from 0 to 1. */
export function readBpmn(bytes: Uint8Array, onProgress?: (fraction: number) => void): BpmnModel {
  return modelOf(parseBpmn(bytes, onProgress));
}

export function parseBpmn(bytes: Uint8Array, onProgress?: (fraction: number) => void) {
  assertFileSize(bytes.length);
  const { text, notices } = decodeXml(bytes);
  const definitions = parseXml(text, { skip: UNUSED, onProgress });
  assertBpmn(definitions);
  return { text, notices, definitions, ...findNodes(definitions) };
}

export function modelOf({
  text,
  notices,
  definitions,
  processes,
  nodes,
}: ReturnType<typeof parseBpmn>): BpmnModel {
  const tasks = nodes.filter(isActivity);
  assertActivityCount(tasks.length);

  const shapes = readDrawnBoxes(definitions);
  const calls = new Calls(definitions, processes, nodes);
  const pools = poolNames(definitions, processes);
  const activities = nodes.filter(
    (node) => isActivity(node) || (isStartByHand(node) && !calls.containerOf(node)),
  );
  const isJbpm = text.includes('jboss.org/drools');
  const people = readPerformers({ definitions, processes, nodes, activities, calls, pools, shapes, isJbpm });
  const { separations, unmatched } = readFourEyes(tasks);
  const workOf = workFinder(people.performers, separations, calls);
  const toActivity = (node: FlowNode): Activity => ({
    id: node.id,
    name:
      [node.element, calls.globalTaskCalledBy(node) ?? []].flat().map(nameOf).find(Boolean) ??
      (node.kind === 'startEvent' ? 'Start the case' : undefined),
    kind: node.kind as ActivityKind,
    process: idOf(node.process.element),
    documentation: documentationOf(node.element),
    work: workOf(node),
    ...people.performers.get(node)!,
    instances: readInstances(node),
    callsElsewhere: calls.missingCallee(node),
    hasForm: node.kind === 'startEvent' && hasForm(node),
    shape: shapes.get(node.id),
  });

  const { exits, dangling } = readExits(processes, nodes);
  const events = new Events(definitions, nodes, calls);
  const [[main]] = [...groupBy(tasks, ({ process }) => process)].sort(([, a], [, b]) => b.length - a.length);
  return {
    name: nameOf(main.element) ?? pools.get(main) ?? nameOf(definitions),
    activities: activities.map(toActivity),
    order: readOrder({ processes, nodes, activities, exits, calls, events, shapes }),
    carried: readCarriedRules(activities),
    markings: [...separations, ...people.bindings],
    notices: [
      ...notices,
      ...doubtOf('These four-eyes markings could not be made into rules.', unmatched),
      ...doubtOf(
        'These error handlers are taken to start only where the model throws the error. If an automatic task can raise it too, that route is not checked.',
        events.alsoOpenToPrograms().map(labelOfNode),
      ),
      ...structureNotices(definitions, nodes, dangling),
    ],
  };
}

function assertBpmn({ name, namespace }: XmlElement): void {
  if (name === 'definitions' && (namespace === '' || /bpmn/i.test(namespace))) return;
  const root = `${quote(name)}${namespace && ` in the namespace ${quote(namespace)}`}`;
  throw new InputError('', `this XML file is not BPMN 2.0: its root element is ${root}`);
}

function assertActivityCount(count: number): void {
  if (count === 0)
    throw new InputError('', 'the BPMN file has no process with tasks, so there is nothing to import');
  if (count <= MOST_ACTIVITIES) return;
  throw new InputError('', `the BPMN file is past the limit of ${counted(MOST_ACTIVITIES, 'activity')}`);
}

/** Plain text only: some tools keep their own records in this element, under other formats. */
function documentationOf(element: XmlElement): string | undefined {
  const texts = childrenNamed(element, 'documentation')
    .filter((each) => !isOurDocumentation(each))
    .map(({ attributes, text }) => {
      const format = attributes.get('textFormat') ?? 'text/plain';
      if (format === 'text/html') return folded(withoutMarkup(text));
      return format === 'text/plain' ? folded(text) : '';
    });
  return texts.filter(Boolean).join(' ') || undefined;
}

const HTML_ENTITIES: Record<string, string> = {
  nbsp: ' ',
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#39': "'",
};

function withoutMarkup(html: string): string {
  return html
    .replace(/<\/?(b|i|u|a|em|strong|span)\b[^<>]*>/gi, '')
    .replace(/<[^<>]*>/g, ' ')
    .replace(/&(nbsp|amp|lt|gt|quot|#39);/g, (_, name: string) => HTML_ENTITIES[name]);
}

function structureNotices(definitions: XmlElement, nodes: FlowNode[], dangling: XmlElement[]): Notice[] {
  const at = (element: XmlElement) =>
    `line ${element.line}: ${nameOf(element) ?? idOf(element) ?? element.name}`;
  const renamed = nodes.filter((node) => isActivity(node) && node.id !== idOf(node.element));
  const foreign = nodes.filter((node) => !isActivity(node) && /(task|activity|process)$/i.test(node.kind));
  const messages = along(definitions, 'collaboration', 'messageFlow').length;
  const messageText = `The file has ${counted(messages, 'message flow')} between pools. Only sequence flows order the steps.`;
  return [
    ...noticeOf(
      'warning',
      'These activities have no id, or one that another process uses too, and are given a new one.',
      renamed.map((node) => `${at(node.element)} is now ${quote(node.id)}`),
    ),
    ...doubtOf(
      'These activities are of a kind that a BPMN 2.0 process does not have, and are left out.',
      foreign.map((node) => `${at(node.element)} (${node.kind})`),
    ),
    ...doubtOf('These sequence flows lack a start or an end, and are left out.', dangling.map(at)),
    ...(messages > 0 ? [{ severity: 'info' as const, text: messageText }] : []),
  ];
}
