import { strToU8, zipSync } from 'fflate';
import { defaultTableChoices, type TableChoices } from '../../../src/formats/table/choices.ts';
import { mergeTable } from '../../../src/formats/table/merge-table.ts';
import { readTable } from '../../../src/formats/table/read-table.ts';
import { labelIn, unitPath } from '../../../src/model/queries/lookup.ts';
import { validateWorkflow } from '../../../src/model/schema/validate.ts';
import { withLowestVersion } from '../../../src/model/schema/versions.ts';
import { emptyWorkflow, labelOf } from '../../../src/model/workflow.ts';

export const workflowOf = (parts = {}) => validateWorkflow({ ...emptyWorkflow(), ...parts });

export const lines = (...rows) => rows.join('\n');

export function imported(
  content,
  workflow = emptyWorkflow(),
  choices: Partial<TableChoices> & { encoding?: string } = {},
) {
  const book = readTable(
    typeof content === 'string' ? strToU8(content) : content,
    undefined,
    choices.encoding,
  );
  const result = mergeTable(workflow, book, {
    ...defaultTableChoices(workflow, book, '2030-06-15'),
    ...choices,
  });
  validateWorkflow(withLowestVersion(result.workflow));
  const said = Object.fromEntries(result.notices.map(({ topic, details }) => [topic, details]));
  const doubts = result.notices.filter(({ isDoubt }) => isDoubt).map(({ topic }) => topic);
  return { ...result, said, doubts, people: peopleOf(result.workflow) };
}

/** Imports the tables one after another, and gives the last result. */
export const importedAll = (tables, workflow = emptyWorkflow()) =>
  tables.reduce((before, table) => imported(table, before.workflow), { workflow });

export const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

/** Each person as `id|name|unit/path|roles|steps`, without empty fields at the end. */
export const peopleOf = (workflow) =>
  workflow.users.map(({ id, name, unit, roles = [], steps = [] }) =>
    [
      id,
      name,
      unitPath(workflow, unit).map(labelOf).join('/'),
      roles.map((role) => labelIn(workflow.roles, role)),
      steps,
    ]
      .join('|')
      .replace(/\|+$/, ''),
  );

const textCell = (text) => (text.startsWith('<c') ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`);

/** A cell is its text, or its XML. */
export const sheetXml = (rows, after = '') =>
  `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(textCell).join('')}</row>`).join('')}</sheetData>${after}</worksheet>`;

export function workbook(sheets, parts = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="urn:x/${type}" Target="${target}"/>`;
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ...names.map((_, i) => link(`s${i}`, 'worksheet', `sheet${i}.xml`)),
      ...Object.keys(parts).map((type) => link(type, type, `/xl/${type}.xml`)),
    ].join('')}</Relationships>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/sheet${i}.xml`, sheets[name]])),
    ...Object.fromEntries(Object.entries(parts).map(([type, xml]) => [`xl/${type}.xml`, xml])),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}
