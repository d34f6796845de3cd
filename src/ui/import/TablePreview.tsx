import type { ReactNode } from 'react';
import { type LayoutHints, remap, type TableChoices } from '../../formats/table/choices.ts';
import { type Field, FIELDS, layoutOf, TABLE_LAYOUTS } from '../../formats/table/fields.ts';
import { columnLabel } from '../../formats/table/sheet.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import type { Contents } from '../../worker/import/import-session.ts';
import type { Importer } from '../../worker/import/importer.ts';
import { Button } from '../kit/Button.tsx';
import { Select } from '../kit/fields.tsx';
import { ColumnMap } from './ColumnMap.tsx';
import { optionsOf } from './options.ts';
import { PreviewResult, RefusalBox, SheetSelect, Working } from './parts.tsx';
import { TableOptions } from './TableOptions.tsx';
import { TableResult } from './TableResult.tsx';
import { type Questions, type Target, usePreview } from './use-preview.ts';

type Sheets = Extract<Contents, { kind: 'table' }>['sheets'];

const questions: Questions<TableChoices, ReturnType<Importer['previewTable']>> = {
  defaults: (importer) => importer.tableChoices(),
  preview: (importer, choices) => importer.previewTable(choices),
};

const SUGGESTED_IDS = 3;

/** `children` stand among the choices of how the file is read. */
export function TablePreview({
  target,
  sheets,
  children,
}: {
  target: Target;
  sheets: Sheets;
  children?: ReactNode;
}) {
  const { choices, setChoices, shown, isStale } = usePreview(target, questions);
  if (!choices || !shown) return <Working label="Working out what will change" />;
  const { sample, ...attempt } = shown.answer;
  const { sheet, headerRow } = choices;
  const layoutKey = ({ sheet, headerRow, isTurned }: TableChoices) => [sheet, headerRow, isTurned].join();
  // Until the new layout's sample arrives, the old one stays with the meanings it had.
  const sampled = layoutKey(shown.choices) === layoutKey(choices) ? choices : shown.choices;

  const change = (changed: Partial<TableChoices>) =>
    setChoices((current) => current && { ...current, ...changed });
  const guessAgain = (hints: LayoutHints) =>
    void target.session
      .ask(target.base, (importer) => importer.guessLayout(hints))
      .then((layout) => change({ ...layout, matchBy: undefined, ignoredOnPurpose: [] }), target.onError);
  const setField = (column: number, field: Field) => {
    if (sampled !== choices) return;
    const ignored = choices.ignoredOnPurpose?.filter((other) => other !== column) ?? [];
    change({
      fields: remap(choices.fields, sample.headings, column, field),
      ignoredOnPurpose: field === 'ignore' ? [...ignored, column] : ignored,
    });
  };

  return (
    <>
      <div className="import-layout">
        {children}
        <SheetSelect sheets={sheets} sheet={sheet} onChange={guessAgain} />
        <Select
          label="Headings"
          value={String(headerRow)}
          options={headerOptions(sheets[sheet], headerRow)}
          onChange={(value) => guessAgain({ sheet, headerRow: Number(value) })}
        />
        <Select
          label="Read as"
          value={layoutOf(choices.fields)}
          options={optionsOf(TABLE_LAYOUTS)}
          onChange={(tableLayout) => guessAgain({ sheet, headerRow, tableLayout })}
        />
        <p className="soft">
          {counted(sample.rowCount, 'row')}, {counted(sample.headings.length, 'column')}
        </p>
      </div>
      <ColumnMap
        key={layoutKey(sampled)}
        meanings={FIELDS}
        {...sample}
        fields={sampled.fields}
        onChange={setField}
      />
      <div className="import-split">
        <PreviewResult isStale={isStale}>
          {attempt.refusal ? (
            <RefusalBox {...attempt.refusal}>
              {attempt.refusal.idColumns?.slice(0, SUGGESTED_IDS).map((column) => (
                <Button key={column} onClick={() => setField(column, 'id')}>
                  Use {columnLabel(sample.headings, column)} as the id
                </Button>
              ))}
              {attempt.refusal.needsDateOrder && (
                <>
                  <Button onClick={() => change({ dateOrder: 'day-first' })}>The day comes first</Button>
                  <Button onClick={() => change({ dateOrder: 'month-first' })}>The month comes first</Button>
                </>
              )}
            </RefusalBox>
          ) : (
            <TableResult {...attempt.merged} changes={attempt.changes}>
              {choices.notPeople && (
                <Button onClick={() => change({ notPeople: undefined })}>Read it as people anyway</Button>
              )}
              {choices.matchBy === undefined &&
                attempt.merged.matchOffers.slice(0, SUGGESTED_IDS).map(({ column, label, count }) => (
                  <Button key={column} onClick={() => change({ matchBy: column })}>
                    Match {counted(count, PERSON)} by {label}
                  </Button>
                ))}
            </TableResult>
          )}
        </PreviewResult>
        <TableOptions choices={choices} merged={attempt.merged} onChange={change} />
      </div>
    </>
  );
}

function headerOptions({ top }: Sheets[number], chosen: number) {
  const rows = top.map(({ number, cells }) => ({
    value: String(number),
    label: `Row ${number}: ${cells.join(', ').slice(0, 60)}`,
  }));
  const isListed = chosen === 0 || top.some(({ number }) => number === chosen);
  return [
    { value: '0', label: 'No headings' },
    ...rows,
    ...(isListed ? [] : [{ value: String(chosen), label: `Row ${chosen}` }]),
  ];
}
