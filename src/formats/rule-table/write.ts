// The rules as a matrix of duties or a list of pairs, in cells that the importer reads back.
import { isSeparation } from '../../model/access/conflicts.ts';
import { groupBy } from '../../model/group-by.ts';
import { rulesBetween } from '../../model/queries/rules-between.ts';
import { ruleSentence } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, levelOf, type Constraint, type Workflow } from '../../model/workflow.ts';
import { noticeOf, type Notice } from '../shared/imported.ts';
import { readReference, writeReference } from '../table/cells/references.ts';
import { csvFile, csvLine } from '../table/csv-lines.ts';
import { fold } from '../table/words.ts';
import { writeWorkbook } from '../table/write-workbook.ts';
import { finderOf } from './duties.ts';
import type { RuleShape } from './layout.ts';
import { STATIC } from './marks.ts';

export const pairsOf = (steps: readonly string[]): [string, string][] =>
  steps.flatMap((a, i) => steps.slice(i + 1).map((b): [string, string] => [a, b]));

interface Written<Content> {
  content: Content;
  /** Names the rules that the shape has no place for. */
  notices: Notice[];
}

export function writeRulesCsv(workflow: Workflow, shape: RuleShape): Written<string> {
  const { content, notices } = SHAPES[shape](workflow);
  return { content: csvFile(content.map(csvLine)), notices };
}

export function writeRulesWorkbook(workflow: Workflow, shape: RuleShape): Written<Uint8Array<ArrayBuffer>> {
  const { content, notices } = SHAPES[shape](workflow);
  return { content: writeWorkbook('Rules', content, shape === 'rule-matrix' ? 'grid' : 'list'), notices };
}

const SHAPES = { 'rule-matrix': matrixOf, 'rule-pairs': listOf };

function matrixOf(workflow: Workflow): Written<string[][]> {
  const [steps, levels] = [cellsFor(workflow.steps), cellsFor(workflow.levels)];
  const fits = (rule: Constraint) => rule.type === 'different' && isEnabled(rule);
  const markOf = (rule: Constraint) =>
    isSeparation(rule) ? (rule.static ? `X (${STATIC})` : 'X') : `X (${levels.get(levelOf(rule)!)})`;
  const rows = [...steps].map(([step, label]) => {
    const between = rulesBetween(workflow.constraints, step);
    const marksFor = (other: string) => [...new Set(between.get(other)?.filter(fits).map(markOf))].join('; ');
    return [label, ...[...steps.keys()].map(marksFor)];
  });
  const text =
    'A matrix holds only the separations that are in force, without ids and reasons. These rules are left out.';
  return { content: [['Duty', ...steps.values()], ...rows], notices: leftOut(workflow, fits, text) };
}

function listOf(workflow: Workflow): Written<string[][]> {
  const [steps, levels] = [cellsFor(workflow.steps), cellsFor(workflow.levels)];
  const fits = ({ type }: Constraint) => type === 'different' || type === 'same';
  const yesOrNo = (isSo: boolean | undefined) => (isSo ? 'yes' : 'no');
  const rows = workflow.constraints
    .filter(fits)
    .flatMap((rule) =>
      pairsOf(rule.steps).map((pair) => [
        rule.id,
        ...pair.map((step) => steps.get(step)!),
        rule.note ?? '',
        rule.type,
        levels.get(levelOf(rule) ?? '') ?? '',
        yesOrNo(isSeparation(rule) && rule.static),
        yesOrNo(isEnabled(rule)),
        rule.name ?? '',
      ]),
    );
  const headings = [
    'Rule id',
    'Duty A',
    'Duty B',
    'Reason',
    'Kind',
    'Level',
    'Nobody may hold both',
    'In force',
    'Name',
  ];
  const text =
    'A list of pairs holds only the rules for different or the same people or units. These rules are left out.';
  return { content: [headings, ...rows], notices: leftOut(workflow, fits, text) };
}

function leftOut(workflow: Workflow, fits: (rule: Constraint) => boolean, text: string): Notice[] {
  const others = workflow.constraints.filter((rule) => !fits(rule));
  return noticeOf(
    'warning',
    text,
    others.map((rule) => ruleSentence(workflow, rule, 4)),
  );
}

/** By id, the name of each item. Its id is spelt out too where the name alone would not find it. */
function cellsFor(items: readonly { id: string; name?: string }[]): Map<string, string> {
  const find = finderOf(items);
  const namesakes = groupBy(items, (item) => fold(labelOf(item)));
  return new Map(
    items.map((item) => {
      const label = labelOf(item);
      const isUnique = namesakes.get(fold(label))!.length === 1 && fold(label) !== STATIC;
      const isEnough =
        isUnique && readReference(label).name === label && find(label).every((found) => found === item);
      return [item.id, isEnough ? label : writeReference(item, true)];
    }),
  );
}
