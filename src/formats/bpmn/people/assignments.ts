// Who a process engine gives a task to. Only literal names count; expressions are passed on to be reported.
import { inputOf } from './data-flow.ts';
import { along, childrenNamed, childText, folded, lookUp, nameOf, type XmlElement } from '../xml.ts';

export interface Assignment {
  groups: string[];
  people: string[];
  /** The one person who gets the task: nobody else may claim it. */
  assignee?: string;
  /** The expression that gives that person. */
  assigneeExpression?: string;
  excluded: string[];
  expressions: string[];
}

export interface Dialect {
  /** The names of the file's resources, by id. */
  resources: ReadonlyMap<string, string>;
  /** jBPM and Kogito take a bare potential owner for a user. Other engines take it for a group. */
  isJbpm: boolean;
}

type Whom = 'groups' | 'people' | 'assignees' | 'actors';

const SETTINGS: [string, Whom][] = [
  ['candidateGroups', 'groups'],
  ['candidateUsers', 'people'],
  ['assignee', 'assignees'],
  ['candidateStarterGroups', 'groups'],
  ['candidateStarterUsers', 'people'],
];

// ${…} and #{…}, FEEL's leading =, calls and XPath, but not "Sales (EMEA)".
export const EXPRESSION = /[${}]|^=|\w\(|^\/\//;
const FEEL_STRINGS = /^=\s*\[?\s*"[^"\\]*"(\s*,\s*"[^"\\]*")*\s*\]?$/;
const LONGEST_LIST = 10_000;

interface Entry {
  whom: Whom;
  text: string;
  isLiteral: boolean;
}

/** Of a task, or of a process, which says who may start it. */
export function readAssignment(task: XmlElement, dialect: Dialect): Assignment {
  const entries = [...settingsOf(task), ...inputsOf(task), ...resourceRolesOf(task, dialect)];
  const texts = (isLiteral: boolean, ...whom: Whom[]) => [
    ...new Set(entries.flatMap((e) => (e.isLiteral === isLiteral && whom.includes(e.whom) ? e.text : []))),
  ];
  // jBPM reserves a task for an actor who is its only potential owner.
  const sole: Whom[] =
    new Set(entries.map(({ text }) => text)).size === 1 ? ['assignees', 'actors'] : ['assignees'];
  const [named, computed] = [texts(true, ...sole), texts(false, ...sole)];
  const isOne = named.length + computed.length === 1;
  return {
    groups: texts(true, 'groups'),
    people: texts(true, 'people', 'assignees', 'actors'),
    ...(isOne && { assignee: named[0], assigneeExpression: computed[0] }),
    excluded: inputOf(task, 'ExcludedOwnerId')
      .texts.flatMap((list) => entriesIn('people', list))
      .flatMap(({ text, isLiteral }) => (isLiteral ? text : [])),
    expressions: texts(false, 'groups', 'people', 'assignees', 'actors'),
  };
}

/** Camunda 7, Activiti and Flowable use attributes; Zeebe an element of its own. */
function settingsOf(task: XmlElement): Entry[] {
  const zeebe = along(task, 'extensionElements', 'assignmentDefinition');
  return SETTINGS.flatMap(([setting, whom]) =>
    [task.attributes.get(`:${setting}`), ...zeebe.map(({ attributes }) => attributes.get(setting))].flatMap(
      (list) => entriesIn(whom, list),
    ),
  );
}

function inputsOf(task: XmlElement): Entry[] {
  return (['groups', 'actors'] as const).flatMap((whom) => {
    const { texts, variables } = inputOf(task, whom === 'groups' ? 'GroupId' : 'ActorId');
    return [...texts, ...variables.map((variable) => `#{${variable}}`)].flatMap((list) =>
      entriesIn(whom, list),
    );
  });
}

function resourceRolesOf(task: XmlElement, { resources, isJbpm }: Dialect): Entry[] {
  const owners = isJbpm || inputOf(task, 'TaskName').texts.length > 0 ? 'actors' : 'groups';
  const roles = [
    ...childrenNamed(task, 'potentialOwner', 'humanPerformer', 'performer'),
    ...along(task, 'extensionElements', 'potentialStarter'),
  ];
  return roles.flatMap((role): Entry[] => {
    const reference = childText(role, 'resourceRef');
    const expressions = along(role, 'resourceAssignmentExpression').flatMap(({ children }) => children);
    const resource = reference || expressions.length > 0 ? lookUp(resources, reference) : nameOf(role);
    const whom =
      role.name === 'humanPerformer' ? 'assignees' : role.name === 'potentialOwner' ? owners : 'groups';
    const text = resource || (reference && `the resource ${folded(reference)}, which the file does not name`);
    return [
      ...(text ? [{ whom: 'groups' as const, text, isLiteral: Boolean(resource) }] : []),
      ...expressions.flatMap((expression) => entriesIn(whom, expression.text)),
    ];
  });
}

function entriesIn(whom: Whom, list = ''): Entry[] {
  const text = folded(list);
  if (text.length > LONGEST_LIST) return [{ whom, text, isLiteral: false }];
  const literals = FEEL_STRINGS.test(text) ? text.match(/"[^"]*"/g)! : undefined;
  return (literals ?? split(text)).flatMap((entry): Entry[] => {
    const [, marker, inner] = /^(user|group)\s?\((.*)\)$/i.exec(entry) ?? [];
    const name = (inner ?? entry).trim().replace(/^(?:[$#]\{\s*)?(["'])([^"']*)\1(?:\s*\})?$/, '$2');
    const marked = /group/i.test(marker) ? 'groups' : marker && whom === 'groups' ? 'people' : whom;
    const isLiteral = literals !== undefined || !EXPRESSION.test(name);
    return name ? [{ whom: marked, text: isLiteral ? name : entry, isLiteral }] : [];
  });
}

/** Splits at the commas that are outside brackets. A FEEL expression or a directory name is one entry. */
function split(list: string): string[] {
  if (/^(=|cn=)/i.test(list)) return [list];
  const entries = [''];
  let depth = 0;
  for (const character of list) {
    if ('({['.includes(character)) depth++;
    if (')}]'.includes(character)) depth--;
    if (character === ',' && depth <= 0) entries.push('');
    else entries[entries.length - 1] += character;
  }
  return entries.map((entry) => entry.trim());
}
