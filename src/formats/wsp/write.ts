// Writes the benchmark text format. The result has exactly the valid plans of the workflow.
import { InputError, quote } from '../../model/input-error.ts';
import { LIMITS } from '../../model/schema/limits.ts';
import { stepsByRole } from '../../model/queries/roles.ts';
import { counted, ruleSentence } from '../../model/text/sentences.ts';
import {
  decisionsOf,
  isEnabled,
  levelOf,
  type Constraint,
  type ConstraintType,
  type Workflow,
} from '../../model/workflow.ts';
import { noticeOf, type Notice } from '../shared/imported.ts';
import { isBarred } from '../../model/queries/authorisation.ts';
import type { ConstraintOf } from '../../model/rules/index.ts';

type Names = ReadonlyMap<string, string>;

/** Throws an InputError for a decision or a rule, if the format cannot express it. */
export function writeWsp(workflow: Workflow): { text: string; notices: Notice[] } {
  for (const { id } of decisionsOf(workflow)) {
    const reason = `the benchmark text format has no decisions, and without ${quote(id)} every branch would be staffed at once`;
    throw new InputError('decisions[0]', reason);
  }
  const steps = numbered('s', workflow.steps);
  const users = numbered('u', workflow.users);
  const rules: string[] = [];
  const add = (line: string) => {
    if (rules.push(line) <= LIMITS.constraints) return;
    throw new InputError(
      '',
      `as benchmark text, the rules pass the limit of ${counted(LIMITS.constraints, 'line')}`,
    );
  };
  workflow.constraints.forEach((rule, i) => {
    if (!isEnabled(rule)) return;
    const lines = ruleLines(rule, steps, users);
    if (lines) return lines.forEach(add);
    throw new InputError(
      `constraints[${i}]`,
      `the benchmark text format cannot express the rule ${quote(rule.id)} (${ruleSentence(workflow, rule, 4)})`,
    );
  });
  for (const { id, pinned } of workflow.steps) {
    if (pinned !== undefined) add(`One-team ${steps.get(id)} (${users.get(pinned)})`);
  }
  const lines = [...grantLines(workflow, steps, users), ...rules];
  const header = [`#Steps: ${steps.size}`, `#Users: ${users.size}`, `#Constraints: ${lines.length}`];
  return { text: `${[...header, ...lines].join('\n')}\n`, notices: whatIsLeftOut(workflow, steps, users) };
}

function numbered(prefix: string, items: readonly { id: string }[]): Names {
  return new Map(items.map(({ id }, i) => [id, `${prefix}${i + 1}`]));
}

type LineWriter<Rule> = (steps: string[], rule: Rule, userNames: Names) => string[];

/** Undefined for the kinds that the format cannot express. */
const LINES: { [Type in ConstraintType]: LineWriter<ConstraintOf<Type>> | undefined } = {
  different: (steps) =>
    steps.flatMap((a, i) => steps.slice(i + 1).map((b) => `Separation-of-duty ${a} ${b}`)),
  same: (steps) => steps.slice(1).map((step) => `Binding-of-duty ${steps[0]} ${step}`),
  'at-most': (steps, { count }) => [`At-most-k ${count} ${steps.join(' ')}`],
  'at-least': undefined,
  'steps-each': undefined,
  'one-team': (steps, rule, userNames) => {
    const teams = rule.teams.map((team) => `(${team.map((id) => userNames.get(id)).join(' ')})`);
    return [`One-team ${steps.join(' ')} ${teams.join(' ') || '()'}`];
  },
  'reports-to': undefined,
  'not-reports-to': undefined,
};

function ruleLines(rule: Constraint, stepNames: Names, userNames: Names): string[] | undefined {
  if (levelOf(rule) !== undefined) return undefined;
  const steps = rule.steps.map((id) => stepNames.get(id)!);
  return (LINES[rule.type] as LineWriter<Constraint> | undefined)?.(steps, rule, userNames);
}

function* grantLines(workflow: Workflow, steps: Names, users: Names): Generator<string> {
  const roleSteps = stepsByRole(workflow.roles);
  const stepIds = [...steps.keys()];
  const barring = workflow.steps.filter(({ barred }) => barred);
  let bytes = 0;
  for (const user of workflow.users) {
    const granted = new Set(user.steps);
    for (const role of user.roles ?? []) roleSteps.get(role)!.forEach((step) => granted.add(step));
    for (const step of barring) if (isBarred(step, user.id)) granted.delete(step.id);
    // Having no line means being allowed everything.
    if (granted.size === steps.size) continue;
    const names = stepIds.filter((id) => granted.has(id)).map((id) => steps.get(id));
    const line = ['Authorisations', users.get(user.id), ...names].join(' ');
    bytes += line.length + 1;
    if (bytes > LIMITS.bytes)
      throw new InputError('', 'as benchmark text, the grants pass the limit of 64 MB');
    yield line;
  }
}

function whatIsLeftOut(workflow: Workflow, steps: Names, users: Names): Notice[] {
  const notices: Notice[] = [];
  const renamed = [...steps, ...users].some(([id, name]) => id !== name);
  if (renamed || workflow.flows.length + workflow.units.length + workflow.roles.length > 0) {
    notices.push({
      severity: 'info',
      text: 'Steps and people are numbered in the order of their lists, and roles become direct grants. Names, notes, flows and units are left out.',
    });
  }
  if (
    workflow.steps.some(({ barred }) => barred) ||
    workflow.users.some(({ manager }) => manager !== undefined)
  ) {
    notices.push({
      severity: 'info',
      text: 'Managers are left out, and people barred from a step lose their grant of it.',
    });
  }
  const statics = workflow.constraints.filter(
    (rule) => rule.type === 'different' && rule.static && isEnabled(rule),
  );
  notices.push(
    ...noticeOf(
      'warning',
      'The format cannot say that nobody may even hold both steps. These are written as plain separations.',
      statics.map((rule) => ruleSentence(workflow, rule, 4)),
    ),
  );
  const off = workflow.constraints.filter((rule) => !isEnabled(rule));
  if (off.length > 0) {
    notices.push({
      severity: 'warning',
      text: `Left out, being switched off: ${counted(off.length, 'rule')}.`,
      details: off.map((rule) => ruleSentence(workflow, rule, 4)),
    });
  }
  return notices;
}
