// The default choices and the merge stage for a table of rules.
import { withPositions } from '../../diagram/layout.ts';
import { isSeparation, separationsOf } from '../../model/access/conflicts.ts';
import { withField } from '../../model/edits/membership.ts';
import { clearSeparation } from '../../model/edits/step-pairs.ts';
import { groupBy } from '../../model/group-by.ts';
import { IdMaker } from '../../model/ids.ts';
import { InputError } from '../../model/input-error.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { assertCount } from '../../model/schema/limits.ts';
import { withLowestVersion } from '../../model/schema/versions.ts';
import { counted, ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, levelOf, type Constraint, type Workflow } from '../../model/workflow.ts';
import { doubtOf, noticeOf, type Imported } from '../shared/imported.ts';
import { type Book, tableOf } from '../table/sheet.ts';
import { listSome } from '../table/words.ts';
import { Duties } from './duties.ts';
import type { RuleChoices, RuleLayout } from './layout.ts';
import { readMatrix, readPairList, type Pairs } from './read-pairs.ts';
import { keyOf, strictestOf, toRules, type TableRule } from './to-rules.ts';
import { pairsOf } from './write.ts';

export const defaultRuleChoices = (workflow: Workflow, layout: RuleLayout): RuleChoices => ({
  layout,
  // With no steps to match, the table is the only source of them.
  createSteps: workflow.steps.length === 0,
  makeStatic: false,
  removeOthers: false,
});

function pairsIn(book: Book, { layout, marks }: RuleChoices): Pairs {
  const table = tableOf(book.sheets[layout.sheet], layout.headerRow);
  return layout.shape === 'rule-matrix'
    ? readMatrix(table, layout, marks)
    : readPairList(table, layout.fields);
}

/** The same workflow comes back if nothing changes. */
export function mergeRuleTable(before: Workflow, book: Book, choices: RuleChoices): Imported {
  const read = pairsIn(book, choices);
  const duties = new Duties(before, choices.createSteps);
  const named = new Set(
    read.duties
      .map((duty) => duties.meaningOf(duty))
      .flatMap((meaning) => (meaning.fault === undefined ? meaning.steps : [])),
  );
  const { rules, faults, rolePairs } = toRules(before, read.pairs, duties);
  const refused = [...faults].map(([cause, rows]) => {
    const distinct = [...new Set(rows)];
    return `${distinct.length > 1 ? 'rows' : 'row'} ${listSome(distinct, 4)}: ${cause}`;
  });
  if (rules.length === 0 && refused.length > 0)
    throw new InputError('', `no pair makes a rule: ${listSome(refused, 3)}`);
  if (rules.length === 0 && !choices.removeOthers)
    throw new InputError(
      '',
      'the table marks no pair of duties; colours are not read, so put an X in the cells',
    );

  const { created } = duties;
  const withSteps = created.length > 0 ? { ...before, steps: [...before.steps, ...created] } : before;
  const wanted = rules.map((rule) => (choices.makeStatic ? { ...rule, isStatic: true } : rule));
  const added = addRules(withSteps, wanted);
  const { workflow, notices } = dropOthers(added.workflow, wanted, named, choices.removeOthers);
  const otherSheets = book.sheets.filter((_, i) => i !== choices.layout.sheet).map(({ name }) => name);
  return {
    workflow: workflow === before ? before : withLowestVersion(withPositions(workflow)),
    notices: [
      ...doubtOf('These pairs make no rule, and are left out.', refused),
      ...read.notices,
      ...noticeOf('info', `${counted(created.length, 'step')} added.`, created.map(labelOf)),
      ...added.notices,
      ...noticeOf('info', 'Pairs of roles become rules between the steps that only one of the two grants.', [
        ...rolePairs,
      ]),
      ...notices,
      ...noticeOf('warning', 'These sheets are not read.', otherSheets),
      ...book.notices,
    ],
  };
}

function addRules(workflow: Workflow, wanted: TableRule[]): Imported {
  const rules = [...workflow.constraints];
  const keyOfRule = (rule: Constraint) => keyOf({ ...rule, level: levelOf(rule) });
  const places = new Map(rules.map((rule, place) => [keyOfRule(rule), place]));
  const withId = new Map(rules.map((rule, place) => [keyOfRule(rule) + rule.id, place]));
  const inGroups = new Map<string, Constraint>();
  for (const rule of rules.filter(
    (each) => isEnabled(each) && each.steps.length > 2 && ['different', 'same'].includes(each.type),
  ))
    for (const steps of pairsOf(rule.steps))
      inGroups.set(keyOf({ ...rule, level: levelOf(rule), steps }), rule);

  const ids = new IdMaker(workflow.constraints);
  const reserved = new IdMaker(
    workflow.constraints,
    wanted.flatMap(({ id }) => (id ? { id } : [])),
  );
  const placeOf = (rule: TableRule) => withId.get(keyOf(rule) + rule.id) ?? places.get(keyOf(rule));
  const rowsAt = groupBy(wanted, placeOf);
  const off = new Set<number>();
  for (const rule of wanted) {
    const { type, level, steps, id } = rule;
    const place = placeOf(rule);
    const group = inGroups.get(keyOf(rule));
    const isCovered =
      group && !id && !rule.reason && (!rule.isStatic || (isSeparation(group) && group.static));
    if (isCovered) continue;
    if (place === undefined) {
      const own = !id ? reserved.numbered('c') : ids.like(id) === id ? id : reserved.like(id, '-');
      rules.push(
        withTerms({ id: own, type, ...(level !== undefined && { level }), steps }, { ...rule, id: own }),
      );
    } else {
      const switches = strictestOf(rowsAt.get(place)!);
      rules[place] = withTerms(rules[place], { ...rule, ...switches });
      if (!isEnabled(rules[place]) && switches.isEnabled === undefined) off.add(place);
    }
  }
  assertCount('constraints', rules.length, '');

  const added = rules.slice(workflow.constraints.length);
  const changed = workflow.constraints.flatMap((rule, i) => (rules[i] === rule ? [] : rules[i]));
  const known = wanted.length - added.length - changed.length;
  const inWords = (rule: Constraint) =>
    `${ruleSentence(workflow, rule, 6)} (${[rule.id, rule.note].filter(Boolean).join(': ')})`;
  const losing = (has: (rule: Constraint) => boolean) =>
    rules.filter((rule, i) => !has(rule) && i < workflow.constraints.length && has(workflow.constraints[i]));
  return {
    workflow: added.length + changed.length > 0 ? { ...workflow, constraints: rules } : workflow,
    notices: [
      ...noticeOf('info', `${counted(added.length, 'rule')} added.`, added.map(inWords)),
      ...noticeOf('info', `${counted(changed.length, 'rule')} brought up to date.`, changed.map(inWords)),
      ...(known > 0
        ? [
            {
              severity: 'info' as const,
              text: `The workflow already has ${counted(known, 'rule')} of the table.`,
            },
          ]
        : []),
      ...doubtOf(
        'The table has these rules, but they are switched off and stay so.',
        [...off].map((place) => inWords(rules[place])),
      ),
      ...noticeOf(
        'warning',
        'The table has these rules as not in force, so they are switched off.',
        [...losing(isEnabled), ...added.filter((rule) => !isEnabled(rule))].map(inWords),
      ),
      ...noticeOf(
        'warning',
        'The table lets people hold both steps of these rules, which was a breach.',
        losing((rule) => isSeparation(rule) && rule.static === true).map(inWords),
      ),
    ],
  };
}

/** Under the same id, the table's words replace the rule's. Otherwise they are added to them, with the table's id. */
function withTerms(rule: Constraint, { id, name, reason, isStatic, isEnabled }: TableRule): Constraint {
  const remark = [id === rule.id ? undefined : id, reason].filter(Boolean).join(': ');
  const isKept = remark === '' || rule.note?.includes(remark);
  const note =
    id === rule.id
      ? (reason ?? rule.note)
      : isKept
        ? rule.note
        : [rule.note, remark].filter(Boolean).join('\n');
  let changed = withField(withField(rule, 'note', note), 'name', name ?? rule.name);
  if (isEnabled !== undefined && isEnabled !== (rule.enabled ?? true))
    changed = withField(changed, 'enabled', isEnabled ? undefined : false);
  return isStatic !== undefined && isSeparation(changed)
    ? withField(changed, 'static', isStatic || undefined)
    : changed;
}

function dropOthers(
  workflow: Workflow,
  wanted: TableRule[],
  named: ReadonlySet<string>,
  remove: boolean,
): Imported {
  const pairKey = (steps: string[]) => keyOf({ type: 'different', steps });
  const seen = new Set(
    wanted.flatMap(({ type, level, steps }) =>
      type === 'different' && !level ? pairsOf(steps).map(pairKey) : [],
    ),
  );
  const others = separationsOf(workflow)
    .flatMap(({ steps }) => pairsOf(steps.filter((step) => named.has(step))))
    .filter((pair) => seen.size < seen.add(pairKey(pair)).size);
  const lines = others.map((pair) => pair.map((id) => labelIn(workflow.steps, id)).join(' and '));
  if (!remove)
    return {
      workflow,
      notices: noticeOf(
        'info',
        'The workflow keeps these duties apart, and the table does not. They stay apart.',
        lines,
      ),
    };
  return {
    workflow: others.reduce((left, pair) => clearSeparation(left, pair).workflow, workflow),
    notices: noticeOf('warning', 'These duties are no longer kept apart.', lines),
  };
}
